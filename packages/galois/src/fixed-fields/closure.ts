import { colouringStabiliser, identity, symmetricGroup } from "@galoisjs/perm-groups";
import { bigLcm } from "@galoisjs/polys/integers";
import { choosePlace } from "../cycle-types/choose-place.js";
import type { Survey } from "../cycle-types/survey.js";
import { finestOrbitals } from "../descent/orbitals.js";
import { stepToColouring } from "../descent/start.js";
import type { NumberedRoots } from "../elements/numbered-roots.js";
import { RationalEquation } from "../fields/rationals/equation.js";
import { isUniform } from "../normal/primes.js";
import { Context } from "../proof/context.js";

/** Below this degree the descent costs less than a lattice. */
const LEAST_DEGREE = 12;
/** From here on, a Galois field is quicker by its automorphisms. */
const LARGE_DEGREE = 32;
/** In a larger ring, the proof of a graph takes minutes. */
const LARGEST_ORDER = 40;

/**
 * The automorphism group of the Galois group's orbits on pairs of roots, which has the same block
 * systems and needs no descent. The lattice shows that no orbit is smaller than a colour, and the proof
 * of the graphs that none is larger. Null where that is too hard, or the field is not Q.
 */
export function closureOnPairs(survey: Survey): NumberedRoots<unknown> | null {
  const { equation } = survey;
  const n = equation.degree;
  if (n < LEAST_DEGREE || !(equation instanceof RationalEquation)) return null;
  const types = [...survey.types.values()].map(({ cycleType }) => cycleType);
  if (n >= LARGE_DEGREE && types.every(isUniform)) return null;
  const { name, cycleType } = choosePlace(survey, true);
  if (cycleType.map(BigInt).reduce(bigLcm) > LARGEST_ORDER) return null;

  const place = equation.open(Number(name));
  const context = new Context(equation.base, place, 0, false);
  const colours = finestOrbitals(place, context.random);
  if (!colours) return null;
  const [above, ordering] = [symmetricGroup(n), identity(n)];
  const group = colouringStabiliser(above, colours);
  const proved = stepToColouring(context, above, ordering, colours)?.subgroup ?? above;
  return proved.order() === group.order()
    ? { equation, group, roots: () => ({ place, ordering }) }
    : null;
}
