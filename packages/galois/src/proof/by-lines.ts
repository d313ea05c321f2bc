import { formatPerm, identity, type PermGroup, power } from "@galoisjs/perm-groups";
import { checkpoint, type Program, type Rational } from "@galoisjs/polys";
import { nextPrime } from "@galoisjs/polys/integers";
import { EchelonBasis } from "@galoisjs/polys/linear";
import { factorDegreesModP } from "@galoisjs/polys/univariate";
import { Cache } from "../cache.js";
import { type BundleWitness, certified } from "../certificate/format.js";
import {
  sizeOfCoefficients,
  sizeOfMultiple,
  sizeOfPower,
  sizeOfProgram,
  sizeOfSum,
} from "../fields/size.js";
import { exactValue } from "../roots/block-field.js";
import { extend, type Ordering } from "../roots/ordering.js";
import { fromRoots } from "../roots/polynomials.js";
import { type Transformation, transformedRoots, transformedSize } from "../roots/transformation.js";
import { addLines, type Bundle, type Line, onSum } from "../subgroups/lines.js";
import type { Context } from "./context.js";
import type { Numbering } from "./step.js";

/** After so many translations in the span of the earlier ones, a relation is likely enough to test. */
const PATIENCE = 10;
/** Primes for each translation that is wanted. More show that two values of a line are equal. */
const MOST_PRIMES = 400;
/** Few primes of this size divide the discriminant of a line. */
const FIRST_PRIME = 1 << 16;

/** Frobenius elements that translate the lines of a bundle, and span all that the group does there. */
export interface Spanned {
  readonly lines: readonly Line[];
  /** One for each line: with the same one, the sum of two like lines would repeat its values. */
  readonly transformations: readonly Transformation[];
  /** At each prime, the line numbered `moved` is moved. */
  readonly elements: readonly { prime: number; moved: number }[];
}

/**
 * Tests at once all the subgroups of odd prime index l that belong to a bundle, of which there are
 * about l^dimension. The polynomial of a line splits modulo a prime just when Frobenius fixes the line.
 * So those of the sums of two lines give, at any prime, the vector by which Frobenius translates
 * them. Either such vectors span the group's, or they suggest a subgroup, for the caller to test.
 */
export function* testBundle(
  context: Context,
  group: PermGroup,
  ordering: Ordering,
  { lines, dimension }: Bundle,
): Generator<{ subgroup: PermGroup; program: Program }, Spanned> {
  const l = lines[0].length;
  // Any values at the roots of a factor are those of a transformation of the degree used here.
  for (let range = 4; ; range *= 2) {
    if (range > 2 ** 30) throw new Error("no transformation separates the points of a line");
    const transformations = lines.map(({ points }) => [
      ...points.slice(1).map(() => 1 + context.random.below(range)),
      1,
    ]);
    const cycleCount = linePolynomials(context, lines, ordering, transformations);
    const span = new EchelonBasis(lines.length, l);
    const elements: { prime: number; moved: number }[] = [];
    let [prime, stalled] = [FIRST_PRIME, 0];
    for (let waited = 0; waited < MOST_PRIMES; waited++) {
      checkpoint();
      prime = nextPrime(prime);
      const moved = lines.findIndex((_, j) => cycleCount(prime, j) === 1);
      const weightOf = (j: number): number =>
        identity(l).findIndex((c) => cycleCount(prime, j, moved, c) === l);
      const vector = moved < 0 ? [-1] : lines.map((_, j) => (j === moved ? l - 1 : weightOf(j)));
      if (vector.includes(-1)) continue;
      waited = 0;
      const known = span.dimension;
      span.add(vector);
      if (span.dimension > known) elements.push({ prime, moved });
      if (span.dimension === dimension) return { lines, transformations, elements };
      stalled = span.dimension > known ? 0 : stalled + 1;
      if (stalled < PATIENCE) continue;
      stalled = 0;
      for (const weights of span.orthogonalComplement()) {
        const sum = onSum(group, lines, weights);
        if (!sum) continue;
        yield sum;
        break;
      }
    }
  }
}

/** The number of factors modulo a prime of the polynomial of line j, or of line j plus c times line k. */
function linePolynomials(
  { place }: Context,
  lines: readonly Line[],
  ordering: Ordering,
  transformations: readonly Transformation[],
): (prime: number, j: number, k?: number, c?: number) => number {
  const l = lines[0].length;
  const size = lines
    .map(({ program }, j) => sizeOfProgram(program, transformedSize(place, transformations[j])))
    .reduce(sizeOfSum);
  const bound = sizeOfCoefficients(sizeOfMultiple(l, sizeOfPower(size, 2)), l);
  const approximation = place.approximate(bound);
  const values = lines.map(({ program, step, points }, j) => {
    const cosets = identity(l).map((t) => power(step, t).map((i) => ordering[points[i]]));
    return approximation.run(program, transformedRoots(approximation, transformations[j]), cosets);
  });
  const known = new Cache<string, bigint[]>(l * lines.length ** 2);
  return (prime, j, k = 0, c = 0) => {
    const polynomial = known.get(c === 0 ? `${j}` : `${j} ${k} ${c}`, () => {
      const roots = c === 0 ? values[j] : addLines(values[j], values[k], c, approximation.ring);
      return fromRoots(approximation, roots).map(
        (a) => (exactValue(approximation, a, bound) as Rational).num,
      );
    });
    return factorDegreesModP(polynomial, prime)?.length ?? 0;
  };
}

export function bundleWitness(
  { lines, transformations, elements }: Spanned,
  numbering: Numbering,
): BundleWitness {
  const degree = numbering.points.length;
  return {
    length: lines[0].length,
    lines: lines.map(({ points, subgroup, step, program }, j) => {
      const own = points.map((point) => numbering.points[point]);
      const generators = subgroup.generators.map((g) => extend([...g], own, degree));
      return {
        ...certified(subgroup.order(), generators),
        step: formatPerm(extend(step, own, degree)),
        invariant: numbering.program(program, points),
        transformation: transformations[j],
      };
    }),
    elements: elements.map(({ prime, moved }) => ({ prime, moved: moved + 1 })),
  };
}
