import {
  conjugatorToCatalogue,
  describeGroup,
  fewGenerators,
  identify,
  inverse,
  type PermGroup,
  transitiveGroup,
} from "@galoisjs/perm-groups";
import { once } from "@galoisjs/polys";
import type { Renumbered } from "../certificate/format.js";
import { type Ordering, reorder } from "../roots/ordering.js";
import type { Node, Position } from "../subgroups/node.js";
import type { Shown } from "./strategy.js";

/**
 * A group in the catalogue is shown as the catalogue's own copy, so that its generators do not
 * depend on the prime or the seed.
 */
export function show(group: PermGroup): Shown {
  const found = identify(group);
  const solvable = group.isSolvable();
  if (!found)
    return { group: fewGenerators(group), label: null, name: describeGroup(group), solvable };
  const { label, name, number } = found;
  return { group: transitiveGroup(group.degree, number), label, name, solvable };
}

/** A group whose numbering a theorem fixes. */
export function showAsItIs(group: PermGroup, solvable = group.isSolvable()): Shown {
  const found = identify(group);
  return {
    group,
    label: found?.label ?? null,
    name: found?.name ?? describeGroup(group),
    solvable,
  };
}

/**
 * For a group that a theorem gives in its own numbering, and that is shown as the catalogue's copy if
 * it has one: the shown ordering for one of the theorem's, and the fields that tell the checker.
 */
export function renumbering(
  group: () => PermGroup,
  { label }: Shown,
): { ordering(own: Ordering): Ordering; proof(): Renumbered } {
  const points = once(() => conjugatorToCatalogue(group()));
  return {
    ordering: (own) => (label ? reorder(inverse(points()), own) : own),
    proof: () => (label ? { points: points().map((point) => point + 1) } : {}),
  };
}

const byNode = new WeakMap<Node, Shown>();

export function showNode(node: Node): Shown {
  const shown = byNode.get(node) ?? show(node.group);
  byNode.set(node, shown);
  return shown;
}

/** Which root of the place each point of the shown group stands for. */
export function shownOrdering({ node, ordering }: Position): Ordering {
  if (node.number !== undefined || showNode(node).label === null) return ordering;
  return reorder(inverse(conjugatorToCatalogue(node.group)), ordering);
}
