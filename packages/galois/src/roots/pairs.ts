import { buildProgram } from "@galoisjs/invariants";
import { orbitsOf } from "@galoisjs/perm-groups";
import { LimitError, type Random } from "@galoisjs/polys";
import { knapsackPartition } from "@galoisjs/polys/internal";
import type { Padic } from "@galoisjs/polys/padic";
import { Cache } from "../cache.js";
import type { RationalApproximation } from "../fields/rationals/approximation.js";
import type { RationalPlace } from "../fields/rationals/place.js";
import { sizeOfMultiple, sizeOfPower, sizeOfProduct } from "../fields/size.js";
import { restrict } from "./ordering.js";
import { transformedSize } from "./transformation.js";

const MOST_COLUMNS = 40;
/** Past this, a further column costs less than further digits. */
const COLUMN_BITS = 600;
/** Low powers take few digits. Only fields with many relations among the roots need higher ones. */
const FIRST_EXPONENT = 24;

/** Orbits of a part of the Galois group on pairs. A pair with a number from `count` on is in none. */
export interface Pairs {
  readonly unknownOf: readonly (readonly number[])[];
  readonly count: number;
  readonly isDirected: boolean;
  /** If not, it is proved that the Galois group joins the orbits in each class. */
  readonly isGuess: boolean;
}

/** The lifts of several automorphisms use the same first columns. */
const KEPT_POWERS = 8;
const knownPowers = new WeakMap<RationalApproximation, Cache<string, Padic[]>>();

/** (a + c)^exponent for each of the roots a at `points`. It has every term, and takes few products. */
export function shiftedPowers(
  approximation: RationalApproximation,
  points: readonly number[],
  c: number,
  exponent: number,
): Padic[] {
  const known = knownPowers.get(approximation) ?? new Cache<string, Padic[]>(KEPT_POWERS);
  knownPowers.set(approximation, known);
  const all = known.get(`${c} ${exponent}`, () =>
    approximation.run(
      buildProgram((builder) =>
        builder.power(builder.add(builder.variable(0), builder.constant(c)), exponent),
      ),
      approximation.roots,
      approximation.roots.map((_, root) => [root]),
    ),
  );
  return points.map((root) => all[root]);
}

/**
 * A guess at which of these orbits the Galois group joins: those over which a function of the pair
 * sums to a small integer. So this is van Hoeij's knapsack for the resolvent on pairs, with no
 * resolvent computed, and its dimension does not depend on the size of the coefficients.
 */
export function partitionPairs(
  place: RationalPlace,
  points: readonly number[],
  { unknownOf, count, isDirected, isGuess }: Pairs,
  random: Random,
  accept: (classes: number[][]) => boolean,
): number[][] | null {
  const n = points.length;
  const leaders = orbitsOf(n, [restrict(place.frobenius, points)]);
  let columns = 0;
  const nextColumn = (): { values: bigint[]; modulus: bigint; log2Bound: number } | null => {
    const exponent = Math.min(
      n - 1,
      (isDirected ? FIRST_EXPONENT / 2 : FIRST_EXPONENT) *
        2 ** Math.floor((columns * COLUMN_BITS) / Math.max(COLUMN_BITS, count ** 2 / 8)),
    );
    if (columns++ === MOST_COLUMNS) return null;
    const c = (columns === 1 ? 1 : 1 + random.below(1 + columns)) * (columns % 2 ? 1 : -1);
    const shifts = isDirected ? [c, -c - Math.sign(c)] : [c];
    const sizes = shifts.map((shift) => sizeOfPower(transformedSize(place, [shift, 1]), exponent));
    const bound = sizeOfMultiple(n * n, sizeOfProduct(sizes[0], sizes[shifts.length - 1]));
    const usable = 64 + Math.min(count ** 2 / 16, COLUMN_BITS);
    const approximation = place.approximate({ bits: bound.bits + usable, degree: 0 });
    const { ring } = approximation;
    const [left, right = left] = shifts.map((shift) =>
      shiftedPowers(approximation, points, shift, exponent),
    );
    const values = new Array<bigint>(count).fill(0n);
    for (const { 0: i, length } of leaders) {
      const trace = approximation.traceForm([left[i]], [length]);
      const sums = new Map<number, Padic>();
      unknownOf[i].forEach((unknown, j) => {
        if (unknown < count) sums.set(unknown, ring.add(sums.get(unknown) ?? ring.zero, right[j]));
      });
      for (const [unknown, sum] of sums) values[unknown] += trace.at([sum])[0];
    }
    const { modulus } = ring;
    return { values: values.map((value) => value % modulus), modulus, log2Bound: bound.bits };
  };
  try {
    return knapsackPartition(count, nextColumn, accept, isGuess);
  } catch (error) {
    // Whoever asks can do without a guess.
    if (error instanceof LimitError) return null;
    throw error;
  }
}
