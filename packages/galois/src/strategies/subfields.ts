import { identity, PermGroup } from "@galoisjs/perm-groups";
import { convolution } from "@galoisjs/polys/univariate";
import { decompose } from "../blocks/decompose.js";
import { centredPower } from "../blocks/kummer.js";
import {
  radicalGenerator,
  subfieldOf,
  subfieldOfCycles,
  uniformExponent,
} from "../blocks/subfield.js";
import { Survey } from "../cycle-types/survey.js";
import { RationalEquation } from "../fields/rationals/equation.js";
import { cycleTypes } from "../normal/primes.js";
import { addMultiples } from "../stem/residues.js";
import { lengthBits } from "../stem/stem.js";
import { rootsAbove, type StemProblem, solveBelow, stemProof, throughModel } from "./below.js";
import { mayHaveBlocks, overStem } from "./over-stem.js";
import { showAsItIs } from "./shown.js";
import type { Evidence, Strategy } from "./strategy.js";
import { asWreathProduct, type Blocks, PLACES_PER_ROOT } from "./wreath.js";

/** A block of k roots takes k lifts to find. */
const LARGEST_BLOCK = 16;
/** Powers of Frobenius of one order that are tried as blocks. */
const TRIES = 6;

/**
 * Finds subfields without the group, and solves those first. That is enough where the group is a
 * full wreath product, or the field is a compositum, and no root of the whole polynomial is needed.
 */
export const bySubfields: Strategy = overStem(mayHaveBlocks, (problem) => {
  const found: Blocks[] = [];
  for (const blocks of subfieldsOf(problem)) {
    const other = found.find(({ size }) => size * blocks.size === problem.stem.degree);
    const evidence =
      (other && asCompositum(problem, other, blocks)) ??
      asWreathProduct(problem, blocks) ??
      asRadical(problem, blocks);
    if (evidence) return evidence;
    found.push(blocks);
  }
  return null;
});

function* subfieldsOf({ stem, survey }: StemProblem): Generator<Blocks> {
  const tries = new Map(survey.blockSizes.map((size) => [size, size > LARGEST_BLOCK ? 0 : TRIES]));
  for (const size of survey.blockSizes) {
    const parts = decompose(stem.f, size);
    if (!parts) continue;
    tries.set(size, 0);
    yield {
      size,
      monic: parts.outer,
      numerator: stem.numeratorOf(parts.inner),
      inner: parts.inner,
    };
  }
  const isOpen = (size: number): boolean => (tries.get(size) ?? 0) > 0;
  for (let seen = 0; survey.blockSizes.some(isOpen); seen++) {
    survey.sample(
      PLACES_PER_ROOT * stem.degree,
      () => survey.types.size > seen || survey.isStale(),
    );
    const reduction = [...survey.types.values()][seen];
    if (!reduction) return;
    for (const size of survey.blockSizes.filter(isOpen)) {
      const exponent = uniformExponent(reduction.cycleType, size);
      if (!exponent) continue;
      const prime = { p: Number(reduction.name), order: exponent * size };
      const subfield = subfieldOfCycles(stem, prime, size);
      tries.set(size, subfield ? 0 : (tries.get(size) ?? 0) - 1);
      if (subfield) yield { size, ...subfield };
    }
  }
}

/** Looks for a generator that is a radical over a subfield with the group Sm or Am, as in g(x^k). */
function asRadical(problem: StemProblem, blocks: Blocks): Evidence | null {
  const { equation, stem, settings } = problem;
  const { size, monic } = blocks;
  const n = stem.degree;
  // A polynomial that has this shape already would only be found again.
  if (centredPower(equation.polynomial).k % size === 0) return null;
  const below = new Survey(new RationalEquation(equation.base, monic), settings.seed, true);
  if (monic.length < 6 || !below.provesAlternating()) return null;
  const why = `The roots fall into blocks of ${size}, and Lagrange's resolvents on those are the roots of a polynomial in x^${size}.`;
  if (size === 2) {
    const difference = addMultiples([...stem.numeratorOf([0n, 2n])], [-1n], [blocks.numerator]);
    const model = subfieldOf(stem, difference, 1, lengthBits(stem.f) + n);
    return model && throughModel(problem, model, why);
  }
  for (const { p, type } of cycleTypes(stem, n, size)) {
    if (type.length > 1) continue;
    const model = radicalGenerator(stem, p, size);
    return model && throughModel(problem, model, why);
  }
  return null;
}

/** If the group of two subfields is transitive on the pairs of their roots, those are our roots. */
function asCompositum(problem: StemProblem, ...pair: Blocks[]): Evidence | null {
  if (`${pair[0].monic}` === `${pair[1].monic}`) return null;
  const rest = solveBelow(problem, convolution(pair[0].monic, pair[1].monic));
  const [first, second] = rest.equation
    .factors()
    .map((factor) =>
      pair.find(({ monic }) => `${monic}` === `${(factor as RationalEquation).polynomial}`),
    ) as Blocks[];
  const [a, b] = [second.size, first.size];
  const onPairs = rest.group.generators.map((g) =>
    identity(a * b).map((point) => g[Math.floor(point / b)] * b + g[a + (point % b)] - a),
  );
  const group = new PermGroup(a * b, onPairs);
  if (!group.isTransitive()) return null;
  return {
    shown: showAsItIs(group, rest.solvable),
    unproved: rest.unproved,
    roots() {
      const { place, points } = rootsAbove(problem, rest, [first.numerator, second.numerator]);
      const pointOf = (i: number): number => points[0][i] * b + points[1][i];
      return { place, ordering: identity(a * b).sort((i, j) => pointOf(i) - pointOf(j)) };
    },
    proof: () => ({
      method: "compositum",
      numerators: [first, second].map(({ numerator }) => numerator.map(String)),
      ...stemProof(problem, rest),
    }),
    explain: () => [
      `The field of a root is the compositum of subfields of degrees ${a} and ${b}. So each root is a pair of their roots, and we find the group of the product of their polynomials.`,
      ...rest.explain(),
    ],
  };
}
