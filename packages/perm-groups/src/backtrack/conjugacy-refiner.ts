import type { PermGroup } from "../groups/group.js";
import { StabiliserNode } from "../groups/stabiliser-tree.js";
import { type Orbitals, orbitalsOf } from "../orbits/orbitals.js";
import { orbitLeaders } from "../orbits/orbits.js";
import { identity, type Perm, permKey } from "../permutations/perm.js";
import { ORBITAL_DEGREE } from "./group-refiners.js";
import { mix, type Refiner } from "./refiner.js";

/** For solutions that permute the orbitals: each is coloured by its pairs, and colours them. */
function refineByOrbitals(
  { labels, count }: Orbitals,
  colours: Int32Array,
  sums: Int32Array,
  shades: Int32Array,
): void {
  const n = colours.length;
  shades.fill(1, 0, count);
  for (let i = 0, at = 0; i < n; i++) {
    const row = mix(colours[i] + 1) | 1;
    for (let j = 0; j < n; j++) shades[labels[at++]] += Math.imul(row, colours[j]);
  }
  for (let k = 0; k < count; k++) shades[k] = mix(shades[k]);
  for (let i = 0, at = 0; i < n; i++) {
    let sum = 0;
    for (let j = 0; j < n; j++) sum = (sum + Math.imul(shades[labels[at++]], colours[j])) | 0;
    sums[i] += mix(sum);
  }
}

/**
 * What is known of the conjugate of `probe`, an element of the left group: it lies in the coset
 * of `h` under `node`, the stabiliser of the points at which it is determined.
 */
interface Conjugate {
  readonly probe: Perm;
  readonly node: StabiliserNode;
  readonly h: Perm;
}

interface State {
  /** The stabiliser of the left points that are settled. */
  readonly leftNode: StabiliserNode;
  /** The stabilisers, on this side, of more and more of their images. */
  readonly path: readonly StabiliserNode[];
  /** The image of each left point, or -1. */
  readonly images: readonly number[];
  readonly conjugates: readonly Conjugate[];
}

/** The whole coset takes each orbit of the stabiliser to the same set: they colour each other. */
function refineByCoset(
  { leaders }: StabiliserNode,
  h: Perm,
  salt: number,
  colours: Int32Array,
  sums: Int32Array,
  shades: Int32Array,
): void {
  const n = colours.length;
  for (let i = 0; i < n; i++) shades[i] = salt;
  for (let i = 0; i < n; i++)
    shades[leaders[i]] += colours[i] + Math.imul(colours[h[i]], 0x3779b9b1);
  for (let i = 0; i < n; i++) {
    const shade = mix(shades[leaders[i]]);
    sums[i] += shade;
    sums[h[i]] += Math.imul(shade, 0x2c1b3c6d);
  }
}

/** Elements that generate the group of `node` together with the stabiliser of `point`. */
function probesAt(node: StabiliserNode, point: number): Perm[] {
  const probes: Perm[] = [];
  const { degree, perms: generators } = node.child(point).group;
  let reached = node.child(point).leaders;
  for (let other = 0; other < degree; other++) {
    if (node.leaders[other] !== node.leaders[point] || reached[other] === reached[point]) continue;
    probes.push(node.carry(point, other));
    reached = orbitLeaders(degree, [...generators, ...probes]);
  }
  return probes;
}

/** Adds that the conjugate takes `from` to `to`, unless one is unknown (-1). Null if it cannot. */
function narrowed(known: Conjugate, from: number, to: number): Conjugate | null {
  if (from < 0 || to < 0) return known;
  const { probe, node } = known;
  if (!node.moves[from]) return known.h[from] === to ? known : null;
  const h = node.agreeing(known.h, from, to);
  return h ? { probe, node: node.child(from), h } : null;
}

/** One of the two groups, with what its searches have learnt of it. */
export class ConjugacySide {
  readonly root: StabiliserNode;
  private orbitals: Orbitals | undefined;
  private readonly probes = new Map<string, Perm[]>();

  constructor(H: PermGroup) {
    this.root = new StabiliserNode(H);
  }

  /**
   * For solutions that conjugate the group of `left` to this one. They permute its orbitals
   * (Theissen's refinement), and the orbits of the stabilisers of corresponding points. Neither
   * can see a linear code in the kernel of a block action, so a `thorough` refiner also follows
   * the conjugates of strong generators, as far as they are determined.
   */
  refiner(left: ConjugacySide, thorough: boolean): Refiner {
    const { degree: n, perms: generators } = this.root.group;
    if (n <= ORBITAL_DEGREE) this.orbitals ??= orbitalsOf(n, generators);
    const { orbitals } = this;
    const shades = new Int32Array(Math.max(n, orbitals?.count ?? 0));
    const one = identity(n);
    const at = (state: State): Refiner => ({
      refine(colours, sums): void {
        const { path, conjugates } = state;
        if (orbitals) refineByOrbitals(orbitals, colours, sums, shades);
        for (let k = orbitals ? 1 : 0; k < path.length; k++) {
          refineByCoset(path[k], one, mix(k + 1), colours, sums, shades);
        }
        for (let k = 0; k < conjugates.length; k++) {
          refineByCoset(conjugates[k].node, conjugates[k].h, mix(-k - 1), colours, sums, shades);
        }
      },
      fix(from, to): Refiner | null {
        const path = state.path.slice();
        const images = state.images.slice();
        const conjugates = state.conjugates.slice();
        let { leftNode } = state;
        for (let k = 0; k < from.length; k++) {
          const node = path[path.length - 1];
          if (node.moves[to[k]] !== leftNode.moves[from[k]]) return null;
          if (node.moves[to[k]]) {
            const probes = thorough ? left.probesAt(leftNode, from[k]) : [];
            for (const probe of probes) conjugates.push({ probe, node, h: one });
            path.push(node.child(to[k]));
            leftNode = leftNode.child(from[k]);
          }
          images[from[k]] = to[k];
          for (let i = 0; i < conjugates.length; i++) {
            const { probe } = conjugates[i];
            const forward = narrowed(conjugates[i], to[k], images[probe[from[k]]]);
            const both = forward && narrowed(forward, images[probe.indexOf(from[k])], to[k]);
            if (!both) return null;
            conjugates[i] = both;
          }
        }
        return at({ leftNode, path, images, conjugates });
      },
    });
    const images = new Array<number>(n).fill(-1);
    return at({ leftNode: left.root, path: [this.root], images, conjugates: [] });
  }

  /** Kept by value, so that both sides get the same probes even if nodes are dropped. */
  private probesAt(node: StabiliserNode, point: number): Perm[] {
    const key = `${point}:${permKey(node.moves)}`;
    const probes = this.probes.get(key) ?? probesAt(node, point);
    this.probes.set(key, probes);
    return probes;
  }
}
