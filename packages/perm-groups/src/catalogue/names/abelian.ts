import { invariantFactors } from "../../groups/abelian.js";
import type { PermGroup } from "../../groups/group.js";
import { permOrder } from "../../permutations/perm.js";
import { productName } from "./notation.js";

/** The name of G/N, which must be abelian, by its invariant factors. N defaults to trivial. */
export function abelianName(G: PermGroup, N?: PermGroup): string {
  if (!N && G.perms.length === 1) return `C${permOrder(G.perms[0])}`;
  return productName(invariantFactors(G, N).map((order) => `C${order}`));
}
