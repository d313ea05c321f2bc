import type { StabiliserChain } from "../chains/chain.js";
import { orbitLeaders } from "../orbits/orbits.js";
import { multiply, type Perm, permKey } from "../permutations/perm.js";
import { chainOf, type PermGroup, subgroupAt } from "./group.js";

/** The nodes of a tree are dropped when their number times the degree squared passes this. */
const CAPACITY = 2 ** 22;

interface Edge {
  readonly chain: StabiliserChain;
  readonly child: StabiliserNode;
}

/**
 * The pointwise stabilisers of a group, built on demand. A stabiliser is determined by the points
 * that it fixes, so sequences that fix the same points share a node.
 */
export class StabiliserNode {
  readonly group: PermGroup;
  /** For each point, the least point of its orbit. */
  readonly leaders: readonly number[];
  /** For each point, 1 if the group moves it and otherwise 0. */
  readonly moves: readonly number[];
  private readonly nodes: Map<string, StabiliserNode>;
  private edges: (Edge | undefined)[];

  constructor(group: PermGroup, nodes = new Map<string, StabiliserNode>()) {
    const leaders = orbitLeaders(group.degree, group.perms);
    const moves = new Array<number>(group.degree).fill(0);
    for (let i = 0; i < moves.length; i++) if (leaders[i] !== i) moves[i] = moves[leaders[i]] = 1;
    this.group = group;
    this.leaders = leaders;
    this.moves = moves;
    this.nodes = nodes;
    this.edges = new Array(group.degree);
  }

  /** The stabiliser of one more point. */
  child(point: number): StabiliserNode {
    return this.moves[point] ? this.edge(point).child : this;
  }

  /** An element that takes `from` to `to`, another point of its orbit. */
  carry(from: number, to: number): Perm {
    return this.edge(from).chain.transversal(0, to) as Perm;
  }

  /** An element of the right coset of `h` that takes `from` to `to`, if there is one. */
  agreeing(h: Perm, from: number, to: number): Perm | undefined {
    if (h[from] === to) return h;
    const via = h.indexOf(to);
    return this.leaders[via] === this.leaders[from]
      ? multiply(this.carry(from, via), h)
      : undefined;
  }

  private edge(point: number): Edge {
    const known = this.edges[point];
    if (known) return known;
    const { degree } = this.group;
    const chain = chainOf(this.group, [point]);
    const fresh = new StabiliserNode(subgroupAt(chain, 1), this.nodes);
    const key = permKey(fresh.moves);
    const child = this.nodes.get(key) ?? fresh;
    if (this.nodes.size * degree * degree > CAPACITY) {
      for (const node of this.nodes.values()) node.edges = new Array(degree);
      this.nodes.clear();
    }
    this.nodes.set(key, child);
    const edge = { chain, child };
    this.edges[point] = edge;
    return edge;
  }
}
