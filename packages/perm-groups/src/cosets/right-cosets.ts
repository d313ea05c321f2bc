import { LimitError } from "@galoisjs/polys";
import type { CosetList } from "../chains/table.js";
import { chainOf, checkSubgroup, type PermGroup } from "../groups/group.js";
import type { Perm } from "../permutations/perm.js";

/** The most that index times degree may be when all cosets are listed. */
const MAX_ENTRIES = 100_000_000n;

export function listCosets(G: PermGroup, H: PermGroup): CosetList {
  checkSubgroup(G, H);
  const index = G.order() / H.order();
  if (index * BigInt(G.degree) > MAX_ENTRIES) {
    throw new LimitError(`${index} cosets of degree ${G.degree} are too many to list`);
  }
  return chainOf(H).table.cosets(G.perms, Number(index));
}

/**
 * One s for each coset Hs in `G`, the identity first.
 *
 * @example
 * ```js
 * import { parseGroup, rightCosets } from "@galoisjs/perm-groups";
 *
 * console.log(rightCosets(parseGroup("S4"), parseGroup("C4")).length); // 6
 * ```
 */
export function rightCosets(G: PermGroup, H: PermGroup): Perm[] {
  return listCosets(G, H).all();
}
