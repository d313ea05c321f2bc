import { power } from "../permutations/perm.js";
import { ChainBuilder } from "./builder.js";
import type { PermGroup } from "./group.js";

/** The invariant factors of G/N, which must be abelian, the largest first. N defaults to trivial. */
export function invariantFactors(G: PermGroup, N?: PermGroup): bigint[] {
  const factors: bigint[] = [];
  let rest = G.order() / (N?.order() ?? 1n);
  for (let p = 2n; rest > 1n; p++) {
    // In an abelian group A, |A^(p^i) : A^(p^(i+1))| is p to the number of factors p^(i+1) divides.
    for (let order = G.order(), powers = G.perms; rest % p === 0n; ) {
      powers = powers.map((g) => power(g, p));
      const builder = new ChainBuilder(N ?? G.degree);
      for (const g of powers) builder.add(g);
      const smaller = builder.order();
      for (let i = 0; order > smaller; i++, order /= p, rest /= p) {
        factors[i] = (factors[i] ?? 1n) * p;
      }
    }
  }
  return factors;
}
