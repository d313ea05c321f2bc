import { identity, type PermGroup, symmetricGroup, wreathProduct } from "@galoisjs/perm-groups";
import { once, type ZPoly } from "@galoisjs/polys";
import { isPrime } from "@galoisjs/polys/integers";
import { factorDegreesModP } from "@galoisjs/polys/univariate";
import { decompose } from "../blocks/decompose.js";
import { centredPower } from "../blocks/kummer.js";
import type { Subfield } from "../blocks/subfield.js";
import { criticalValues, hasTransposition, ramifiedModulus } from "../blocks/transposition.js";
import { Cache } from "../cache.js";
import type { WreathProof } from "../certificate/format.js";
import { isEvenType, properDivisors } from "../cycle-types/criteria.js";
import { Survey } from "../cycle-types/survey.js";
import { RationalEquation } from "../fields/rationals/equation.js";
import { Stem } from "../stem/stem.js";
import { rootsAbove, type StemProblem, solveBelow, stemProof } from "./below.js";
import { PAST_CATALOGUE } from "./over-stem.js";
import { renumbering, show, showAsItIs } from "./shown.js";
import type { Evidence, Shown, Solution, Strategy } from "./strategy.js";

/** In Sk wr Sm, about one element in k m, or more, has a power that shows what is sought. */
export const PLACES_PER_ROOT = 6;
/** So many types in a row with one relation between two signs are no accident. */
const SIGNS = 30;
/** Below this degree the descent is as quick, and its account is the one that books give. */
const LEAST_DEGREE = 8;

/** A subfield with blocks of this size, and the inner polynomial if it comes from a composition. */
export interface Blocks extends Subfield {
  readonly size: number;
  readonly inner?: ZPoly;
}

/** What shows that the group has a transposition. */
type Swap = { readonly ramified: bigint } | { readonly places: WreathProof["places"] };

/**
 * Most polynomials g(h(x)) have a full wreath product as their group, and ramification shows it. Then
 * only g is solved. This is for the degrees of the catalogue, and `bySubfields` has the higher ones.
 */
export const byComposition: Strategy = (problem) => {
  const { equation, survey, settings } = problem;
  const n = equation.degree;
  if (!(equation instanceof RationalEquation) || n < LEAST_DEGREE || n >= PAST_CATALOGUE)
    return null;
  for (const size of survey.blockSizes) {
    const f = equation.source().monic;
    const parts = decompose(f, size);
    if (!parts) continue;
    const { outer, inner } = parts;
    // The discriminant of f is this times a power of that of the outer polynomial.
    const critical = criticalValues(f, inner);
    const ramified = ramifiedModulus(f, critical);
    if (!ramified) return null;
    const accepts = (p: number): boolean => equation.accepts(p) && critical % BigInt(p) !== 0n;
    const below = new Survey(
      new RationalEquation(equation.base, outer, { accepts }),
      settings.seed,
    );
    // Blocks of two are joined by the transposition itself.
    if (size > 2 && !(survey.isIrreducible() && hasNoSmallerBlocks(survey, size))) return null;
    if (!below.isIrreducible()) return null;
    const rest = problem.solve(below.equation, below);
    const above = once(() => ({ ...problem, equation, stem: new Stem(f) }));
    return wreathEvidence(above, size, () => above().stem.numeratorOf(inner), { ramified }, rest);
  }
  return null;
};

function hasNoSmallerBlocks(survey: Survey, size: number): boolean {
  const holds = (): boolean => !properDivisors(size).some((k) => survey.blockSizes.includes(k));
  survey.sample(2 * survey.equation.degree, holds);
  return holds();
}

/** A transitive group with a transposition holds all the permutations within its smallest blocks. */
export function asWreathProduct(problem: StemProblem, blocks: Blocks): Evidence | null {
  const { stem, survey } = problem;
  const { size, inner, numerator } = blocks;
  // An element that swaps two roots of g(x^k) moves their multiples by the roots of unity too.
  if (centredPower(stem.f).k > 2 || !hasNoSmallerBlocks(survey, size)) return null;
  const ramified = inner && ramifiedModulus(stem.f, criticalValues(stem.f, inner));
  const swap = ramified ? { ramified } : swapOfFrobenius(problem, blocks);
  if (!swap) return null;
  const rest = solveBelow(problem, blocks.monic);
  return wreathEvidence(
    () => problem,
    size,
    () => numerator,
    swap,
    rest,
  );
}

function swapOfFrobenius(problem: StemProblem, blocks: Blocks): Swap | null {
  const { stem, survey } = problem;
  const find = (): Swap | null => {
    const found = [...survey.types.values()].find(({ cycleType }) => hasTransposition(cycleType));
    return found ? { places: [{ place: found.name, cycleType: found.cycleType }] } : null;
  };
  // A transposition is odd on the roots and even on the blocks.
  if (find() || !signsOf(problem, blocks).has("10")) return find();
  const swaps = (): boolean => !!survey.latest && hasTransposition(survey.latest.cycleType);
  survey.sample(4 * PLACES_PER_ROOT * stem.degree, () => swaps() || survey.isStale());
  return find();
}

/** The signs of Frobenius on the roots and on the blocks, as far as they differ. */
function signsOf({ survey }: StemProblem, { monic }: Blocks): Set<string> {
  const signs = new Set<string>();
  survey.sample(2 * SIGNS, () => survey.types.size >= SIGNS);
  for (const { name, cycleType } of [...survey.types.values()].slice(0, SIGNS)) {
    const below = factorDegreesModP(monic, Number(name));
    if (below) signs.add(`${Number(!isEvenType(cycleType))}${Number(!isEvenType(below))}`);
  }
  return signs;
}

/** Room for all the wreath products of a degree in the catalogue. */
const inCatalogue = new Cache<string, Shown>(1000);

function wreathEvidence(
  problem: () => StemProblem,
  size: number,
  numerator: () => ZPoly,
  swap: Swap,
  rest: Solution,
): Evidence {
  const count = rest.group.degree;
  const n = size * count;
  const group = once((): PermGroup => wreathProduct(symmetricGroup(size), rest.group));
  const shown =
    n < PAST_CATALOGUE
      ? inCatalogue.get(`${size} ${rest.label}`, () => show(group()))
      : showAsItIs(group(), rest.solvable && size < 5);
  const renumbered = renumbering(group, shown);
  const cause =
    "ramified" in swap
      ? "At some prime just two roots meet, and inertia swaps them"
      : `A power of Frobenius at ${swap.places[0].place} swaps just two roots`;
  return {
    shown,
    unproved: rest.unproved,
    roots() {
      const { place, points: below } = rootsAbove(problem(), rest, [numerator()]);
      const byBlocks = identity(n).sort((i, j) => below[0][i] - below[0][j]);
      return { place, ordering: renumbered.ordering(byBlocks) };
    },
    proof: () => ({
      method: "wreath",
      numerator: numerator().map(String),
      ...("ramified" in swap && { ramified: `${swap.ramified}` }),
      places: [
        ...("places" in swap ? swap.places : []),
        ...(isPrime(size) ? [] : problem().survey.witnesses()),
      ],
      ...renumbered.proof(),
      ...stemProof(problem(), rest),
    }),
    explain: () => [
      `The field of a root has a subfield of degree ${count}, so the roots fall into blocks of ${size}, and into no smaller ones inside those. ${cause}. So the group holds every permutation within the blocks, and is the wreath product of S${size} with the group of the subfield.`,
      ...rest.explain(),
    ],
  };
}
