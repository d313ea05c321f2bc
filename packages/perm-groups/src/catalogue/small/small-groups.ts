// The groups of order up to 255, as Besche, Eick and O'Brien number them.
import { InputError, LimitError } from "@galoisjs/polys";
import { checkGroup, groupOfOrder, type PermGroup } from "../../groups/group.js";
import { areIsomorphicTables } from "../../isomorphism/by-table.js";
import { type CayleyTable, cayleyTableOf } from "../../isomorphism/cayley.js";
import { Coloured } from "../../isomorphism/colours.js";
import { shown } from "../../permutations/perm.js";
import { searchTree } from "../tree.js";
import { shelfOf, smallTableFault } from "./load.js";
import { cook } from "./recipe.js";
import { MAX_SMALL_ORDER } from "./shelf.js";

/**
 * The number of groups of an order up to 255, up to isomorphism.
 *
 * @example
 * ```js
 * import { smallGroupCount } from "@galoisjs/perm-groups";
 *
 * console.log(smallGroupCount(128)); // 2328
 * ```
 */
export function smallGroupCount(order: number): number {
  if (!Number.isInteger(order) || order < 1)
    throw new InputError(`an order must be a positive integer, not ${shown(order)}`);
  if (order > MAX_SMALL_ORDER)
    throw new LimitError(`the table of small groups ends at order ${MAX_SMALL_ORDER}`);
  return shelfOf(order).count;
}

/** The regular action, on those of the generators that are needed, from the last. */
export function regularGroup(table: CayleyTable): PermGroup {
  const kept: number[] = [];
  const generators = table.generators
    .toReversed()
    .filter((g) => !table.span(kept).includes(g[0]) && kept.push(g[0]));
  return groupOfOrder(table.order, generators, BigInt(table.order));
}

/**
 * The group of this order and number, acting on its own elements.
 *
 * @example
 * ```js
 * import { describeGroup, smallGroup } from "@galoisjs/perm-groups";
 *
 * console.log(describeGroup(smallGroup(48, 29))); // GL(2,3)
 * ```
 */
export function smallGroup(order: number, number: number): PermGroup {
  const count = smallGroupCount(order);
  if (!Number.isInteger(number) || number < 1 || number > count) {
    const range = count === 1 ? `only ${order}.1` : `${order}.1 to ${order}.${count}`;
    throw new InputError(
      `there is no group ${order}.${shown(number)}: order ${order} has ${range}`,
    );
  }
  return regularGroup(cook(shelfOf(order).recipe(number)));
}

/**
 * The SmallGroup number of the group that `G` is isomorphic to, as "order.number"; null if the order
 * is past 255.
 *
 * @example
 * ```js
 * import { parseGroup, smallGroupId } from "@galoisjs/perm-groups";
 *
 * console.log(smallGroupId(parseGroup("8T8")), smallGroupId(parseGroup("S6"))); // 16.8 null
 * ```
 */
export function smallGroupId(G: PermGroup): string | null {
  if (checkGroup(G).order() > MAX_SMALL_ORDER) return null;
  const order = Number(G.order());
  const shelf = shelfOf(order);
  const given = new Coloured(cayleyTableOf(G));
  // The list is complete and fingerprints are invariants, so one of these is isomorphic to G.
  const numbers = searchTree(shelf.tree, (round) => given.fingerprint(round));
  const number = numbers.find(
    (k) => numbers.length === 1 || areIsomorphicTables(given, new Coloured(cook(shelf.recipe(k)))),
  );
  if (number === undefined) throw smallTableFault("does not fit this version");
  return `${order}.${number}`;
}
