// Symmetric and alternating groups of large degree have the longest chains, and need none.
import { Random } from "@galoisjs/polys";
import { isPrime } from "@galoisjs/polys/internal";
import { productReplacement } from "../chains/product-replacement.js";
import { cycleType, identity, type Perm, sign } from "../permutations/perm.js";
import type { PermGroup } from "./group.js";
import { factorial } from "./standard.js";

export type Giant = "symmetric" | "alternating";

/** Below this degree a chain is cheap enough. */
const GIANT_DEGREE = 48;
const TRIES = 150;

/**
 * A transitive group with a cycle of prime length p > n/2 is primitive, and holds An if p <= n - 3
 * (Jordan). About one element in log2(n) of a giant has such a cycle.
 */
function showsJordanCycle(G: PermGroup): boolean {
  const n = G.degree;
  const next = productReplacement(n, G.perms, new Random());
  for (let tries = 0; tries < TRIES; tries++) {
    const longest = cycleType(next()).at(-1) as number;
    if (2 * longest > n && longest <= n - 3 && isPrime(longest)) return true;
  }
  return false;
}

/** Which giant `G` is proved to be, on all its points. Null proves nothing. */
export function giantOf(G: PermGroup): Giant | null {
  const { degree: n, known } = G;
  if (n < GIANT_DEGREE) return null;
  if (known.giant !== undefined) return known.giant;
  const order = known.order ?? known.chain?.order() ?? (known.findOrder && G.order());
  const isGiant =
    order === undefined
      ? G.isTransitive() && showsJordanCycle(G)
      : order >> BigInt(n) > 0n && 2n * order >= factorial(n);
  known.giant = isGiant ? (G.isEven() ? "alternating" : "symmetric") : null;
  return known.giant;
}

export function giantOrder(giant: Giant, degree: number): bigint {
  return factorial(degree) / (giant === "alternating" ? 2n : 1n);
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
