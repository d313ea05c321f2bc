import { identity, multiply, type Perm, type PermGroup } from "@galoisjs/perm-groups";
import {
  chainOf,
  isYoung,
  labelStabiliser,
  orbitsOf,
  StabiliserNode,
} from "@galoisjs/perm-groups/internal";
import { checkpoint } from "@galoisjs/polys";

type Vector = readonly number[];

/** The nodes that a search visits before it pays to find the automorphisms of the vector. */
const PATIENCE = 24;

export function compareVectors(a: Vector, b: Vector): number {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
}

/** `w` with its entries sorted, descending, within each orbit. No image of it is greater. */
function ceilingOf(w: Vector, orbits: readonly Vector[]): number[] {
  const ceiling = w.slice();
  for (const orbit of orbits) {
    const entries = orbit.map((point) => w[point]).sort((a, b) => b - a);
    for (let k = 0; k < orbit.length; k++) ceiling[orbit[k]] = entries[k];
  }
  return ceiling;
}

const levelOrbits = new WeakMap<PermGroup, (readonly Vector[])[]>();

/** The orbits, but the fixed points, of one level of the group's chain. */
export function movedOrbits(G: PermGroup, level: number): readonly Vector[] {
  const known = levelOrbits.get(G) ?? [];
  levelOrbits.set(G, known);
  known[level] ??= orbitsOf(G.degree, chainOf(G).generators(level)).filter(
    ({ length }) => length > 1,
  );
  return known[level];
}

/**
 * The greatest image of `v`, at any degree; with `first`, any that is greater than `v`, if one is.
 * It is a branch and bound through the stabiliser chain, the highest ceiling first. Branches that
 * an automorphism of `v` exchanges have the same images, so only one of them is taken.
 */
export function greatestImage(G: PermGroup, v: Vector, first = false): number[] {
  if (isYoung(G)) return ceilingOf(v, G.orbits());
  const chain = chainOf(G);
  let best = v.slice();
  let nodes = 0;
  let automorphisms: StabiliserNode | undefined;

  /** The orbits of the automorphisms that fix the entries placed so far, once they are worth it. */
  function symmetries(level: number, s: Perm): readonly number[] | undefined {
    if (nodes <= PATIENCE) return undefined;
    automorphisms ??= new StabiliserNode(labelStabiliser(G, v));
    return chain.base.slice(0, level).reduce((node, point) => node.child(s[point]), automorphisms)
      .leaders;
  }

  /** Position i holds `v[s[i]]`. Returns whether to stop. */
  function search(level: number, s: Perm): boolean {
    if (++nodes % 256 === 0) checkpoint();
    const orbit = chain.orbit(level);
    const most = orbit.reduce((entry, point) => Math.max(entry, v[s[point]]), 0);
    const branches = orbit
      .filter((point) => v[s[point]] === most)
      .map((point) => {
        const t = multiply(chain.transversal(level, point) as Perm, s);
        const image = t.map((source) => v[source]);
        return { source: s[point], t, ceiling: ceilingOf(image, movedOrbits(G, level + 1)) };
      })
      .sort((a, b) => compareVectors(b.ceiling, a.ceiling));
    const taken: number[] = [];
    for (const { source, t, ceiling } of branches) {
      if (compareVectors(ceiling, best) <= 0) break;
      if (level + 1 === chain.base.length) {
        best = ceiling;
        return first;
      }
      const leaders = taken.length > 0 ? symmetries(level, s) : undefined;
      if (leaders && taken.some((other) => leaders[other] === leaders[source])) continue;
      taken.push(source);
      if (search(level + 1, t)) return true;
    }
    return false;
  }

  search(0, identity(G.degree));
  return best;
}
