import type { StabiliserChain } from "../chains/chain.js";
import { chainOf, groupOfOrder, type PermGroup } from "../groups/group.js";
import { orbitLeaders } from "../orbits/orbits.js";
import { type Perm, permKey } from "../permutations/perm.js";

/** The nodes of a tree are dropped when their number times the degree squared passes this. */
const CAPACITY = 2 ** 22;

/**
 * The pointwise stabilisers of a group, built on demand. A stabiliser is determined by the points
 * that it fixes, so sequences that fix the same points share a node.
 */
export class StabiliserNode {
  /** For each point, the least point of its orbit. */
  readonly leaders: readonly number[];
  readonly fixes: readonly boolean[];
  private readonly group: PermGroup;
  private readonly nodes: Map<string, StabiliserNode>;
  private edges: { chain: StabiliserChain; child: StabiliserNode }[] = [];

  constructor(group: PermGroup, nodes = new Map<string, StabiliserNode>()) {
    this.group = group;
    this.nodes = nodes;
    this.leaders = orbitLeaders(group.degree, group.generators);
    this.fixes = this.leaders.map((_, point) => group.generators.every((g) => g[point] === point));
  }

  /** The stabiliser of one more point. */
  child(point: number): StabiliserNode {
    return this.fixes[point] ? this : this.edge(point).child;
  }

  /** An element that takes `from` to `to`, another point of its orbit. */
  carry(from: number, to: number): Perm {
    return this.edge(from).chain.transversal(0, to) as Perm;
  }

  private edge(point: number): { chain: StabiliserChain; child: StabiliserNode } {
    const known = this.edges[point];
    if (known) return known;
    const { degree } = this.group;
    const chain = chainOf(this.group, [point]);
    const fresh = new StabiliserNode(
      groupOfOrder(degree, chain.generators(1), chain.order(1)),
      this.nodes,
    );
    const key = permKey(fresh.fixes.map(Number));
    const child = this.nodes.get(key) ?? fresh;
    if (this.nodes.size * degree * degree > CAPACITY) {
      for (const node of this.nodes.values()) node.edges = [];
      this.nodes.clear();
    }
    this.nodes.set(key, child);
    this.edges[point] = { chain, child };
    return this.edges[point];
  }
}
