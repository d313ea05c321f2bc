import type { PermGroup } from "@galoisjs/perm-groups";
import { setSystemStabiliser } from "@galoisjs/perm-groups";
import type { Ordering } from "../roots/ordering.js";
import type { Candidate } from "../subgroups/candidate.js";
import { type SetSystem, SetSystemSearch } from "../subgroups/find-sets.js";
import type { Node, Position } from "../subgroups/node.js";
import { proveBySets } from "./by-sets.js";
import { stepByTriples } from "./by-triples.js";
import type { Context } from "./context.js";
import type { Step } from "./step.js";

/** A family must be this much smaller than the candidate's own to be worth the change. */
const SAVING = 0.8;
/** With more sets than this for each point, signs on triples are the cheaper proof. */
const FEW_SETS = 4;

/** Kept where renumbering leaves the group above as it is, as it always does Sn and An. */
const searches = new WeakMap<Candidate, WeakMap<Node, Found | null>>();

interface Found {
  readonly sets: SetSystem;
  readonly subgroup: PermGroup;
}

/**
 * A group can be cheaper to prove than one above it: PSL(2,11) keeps 11 sets, and M11 needs 66.
 * `bottom` is where a descent without proofs from the candidate ends. This proves a small family
 * of its sets, or its signs on triples, and steps to their stabiliser.
 */
export function findShortCut(
  context: Context,
  candidate: Candidate,
  ordering: Ordering,
  bottom: Position,
  { sets, cost }: { sets: number; cost: number },
): Step | null {
  const { node } = bottom;
  if (node.group.order() === candidate.subgroup.order()) return null;
  const above = candidate.above.conjugate(ordering.map((root) => bottom.ordering.indexOf(root)));
  const isUnmoved = above.equals(candidate.above);
  const known = (isUnmoved && searches.get(candidate)) || new WeakMap<Node, Found | null>();
  const triples = stepByTriples(
    context,
    isUnmoved ? candidate.above : above,
    node.group,
    bottom.ordering,
  );
  const byTriples = triples && triples.cost < cost ? triples.prove : null;
  const limit = Math.min(Math.floor(SAVING * sets), byTriples ? FEW_SETS * above.degree : sets);
  if (!known.has(node)) known.set(node, search(above, node.group, candidate, limit));
  if (isUnmoved) searches.set(candidate, known);
  const found = known.get(node);
  if (!found) return byTriples?.() ?? null;
  const reason = proveBySets(context, { sets: found.sets, above, ordering: bottom.ordering });
  if (typeof reason === "string") return null;
  return { above, subgroup: found.subgroup, ordering: bottom.ordering, reason };
}

function search(
  above: PermGroup,
  bottom: PermGroup,
  candidate: Candidate,
  limit: number,
): Found | null {
  const sets = new SetSystemSearch(above, bottom).find(limit);
  const subgroup = sets && setSystemStabiliser(above, sets);
  return sets && subgroup && subgroup.order() < candidate.subgroup.order()
    ? { sets, subgroup }
    : null;
}
