import { LimitError } from "@galoisjs/polys";

export const RING_LIMITS = {
  /** The size of the matrices, or the degree of the permutation group. */
  variables: 64,
  /** Vectors in the orbits of the unit vectors under a matrix group. */
  orbit: 20_000,
  /** Elements of a matrix group whose Molien series is needed. */
  order: 5_000_000,
  /** Monomials of one degree, or their orbits under a permutation group. */
  dimension: 300_000,
  /** Non-zero entries in the matrix of a group element on the forms of one degree. */
  entries: 50_000_000,
  /** The degree of the invariants that are asked for. */
  degree: 10_000,
  /** Terms in one orbit sum. */
  terms: 2_000_000,
  /** Secondary invariants. */
  secondaries: 20_160,
} as const;

export function checkLimit(count: number | bigint, limit: number, what: string): void {
  if (count <= limit) return;
  const [needed, most] = [count, limit].map((n) => n.toLocaleString("en-US"));
  throw new LimitError(`this ring needs ${needed} ${what}, past the limit of ${most}`);
}
