import {
  conjugatorToCatalogue,
  identity,
  inverse,
  type Perm,
  PermGroup,
} from "@galoisjs/perm-groups";
import { once, Random } from "@galoisjs/polys";
import type { AutomorphismProof } from "../certificate/format.js";
import type { Survey } from "../cycle-types/survey.js";
import { RationalPlace } from "../fields/rationals/place.js";
import { dihedralAutomorphisms } from "../normal/dihedral.js";
import { automorphismsOf } from "../normal/galois-field.js";
import { cycleTypes, isUniform } from "../normal/primes.js";
import { commuting } from "../normal/regular.js";
import { isRoot, type StemElement } from "../stem/is-root.js";
import { lengthBits, type Stem } from "../stem/stem.js";
import type { StemProblem } from "./below.js";
import { overStem, unlessSmall } from "./over-stem.js";
import { show } from "./shown.js";
import type { Evidence, Strategy } from "./strategy.js";

/** Few other fields have only such cycle types at this many places in a row. */
const PLACES = 16;
const LARGE_PLACES = 16;
const LARGE_PRIME = 2 ** 24;
/** For a polynomial of this many bits in all, the proof takes a second or more. */
const LONG_PROOF = 100_000;

const isReflection = (type: readonly number[]): boolean => type[0] === 1 && type.at(-1) === 2;

function hasFewTypes(survey: Survey): boolean {
  const misfits = (): boolean =>
    [...survey.types.values()].some(
      ({ cycleType }) => !isUniform(cycleType) && !isReflection(cycleType),
    );
  survey.sample(PLACES, misfits);
  return !misfits();
}

/**
 * For a field that is Galois over Q or, like that of a class polynomial, becomes so over Q(√D). Its
 * automorphisms are found and proved exactly, and the group is what commutes with them.
 */
export const byAutomorphisms: Strategy = overStem(
  hasFewTypes,
  (problem) => {
    const { survey, stem } = problem;
    // The search for a reflection costs about as much as a small Galois field, and far less than a large one.
    const isLikelyDihedral =
      isLarge(stem) || [...survey.types.values()].some(({ cycleType }) => isReflection(cycleType));
    const regular = isLikelyDihedral ? null : asGalois(problem);
    if (regular) return regular;
    const p = reflectionOf(problem);
    if (p) return asDihedral(problem, p);
    return isLikelyDihedral ? asGalois(problem) : null;
  },
  unlessSmall,
);

const isLarge = (stem: Stem): boolean => stem.degree * lengthBits(stem.f) > LONG_PROOF;

/** A prime at which Frobenius has order 2 and fixes a root. */
function reflectionOf({ survey, stem }: StemProblem): number | null {
  for (const { name, cycleType } of survey.types.values())
    if (isReflection(cycleType)) return Number(name);
  // Roots that are close at small primes, as those of class polynomials are, hide such types there.
  let [halves, longest] = [0, 0];
  for (const { p, type, seen } of cycleTypes(stem, LARGE_PRIME)) {
    if (!isUniform(type)) return isReflection(type) ? p : null;
    [halves, longest] = [halves + Number(type[0] === 2), Math.max(longest, type[0])];
    // Half the elements of a dihedral group have order 2, but few of those may fix a root.
    const looksDihedral = 3 * halves > seen && longest > 2;
    if (seen >= (looksDihedral ? 10 : 1) * LARGE_PLACES) break;
  }
  return null;
}

function asDihedral(problem: StemProblem, p: number): Evidence | null {
  const place = problem.equation.open(p);
  const found = dihedralAutomorphisms(problem.stem, place);
  if (!found) return null;
  const over = { radicand: `${found.radicand}`, radical: found.radical };
  return proved(problem, place, found.elements, found.perms, over);
}

function asGalois(problem: StemProblem): Evidence | null {
  const { equation, survey, settings, stem } = problem;
  const smallest = [...survey.types.values()].reduce((a, b) =>
    b.cycleType[0] < a.cycleType[0] ? b : a,
  );
  const home = once(() => equation.open(Number(smallest.name)));
  const found = automorphismsOf(stem, home, new Random(settings.seed));
  if (!found) return null;
  const place = new RationalPlace(equation.source(), found.place.padic);
  const elements = found.numerators.map((h) => ({ numerators: [h] }));
  return proved(problem, place, elements, found.perms, {});
}

function proved(
  { stem, settings }: StemProblem,
  place: RationalPlace,
  elements: readonly StemElement[],
  perms: readonly Perm[],
  over: Pick<AutomorphismProof, "radicand" | "radical">,
): Evidence | null {
  const n = stem.degree;
  const generators = commuting(n, perms);
  if (!generators) return null;
  const group = new PermGroup(n, over.radicand ? [...generators, place.frobenius] : generators);
  if (isLarge(stem)) settings.bounds.foresee(() => group);
  if (!elements.every((element) => isRoot(stem, stem.f, element))) return null;
  const shown = show(group);
  const ordering = shown.label ? inverse(conjugatorToCatalogue(group)) : identity(n);
  const base = over.radicand ? `Q(√${over.radicand})` : "Q";
  return {
    shown,
    unproved: [],
    roots: () => ({ place, ordering }),
    proof: () => ({
      method: "automorphisms",
      place: place.describe(ordering),
      ...over,
      automorphisms: elements.map(({ numerators }) => numerators.map((h) => h.map(String))),
    }),
    explain: () => [
      `We found automorphisms of the field of one root over ${base}, as polynomials in that root, and checked each exactly. Together they take a root to every other, so that field holds all the roots. Over ${base}, the group is that of the ${n} permutations that commute with them.`,
      ...(over.radicand
        ? [
            `Frobenius at ${place.name} fixes a root and negates the square root, which doubles the group.`,
          ]
        : []),
    ],
  };
}
