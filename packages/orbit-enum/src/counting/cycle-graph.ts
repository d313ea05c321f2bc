import { identity, type Perm, type PermGroup } from "@galoisjs/perm-groups";
import { chainOf, permKey, StabiliserNode } from "@galoisjs/perm-groups/internal";
import { checkpoint } from "@galoisjs/polys";

/** The elements that begin with certain cycles: the coset of `h` under their stabiliser. */
export interface State {
  readonly node: StabiliserNode;
  readonly h: Perm;
  readonly placed: readonly boolean[];
  edges?: readonly Edge[];
}

/** `weight` ways to go on with cycles of these lengths, to a later state or to the end. */
export interface Edge {
  readonly lengths: readonly number[];
  readonly next: State | undefined;
  weight: bigint;
}

type Visit = (weight: bigint, cycles: readonly (readonly number[])[], next?: State) => void;

/** A smaller coset is quicker to finish than to look up. */
const SHARED_ORDER = 200n;

/**
 * The cycle index of a group in compressed form: a graph with no loops whose paths, with their
 * weights, count the elements by cycle type.
 *
 * An element is chosen point by point along its cycles. The stabiliser of the points chosen so far
 * acts by conjugation on the ways to go on, so one way from each of its orbits stands for all.
 * When a cycle closes, what remains depends only on the coset's action on the other points, and
 * paths that agree in that meet. So wreath and direct products have few states, whatever their order.
 */
export class CycleGraph {
  readonly root: State;
  private readonly states = new Map<string, State>();

  constructor(G: PermGroup) {
    const placed = new Array<boolean>(G.degree).fill(false);
    this.root = { node: new StabiliserNode(G), h: identity(G.degree), placed };
  }

  edges(state: State): readonly Edge[] {
    if (state.edges) return state.edges;
    const merged = new Map<State | undefined, Map<string, Edge>>();
    this.expand(state, (weight, cycles, next) => {
      const lengths = cycles.map(({ length }) => length).sort((a, b) => a - b);
      const toNext = merged.get(next) ?? new Map<string, Edge>();
      const key = permKey(lengths);
      const edge = toNext.get(key) ?? { lengths, next, weight: 0n };
      edge.weight += weight;
      merged.set(next, toNext.set(key, edge));
    });
    state.edges = [...merged.values()].flatMap((toNext) => [...toNext.values()]);
    return state.edges;
  }

  /** Visits each way to go on from a state, with its actual cycles. */
  expand(state: State, visit: Visit): void {
    const placed = state.placed.slice();
    const n = placed.length;
    const cycles: number[][] = [];
    let steps = 0;

    const between = (node: StabiliserNode, h: Perm, weight: bigint): void => {
      const before = cycles.length;
      placeDetermined(node, h, placed, cycles);
      const start = nextStart(node, placed);
      if (start < 0) visit(weight, cycles);
      else if (before > 0 && node.moves[start] && node.group.order() > SHARED_ORDER) {
        visit(weight, cycles, this.stateOf(node, h, placed));
      } else {
        placed[start] = true;
        follow([start], node, h, weight);
        placed[start] = false;
      }
      while (cycles.length > before)
        for (const point of cycles.pop() as number[]) placed[point] = false;
    };

    /** `node` is the stabiliser of the placed points but the cycle's last. */
    const follow = (cycle: number[], node: StabiliserNode, h: Perm, weight: bigint): void => {
      if (++steps % 1024 === 0) checkpoint();
      const length = cycle.length;
      let last = cycle[length - 1];
      while (!node.moves[last] && h[last] !== cycle[0]) {
        last = h[last];
        cycle.push(last);
        placed[last] = true;
      }
      const close = (below: StabiliserNode, g: Perm): void => {
        cycles.push(cycle);
        between(below, g, weight);
        cycles.pop();
      };
      if (!node.moves[last]) close(node, h);
      else {
        const below = node.child(last);
        const sizes = orbitSizes(below);
        for (let source = 0; source < n; source++) {
          const image = h[source];
          if (node.leaders[source] !== node.leaders[last] || sizes[image] === 0) continue;
          const g = node.agreeing(h, last, image) as Perm;
          if (image === cycle[0]) {
            close(below, g);
            continue;
          }
          cycle.push(image);
          placed[image] = true;
          follow(cycle, below, g, weight * BigInt(sizes[image]));
          placed[cycle.pop() as number] = false;
        }
      }
      while (cycle.length > length) placed[cycle.pop() as number] = false;
    };

    between(state.node, state.h, 1n);
  }

  private stateOf(node: StabiliserNode, h: Perm, placed: readonly boolean[]): State {
    const least = chainOf(node.group).leastInCoset(h);
    const key = permKey(least.map((image, point) => (placed[point] ? h.length : image)));
    const state = this.states.get(key) ?? { node, h, placed: placed.slice() };
    this.states.set(key, state);
    return state;
  }
}

/** Places the cycles that lie among the fixed points of `node`: its whole coset has them. */
function placeDetermined(
  { moves }: StabiliserNode,
  h: Perm,
  placed: boolean[],
  cycles: number[][],
): void {
  for (let start = 0; start < h.length; start++) {
    if (placed[start] || moves[start]) continue;
    let at = h[start];
    while (at > start && !moves[at]) at = h[at];
    if (at !== start) continue;
    const cycle: number[] = [];
    for (; !placed[at]; at = h[at]) {
      placed[at] = true;
      cycle.push(at);
    }
    cycles.push(cycle);
  }
}

/** The length of each orbit at its least point, and 0 at the others. */
function orbitSizes({ leaders }: StabiliserNode): number[] {
  const sizes = new Array<number>(leaders.length).fill(0);
  for (const leader of leaders) sizes[leader]++;
  return sizes;
}

/** A point of a shortest orbit: that finishes one block or factor before another is begun. */
function nextStart(node: StabiliserNode, placed: readonly boolean[]): number {
  const fixed = placed.findIndex((done, point) => !done && !node.moves[point]);
  if (fixed >= 0) return fixed;
  const sizes = orbitSizes(node);
  let start = -1;
  for (let point = 0; point < sizes.length; point++) {
    if (sizes[point] > 1 && (start < 0 || sizes[point] < sizes[start])) start = point;
  }
  return start;
}

const graphs = new WeakMap<PermGroup, CycleGraph>();

export function cycleGraphOf(G: PermGroup): CycleGraph {
  const graph = graphs.get(G) ?? new CycleGraph(G);
  graphs.set(G, graph);
  return graph;
}
