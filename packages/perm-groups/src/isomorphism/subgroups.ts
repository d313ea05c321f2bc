import { checkOptions, OPTION, withControl } from "@galoisjs/polys";
import { fewGenerators } from "../groups/builder.js";
import { checkGroup, groupOfOrder, type PermGroup } from "../groups/group.js";
import { Limit, type ListOptions } from "../structure/limit.js";
import { classesWith } from "../structure/subgroup-classes.js";
import { isIsomorphic } from "./is-isomorphic.js";

/** The classes of subgroups of one order, found through those above them that `mayHold`. */
export function subgroupsOfOrder(
  G: PermGroup,
  order: bigint,
  options: ListOptions,
  mayHold: (M: PermGroup) => boolean = () => true,
): PermGroup[] {
  const what = `classes of subgroups that may hold one of order ${order}`;
  const limit = new Limit(what, options, 3000, G.degree);
  if (order === 1n) return [groupOfOrder(G.degree, [], 1n)];
  const holds = (M: PermGroup): boolean => M.order() % order === 0n && mayHold(M);
  return classesWith(G, holds, limit)
    .filter((K) => K.order() === order)
    .map(fewGenerators);
}

/**
 * One from each conjugacy class of the subgroups of `G` that are isomorphic to `H`. The search passes
 * through the classes of subgroups above them, and the `limit` on their number is 3,000 by default.
 *
 * @example
 * ```js
 * import { isomorphicSubgroups, parseGroup } from "@galoisjs/perm-groups";
 *
 * console.log(isomorphicSubgroups(parseGroup("PSL(3,2)"), parseGroup("S4")).length); // 2
 * ```
 */
export function isomorphicSubgroups(
  G: PermGroup,
  H: PermGroup,
  options: ListOptions = {},
): PermGroup[] {
  checkOptions("isomorphicSubgroups", options, { limit: OPTION.number }, arguments);
  [G, H].forEach(checkGroup);
  return withControl(options, () => {
    const mayHold = (M: PermGroup): boolean =>
      (H.isAbelian() || !M.isAbelian()) && (H.isSolvable() || !M.isSolvable());
    return subgroupsOfOrder(G, H.order(), options, mayHold).filter((K) => isIsomorphic(K, H));
  });
}
