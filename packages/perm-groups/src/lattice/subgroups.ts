import {
  type ControlOptions,
  checkOptions,
  checkpoint,
  InputError,
  LimitError,
  OPTION,
  withControl,
} from "@galoisjs/polys";
import { checkGroup, groupOfOrder, type PermGroup } from "../groups/group.js";
import { maximalSubgroups } from "../maximal/maximal-subgroups.js";
import { conjugate, type Perm, permKey } from "../permutations/perm.js";

export interface SubgroupLatticeOptions extends ControlOptions {
  /** With more subgroups than this, the call ends in a `LimitError`. The default is 100000. */
  readonly maxSubgroups?: number;
}

/** The elements are listed, and this bounds their number times the degree. */
const MAX_POINTS = 2n ** 25n;

export interface SubgroupNode {
  readonly group: PermGroup;
  /** The position of the first subgroup of its conjugacy class. */
  readonly representative: number;
  /** The positions of all its maximal subgroups. */
  readonly maximal: readonly number[];
}

/**
 * Every subgroup of `G`, with its conjugacy class and its maximal subgroups. `G` comes first, and
 * conjugates stand together.
 *
 * @example
 * ```js
 * import { subgroupLattice, symmetricGroup } from "@galoisjs/perm-groups";
 *
 * const lattice = subgroupLattice(symmetricGroup(4));
 * console.log(lattice.length, lattice[0].maximal.length); // 30 8
 * console.log(new Set(lattice.map((node) => node.representative)).size); // 11
 * ```
 */
export function subgroupLattice(
  G: PermGroup,
  options: SubgroupLatticeOptions = {},
): SubgroupNode[] {
  checkOptions("subgroupLattice", options, { maxSubgroups: OPTION.number }, arguments);
  checkGroup(G);
  const limit = options.maxSubgroups ?? 100_000;
  if (!(limit >= 1)) throw new InputError(`maxSubgroups must be 1 or more, not ${limit}`);
  return withControl(options, () => {
    if (G.order() * BigInt(G.degree) > MAX_POINTS) {
      throw new LimitError(
        `a lattice needs a group whose order times degree is at most ${MAX_POINTS}`,
      );
    }
    const nodes = allSubgroups(G, limit);
    if (nodes) return nodes;
    throw new LimitError(`the group has more than ${limit} subgroups; raise maxSubgroups`);
  });
}

/**
 * Every subgroup of a small group, the whole group first; null if there are more than `limit`.
 * Maximal subgroups are computed for one group in each class, and conjugation gives the rest.
 */
export function allSubgroups(G: PermGroup, limit: number): SubgroupNode[] | null {
  const elements = [...G.elements()];
  const positions = new Map(elements.map((g, i) => [permKey(g), i]));
  const positionOf = (g: Perm): number => positions.get(permKey(g)) ?? -1;
  const actionOf = (s: Perm): number[] => elements.map((g) => positionOf(conjugate(g, s)));
  const actions = G.perms.map(actionOf);
  const keyOf = (members: readonly number[]): string => `${Uint32Array.from(members).sort()}`;

  interface Entry {
    readonly group: PermGroup;
    readonly members: readonly number[];
    readonly representative: number;
    /** It is the conjugate of an earlier entry by a generator of G. */
    readonly origin?: { readonly entry: number; readonly generator: number };
    /** Its conjugate by each generator of G. */
    readonly images: number[];
  }
  const entries: Entry[] = [];
  const known = new Map<string, number>();

  /** The position of a subgroup, after its whole class is entered if it is new. */
  const enter = (group: PermGroup, members: readonly number[]): number => {
    const found = known.get(keyOf(members));
    if (found !== undefined) return found;
    const representative = entries.length;
    known.set(keyOf(members), entries.push({ group, members, representative, images: [] }) - 1);
    for (let entry = representative; entry < entries.length; entry++) {
      checkpoint();
      actions.forEach((action, generator) => {
        const image = entries[entry].members.map((i) => action[i]);
        const key = keyOf(image);
        if (!known.has(key)) {
          known.set(key, entries.length);
          const s = G.perms[generator];
          const generators = entries[entry].group.perms.map((g) => conjugate(g, s));
          entries.push({
            group: groupOfOrder(G.degree, generators, group.order()),
            members: image,
            representative,
            origin: { entry, generator },
            images: [],
          });
        }
        entries[entry].images.push(known.get(key) ?? -1);
      });
    }
    return representative;
  };

  const maximalOf = (H: PermGroup): number[] => {
    const found = new Set(
      maximalSubgroups(H).map((M) => enter(M, [...M.elements()].map(positionOf))),
    );
    const own = H.perms.map(actionOf);
    for (const position of found) {
      for (const action of own) {
        found.add(known.get(keyOf(entries[position].members.map((i) => action[i]))) ?? -1);
      }
    }
    return [...found];
  };

  enter(G, [...positions.values()]);
  const nodes: SubgroupNode[] = [];
  for (const { group, representative, origin } of entries) {
    if (entries.length > limit) return null;
    const maximal = origin
      ? nodes[origin.entry].maximal.map((i) => entries[i].images[origin.generator])
      : maximalOf(group);
    nodes.push({ group, representative, maximal });
  }
  return nodes;
}
