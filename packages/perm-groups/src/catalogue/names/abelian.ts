import { ChainBuilder } from "../../groups/builder.js";
import type { PermGroup } from "../../groups/group.js";
import { permOrder, power } from "../../permutations/perm.js";
import { productName } from "./notation.js";

/** The name of G/N, which must be abelian, by its invariant factors. N defaults to trivial. */
export function abelianName(G: PermGroup, N?: PermGroup): string {
  if (!N && G.perms.length === 1) return `C${permOrder(G.perms[0])}`;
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
  return productName(factors.map((order) => `C${order}`));
}
