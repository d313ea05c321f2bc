import { checkOptions, OPTION, withControl } from "@galoisjs/polys";
import { checkGroup, PermGroup } from "../../groups/group.js";
import { isIsomorphic } from "../../isomorphism/is-isomorphic.js";
import { isomorphicSubgroups, subgroupsOfOrder } from "../../isomorphism/subgroups.js";
import type { ListOptions } from "../../structure/limit.js";
import { describeGroup } from "../describe.js";
import { bearersOf, spelling, UndeterminedError } from "./bearers.js";
import { readText } from "./parse.js";
import type { Name } from "./products.js";

function determined(name: Name): PermGroup | undefined {
  try {
    return name.group();
  } catch (error) {
    if (error instanceof UndeterminedError) return undefined;
    throw error;
  }
}

/**
 * As `isomorphicSubgroups`, for a group given as text. The name of an extension need not determine a
 * group: it fits each subgroup that we print by it, or that is isomorphic to a group that we do.
 *
 * @example
 * ```js
 * import { parseGroup, subgroupsNamed } from "@galoisjs/perm-groups";
 *
 * console.log(subgroupsNamed(parseGroup("A6"), "C3^2 : C4").map((H) => H.order())); // [ 36n ]
 * ```
 */
export function subgroupsNamed(G: PermGroup, name: string, options: ListOptions = {}): PermGroup[] {
  checkOptions("subgroupsNamed", options, { limit: OPTION.number }, arguments);
  checkGroup(G);
  const { limit } = options;
  return withControl(options, () => {
    const read = readText(name);
    if (read instanceof PermGroup) return isomorphicSubgroups(G, read, { limit });
    if (!read.hasExtension) return isomorphicSubgroups(G, read.group(), { limit });
    const order = read.order();
    const subgroups = subgroupsOfOrder(G, order, { limit });
    if (subgroups.length === 0) return [];
    const printed = subgroups.filter((K) => spelling(describeGroup(K)) === spelling(read.text));
    const bearers = bearersOf(read.text, order).map(({ group }) => group());
    const models = [...printed, ...bearers, determined(read)];
    return subgroups.filter((K) => models.some((model) => model && isIsomorphic(K, model)));
  });
}
