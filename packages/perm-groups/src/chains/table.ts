import type { Random } from "@galoisjs/polys";
import { withinCapacity } from "@galoisjs/polys";
import type { Perm } from "../permutations/perm.js";

/**
 * The mutable core of a stabiliser chain. All the points are ranked, and the level of rank r holds
 * the orbit of that point under the stabiliser of the points ranked before it. Most levels are
 * trivial, and cost nothing. Between calls the table is always complete for its group.
 */
export interface SimsTable {
  /** The points, by rank. */
  readonly points: readonly number[];
  /** Adds a generator, by the deterministic Schreier-Sims algorithm. False if it was a member. */
  add(g: Perm): boolean;
  /**
   * Fills an empty table. With the order, it sifts random elements until the order is reached,
   * which proves the table complete; `source` is another table of the group, to draw them from.
   */
  generate(generators: readonly Perm[], order?: bigint, source?: SimsTable): void;
  /**
   * Whether random elements show that the generators, of a group of at most this order, reach it.
   * False proves nothing. The table must be empty, and is of no further use.
   */
  reaches(generators: readonly Perm[], order: bigint): boolean;
  /** The length of the basic orbit at each rank. */
  lengths(): readonly number[];
  orbit(rank: number): number[];
  /** An element of the level that takes its point to `point`, which must be in the orbit. */
  transversal(rank: number, point: number): Perm;
  /** Generators of the stabiliser of the points ranked before `rank`. */
  generators(rank: number): Perm[];
  /** Divides by transversal elements on the right, at ranks below `end`, for as long as it can. */
  sift(g: Perm, end: number): Perm;
  contains(g: Perm): boolean;
  /** The element of the coset Hs whose images of `points` are lexicographically least. */
  leastInCoset(s: Perm): Perm;
  random(rng: Random): Perm;
  /** The `count` right cosets in the larger group with these generators. */
  cosets(generators: readonly Perm[], count: number): CosetList;
  clone(): SimsTable;
}

/**
 * One element s of each right coset of a group H: the identity, then the least of each other.
 * Each call gives new arrays.
 */
export interface CosetList {
  all(): Perm[];
  /** Those with s phi s^-1 in H. */
  fixedBy(phi: Perm): Perm[];
}

/**
 * The product of integers up to 2^20, which is above any degree, with few multiplications of
 * `bigint`. The running product is at most 2^32 before each factor, and so exact after it.
 */
export function productOf(factors: readonly number[], from = 0): bigint {
  if (factors.length - from > 512) {
    const middle = (from + factors.length) >> 1;
    const [low, high] = [productOf(factors.slice(from, middle)), productOf(factors, middle)];
    return withinCapacity(() => low * high);
  }
  let product = 1n;
  let small = 1;
  for (let i = from; i < factors.length; i++) {
    if (small > 2 ** 32) {
      product *= BigInt(small);
      small = 1;
    }
    small *= factors[i];
  }
  return product === 1n ? BigInt(small) : product * BigInt(small);
}
