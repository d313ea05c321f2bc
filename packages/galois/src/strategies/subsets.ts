import { identity, inverse, PermGroup, setImage } from "@galoisjs/perm-groups";
import { factorOverZ, Random, ringProduct } from "@galoisjs/polys";
import {
  binomialsOf,
  pointsOfJohnsonGraph,
  productsOfRoots,
  subsetsOf,
} from "../blocks/johnson.js";
import { placeForOrbitals } from "../cycle-types/choose-place.js";
import { guessOrbitals } from "../descent/orbitals.js";
import type { RationalPlace } from "../fields/rationals/place.js";
import { interpolation, withBits } from "../stem/at-place.js";
import { fieldOfBlocks } from "../stem/blocks.js";
import { isRoot } from "../stem/is-root.js";
import { isSquarefreeModulo } from "../stem/residues.js";
import { positionsAmong, type StemProblem, solveBelow, stemProof, valuesAbove } from "./below.js";
import { overStem } from "./over-stem.js";
import { showAsItIs } from "./shown.js";
import type { Evidence, Strategy } from "./strategy.js";

/**
 * For a group that acts on the roots as on all the subsets of one size of a smaller set. The orbits
 * on pairs show that set, and the polynomial of its points is solved instead.
 */
export const bySubsets: Strategy = overStem(
  (survey) => binomialsOf(survey.equation.degree).length > 0 && survey.blockSizes.length <= 2,
  (problem) => {
    const { survey, stem, settings } = problem;
    const place = placeForOrbitals(survey).open() as RationalPlace;
    const colours = guessOrbitals(place, identity(stem.degree), null, new Random(settings.seed));
    for (const { m, k } of colours ? binomialsOf(stem.degree) : []) {
      const sets = colours && pointsOfJohnsonGraph(colours, m, k);
      const evidence = sets && throughPoints(problem, place, sets, k);
      if (evidence) return evidence;
    }
    return null;
  },
);

/** Each of `sets` has the roots that hold one point, and gives that point its value. */
function throughPoints(
  problem: StemProblem,
  place: RationalPlace,
  sets: readonly number[][],
  k: number,
): Evidence | null {
  const { stem } = problem;
  const n = stem.degree;
  const small = fieldOfBlocks(place, sets, true);
  if (!small) return null;
  const valueBits = k * small.rootBits;
  const approximation = withBits(place, stem.bitsFor(valueBits));
  const { ring } = approximation;
  const points = small.roots(approximation);
  const products = identity(n).map((i) =>
    ringProduct(
      ring,
      points.filter((_, j) => sets[j].includes(i)),
    ),
  );
  const residues = interpolation(place, approximation)(products);
  const numerator = stem.numerator(residues, ring.modulus, valueBits);
  if (!numerator) return null;
  const model = { numerator, monic: productsOfRoots(small.monic, k, n) };
  const isIrreducible = factorOverZ(model.monic).factors[0].factor.length > n;
  if (!isIrreducible || !isRoot(stem, model.monic, { numerators: [numerator] })) return null;

  const rest = solveBelow(problem, small.monic, (p) => isSquarefreeModulo(model.monic, p));
  const subsets = subsetsOf(sets.length, k);
  const positions = new Map(subsets.map((set, i) => [set.join(), i]));
  const onSubsets = rest.group.generators.map((g) =>
    subsets.map((set) => positions.get(setImage(set, g).join()) as number),
  );
  const group = new PermGroup(n, onSubsets);
  return {
    shown: showAsItIs(group, rest.solvable),
    unproved: rest.unproved,
    roots() {
      const { place: shared, values, below } = valuesAbove(problem, rest, [model.numerator]);
      const field = shared.residues().ring;
      const known = subsets.map((set) =>
        ringProduct(
          field,
          set.map((j) => below[j]),
        ),
      );
      return { place: shared, ordering: inverse(positionsAmong(known, values[0])) };
    },
    proof: () => ({
      method: "subsets",
      size: k,
      numerator: model.numerator.map(String),
      ...stemProof(problem, rest),
    }),
    explain: () => [
      `We found a polynomial of degree ${sets.length} such that a product of ${k} of its roots generates the field of one of ours. So the group is that polynomial's, acting on the ${n} sets of ${k} of its roots.`,
      ...rest.explain(),
    ],
  };
}
