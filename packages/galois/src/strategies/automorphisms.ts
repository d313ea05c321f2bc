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
import { lengthBits } from "../stem/stem.js";
import type { StemProblem } from "./below.js";
import { overStem, unlessSmall } from "./over-stem.js";
import { show } from "./shown.js";
import type { Evidence, Strategy } from "./strategy.js";

/** Few other fields have only such cycle types at this many places in a row. */
const PLACES = 12;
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
    const { equation, survey, settings, stem } = problem;
    // Roots that are close at small primes, as those of class polynomials are, hide some types there.
    const places = [...survey.types.values()].map(({ name, cycleType }) => ({
      p: Number(name),
      type: cycleType,
    }));
    for (const place of cycleTypes(stem, LARGE_PRIME)) {
      if (!isUniform(place.type) && !isReflection(place.type)) return null;
      places.push(place);
      // Half the elements of a dihedral group have order 2, but few of those may fix a root.
      const halves = places.filter(({ type }) => type[0] === 2).length;
      const looksDihedral = 3 * halves > place.seen && places.some(({ type }) => type[0] > 2);
      if (isReflection(place.type) || place.seen >= (looksDihedral ? 10 : 1) * LARGE_PLACES) break;
    }
    const reflection = places.find(({ type }) => isReflection(type));
    const smallest = places.reduce((a, b) => (b.type[0] < a.type[0] ? b : a));
    const home = once(() => equation.open((reflection ?? smallest).p));
    if (reflection) {
      const found = dihedralAutomorphisms(stem, home());
      if (!found) return null;
      const over = { radicand: `${found.radicand}`, radical: found.radical };
      return proved(problem, home(), found.elements, found.perms, over);
    }
    const found = automorphismsOf(stem, home, new Random(settings.seed));
    if (!found) return null;
    const place = new RationalPlace(equation.source(), found.place.padic);
    const elements = found.numerators.map((h) => ({ numerators: [h] }));
    return proved(problem, place, elements, found.perms, {});
  },
  unlessSmall,
);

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
  if (n * lengthBits(stem.f) > LONG_PROOF) settings.bounds.foresee(() => group);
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
