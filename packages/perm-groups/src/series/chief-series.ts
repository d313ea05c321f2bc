import { checkGroup, groupOfOrder, type PermGroup } from "../groups/group.js";
import { presentationOf, termGenerators } from "./presentation.js";

/**
 * Normal subgroups from `G` down to the trivial group, with no normal subgroup of `G` between two
 * neighbours. Throws a `LimitError` if a composition factor is past the table of simple groups.
 *
 * @example
 * ```js
 * import { chiefSeries, symmetricGroup } from "@galoisjs/perm-groups";
 *
 * console.log(chiefSeries(symmetricGroup(4)).map((N) => N.order())); // [ 24n, 12n, 4n, 1n ]
 * ```
 */
export function chiefSeries(G: PermGroup): PermGroup[] {
  checkGroup(G);
  const presentation = presentationOf(G);
  const series = [G];
  let { order } = presentation;
  for (const [i, factor] of presentation.factors.entries()) {
    order /= factor.order;
    series.push(groupOfOrder(G.degree, termGenerators(presentation, i + 1), order));
  }
  return series;
}
