import { centraliser } from "../backtrack/conjugacy.js";
import { invariantFactors } from "../groups/abelian.js";
import { checkGroup, groupOfOrder, type PermGroup } from "../groups/group.js";
import { derivedSubgroup } from "../groups/normal.js";
import { naturalGiant, primePart, primesOfOrder } from "./orders.js";

/**
 * The elements that commute with all of `G`.
 *
 * @example
 * ```js
 * import { centre, dihedralGroup } from "@galoisjs/perm-groups";
 *
 * console.log(String(centre(dihedralGroup(4)))); // <(1,3)(2,4)> of degree 4
 * ```
 */
export function centre(G: PermGroup): PermGroup {
  return naturalGiant(checkGroup(G)) ? groupOfOrder(G.degree, [], 1n) : centraliser(G, G);
}

/**
 * The prime powers, ascending, whose cyclic groups multiply to the largest abelian quotient of `G`.
 *
 * @example
 * ```js
 * import { abelianInvariants, parseGroup } from "@galoisjs/perm-groups";
 *
 * console.log(abelianInvariants(parseGroup("C12 x S3"))); // [ 2n, 3n, 4n ]
 * ```
 */
export function abelianInvariants(G: PermGroup): bigint[] {
  const natural = naturalGiant(checkGroup(G));
  if (natural) return natural.giant === "symmetric" ? [2n] : [];
  return invariantFactors(G, derivedSubgroup(G))
    .flatMap((factor) => primesOfOrder(factor).map((p) => primePart(factor, p)))
    .sort((a, b) => Number(a - b));
}
