// Every subgroup is the end of a chain of maximal subgroups, so the classes are found from the top.
import { checkOptions, checkpoint, LimitError, OPTION, withControl } from "@galoisjs/polys";
import { checkGroup, type PermGroup } from "../groups/group.js";
import { joinOrder } from "../groups/join.js";
import { maximalSubgroups } from "../maximal/maximal-subgroups.js";
import { chiefSeries } from "../series/chief-series.js";
import { ClassSet } from "./class-set.js";
import { Limit, type ListOptions } from "./limit.js";
import { byOrder, primesOfOrder, subspaceCount } from "./orders.js";
import { elementaryQuotient } from "./section.js";
import { sylowSubgroup } from "./sylow.js";

/** It admits M24, with 1,529 classes, and S11, with 3,094; S12 has 10,723. */
const LARGEST_ORDER = 250_000_000n;

/**
 * One subgroup from each conjugacy class, by ascending order. The `limit` on their number is 10,000
 * by default. Unless it is given, the order of `G` must also be at most 250,000,000.
 *
 * @example
 * ```js
 * import { subgroupClasses, symmetricGroup } from "@galoisjs/perm-groups";
 *
 * console.log(subgroupClasses(symmetricGroup(4)).map((H) => H.order()).join()); // 1,2,2,3,4,4,4,6,8,12,24
 * ```
 */
export function subgroupClasses(G: PermGroup, options: ListOptions = {}): PermGroup[] {
  checkOptions("subgroupClasses", options, { limit: OPTION.number }, arguments);
  const limit = new Limit("classes of subgroups", options, 10_000, checkGroup(G).degree);
  return withControl(options, () => {
    if (options.limit === undefined && G.order() > LARGEST_ORDER) {
      throw new LimitError(
        `the order ${G.order()} is past the limit of ${LARGEST_ORDER} for classes of subgroups`,
      );
    }
    // The subspaces of an elementary quotient of P are subgroups, with at most |G : P| conjugates.
    for (const p of primesOfOrder(G.order())) {
      const P = sylowSubgroup(G, p);
      const rank = elementaryQuotient(P, p).basis.length;
      limit.check(subspaceCount(rank, p) / Number(G.order() / P.order()));
    }
    return classesWith(G, () => true, limit).sort(byOrder);
  });
}

/** The classes of subgroups with a property, which every group above such a one must have too. */
export function classesWith(
  G: PermGroup,
  holds: (H: PermGroup) => boolean,
  limit: Limit,
): PermGroup[] {
  const known = new ClassSet(G);
  const classes = holds(G) ? [G] : [];
  const terms = chiefSeries(G).toReversed();
  for (const H of classes) {
    // A subgroup M is maximal in some H inside MN, for the least term N of the series that is not
    // inside M. So it is enough to take those M that, with the least term not inside H, cover H.
    const N = terms.find((term) => !term.isSubgroupOf(H)) ?? G;
    const covered = joinOrder(N, H);
    if (covered === N.order() * H.order()) continue;
    for (const M of maximalSubgroups(H)) {
      checkpoint();
      if (!holds(M) || joinOrder(N, M) < covered) continue;
      if (known.add(M)) limit.check(classes.push(M));
    }
  }
  return classes;
}
