// Symmetric and alternating groups of large degree have the longest chains, and need none.
import { Random } from "@galoisjs/polys";
import { factorial, isPrime } from "@galoisjs/polys/integers";
import { productReplacement } from "../chains/product-replacement.js";
import { cyclePerm, cycleType, identity, type Perm, sign } from "../permutations/perm.js";

export type Giant = "symmetric" | "alternating";

/** Below this degree a chain is cheap enough. */
export const GIANT_DEGREE = 48;

/**
 * A transitive group with a cycle of prime length p > n/2 is primitive, and holds An if p <= n - 3
 * (Jordan). About one element in log2(n) of a giant has such a cycle.
 */
export function showsJordanCycle(n: number, generators: readonly Perm[], tries = 150): boolean {
  const next = productReplacement(n, generators, new Random());
  for (let i = 0; i < tries; i++) {
    const longest = cycleType(next()).at(-1) as number;
    if (2 * longest > n && longest <= n - 3 && isPrime(longest)) return true;
  }
  return false;
}

/** Generators of the symmetric group on `points`, within a larger degree. */
export function symmetricGenerators(degree: number, points: readonly number[]): Perm[] {
  if (points.length < 2) return [];
  const cycle = cyclePerm(degree, points);
  return points.length === 2 ? [cycle] : [cycle, cyclePerm(degree, points.slice(0, 2))];
}

export function alternatingGenerators(degree: number, points: readonly number[]): Perm[] {
  if (points.length < 3) return [];
  const cycle = cyclePerm(degree, points.slice(1 - (points.length % 2)));
  return points.length === 3 ? [cycle] : [cycle, cyclePerm(degree, points.slice(0, 3))];
}

export function giantOrder(giant: Giant, degree: number): bigint {
  return factorial(degree) / (giant === "alternating" && degree > 1 ? 2n : 1n);
}

export function randomInGiant(giant: Giant, degree: number, rng: Random): Perm {
  const g = identity(degree);
  for (let i = degree - 1; i > 0; i--) {
    const j = rng.below(i + 1);
    [g[i], g[j]] = [g[j], g[i]];
  }
  if (giant === "alternating" && sign(g) < 0) [g[0], g[1]] = [g[1], g[0]];
  return g;
}
