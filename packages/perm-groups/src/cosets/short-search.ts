import { checkpoint } from "@galoisjs/polys";
import { chainOf, type PermGroup } from "../groups/group.js";
import { StabiliserNode } from "../groups/stabiliser-tree.js";
import { isYoung } from "../groups/standard.js";
import { orbitLeaders } from "../orbits/orbits.js";
import { cycles, identity, multiply, type Perm } from "../permutations/perm.js";

const trees = new WeakMap<PermGroup, StabiliserNode>();

/** The cycles of phi, fixed points too. The longest come first, as they constrain the most. */
function longestFirst(phi: Perm): number[][] {
  const fixed = phi.filter((image, point) => image === point).map((point) => [point]);
  return [...cycles(phi).sort((a, b) => b.length - a.length), ...fixed];
}

/**
 * Calls `found` with one s for each coset Hs in G with s phi s^-1 in H, without listing the others.
 *
 * It chooses t = s^-1 point by point along the cycles of phi, and keeps a prefix only if
 *  - some element of G has it;
 *  - each image is the least of its orbit under the stabiliser in H of the earlier images, which
 *    holds for exactly one t of each coset tH;
 *  - some element of H agrees with as much of t^-1 phi t as the prefix determines.
 * Each condition is necessary for a prefix, and together they are sufficient for a whole t.
 */
export function searchShortCosets(
  G: PermGroup,
  H: PermGroup,
  phi: Perm,
  found: (s: Perm) => void,
): void {
  const n = G.degree;
  const phiCycles = longestFirst(phi);
  const points = phiCycles.flat();
  const chain = isYoung(G) ? undefined : chainOf(G, points);
  const orbitInG = orbitLeaders(n, G.perms);
  const s = new Array<number>(n).fill(-1);
  const unplaced = new Array<number>(n + 1).fill(0);
  for (const cycle of phiCycles) unplaced[cycle.length]++;
  let steps = 0;

  /** Whether the cycles that every element of the coset `node` h has are still to be had in phi. */
  function cyclesFit(node: StabiliserNode, h: Perm, longest: number): boolean {
    const spare = unplaced.slice(0, longest + 1);
    for (let start = 0; start < n; start++) {
      if (s[start] >= 0 || node.moves[start]) continue;
      let length = 1;
      let at = h[start];
      for (; at > start && !node.moves[at] && length <= longest; at = h[at]) length++;
      if (length > longest || (at === start && spare[length]-- === 0)) return false;
    }
    return true;
  }

  /**
   * Chooses the image of `points[depth]`, at `offset` in cycle number `index`, whose first and
   * latest images are `first` and `last`. The inverse of `g` is in G and has the prefix. `node`
   * is the stabiliser of the images before `last`, or of all when a cycle starts, and `node` h
   * is the set of elements of H that agree so far.
   */
  function extend(
    depth: number,
    index: number,
    offset: number,
    first: number,
    last: number,
    g: Perm,
    node: StabiliserNode,
    h: Perm,
  ): void {
    if (depth === n) {
      found(s.slice());
      return;
    }
    if (++steps % 4096 === 0) checkpoint();
    const { length } = phiCycles[index];
    if (offset === 0 && !cyclesFit(node, h, length)) return;
    const point = points[depth];
    const below = offset === 0 ? node : node.child(last);
    for (let source = 0; source < n; source++) {
      if (offset > 0 && node.leaders[source] !== node.leaders[last]) continue;
      const image = h[source];
      if (s[image] >= 0 || below.leaders[image] !== image) continue;
      if (orbitInG[image] !== orbitInG[point]) continue;
      let nextG = g;
      if (chain && g[image] !== point) {
        const u = chain.inverseTransversal(depth, g[image]);
        if (!u) continue;
        nextG = multiply(g, u);
      }
      const nextH = offset === 0 ? h : (node.agreeing(h, last, image) as Perm);
      const start = offset === 0 ? image : first;
      s[image] = point;
      if (offset + 1 < length) {
        extend(depth + 1, index, offset + 1, start, image, nextG, below, nextH);
      } else {
        const closed = below.agreeing(nextH, image, start);
        unplaced[length]--;
        if (closed) extend(depth + 1, index + 1, 0, -1, -1, nextG, below.child(image), closed);
        unplaced[length]++;
      }
      s[image] = -1;
    }
  }

  const root = trees.get(H) ?? new StabiliserNode(H);
  trees.set(H, root);
  extend(0, 0, 0, -1, -1, identity(n), root, identity(n));
}
