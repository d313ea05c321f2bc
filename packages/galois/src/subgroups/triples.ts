import {
  colouringStabiliser,
  derivedSeries,
  generatorsOf,
  identity,
  PermGroup,
} from "@galoisjs/perm-groups";
import { factorial } from "@galoisjs/polys/integers";

/**
 * A sign on the ordered triples of distinct points, which tells the two orbits of a perfect group
 * apart. For PSL(2,q) it is the quadratic character of (a - b)(b - c)(c - a).
 */
export interface TripleSigns {
  /** At (i n + j) n + k, and 0 if a point repeats. */
  readonly signs: Int8Array;
  /** All that keep the signs in the group above, or with `isTwisted`, keep or negate them. */
  readonly subgroup: PermGroup;
  readonly isTwisted: boolean;
}

const known = new WeakMap<PermGroup, WeakMap<PermGroup, TripleSigns | null>>();

/** The signs that `group` keeps or negates, where they cut a group out of Sn or An. */
export function tripleSigns(above: PermGroup, group: PermGroup): TripleSigns | null {
  const n = group.degree;
  const isDoublyTransitive = group.order() % BigInt(n * (n - 1)) === 0n && group.isPrimitive();
  if (!isDoublyTransitive || 2n * above.order() < factorial(n)) return null;
  const inside = known.get(above) ?? new WeakMap<PermGroup, TripleSigns | null>();
  known.set(above, inside);
  if (!inside.has(group)) inside.set(group, find(above, group));
  return inside.get(group) ?? null;
}

function find(above: PermGroup, group: PermGroup): TripleSigns | null {
  const n = group.degree;
  const signs = signsOf(derivedSeries(group).at(-1) as PermGroup);
  if (!signs) return null;
  const atFirst = identity(n).map((j) => identity(n).map((k) => 1 + signs[j * n + k]));
  const keeping = colouringStabiliser(above.stabiliser(0), atFirst);
  if (!keeping.isSubgroupOf(group))
    return find(above, new PermGroup(n, [...generatorsOf(group), ...generatorsOf(keeping)]));
  const isTwisted = generatorsOf(group).some((g) => signs[(g[0] * n + g[1]) * n + g[2]] < 0);
  return { signs, subgroup: group, isTwisted };
}

/** 1 on the orbit of (0, 1, 2) and -1 on the other; null unless there are two, of one length. */
function signsOf(group: PermGroup): Int8Array | null {
  const n = group.degree;
  const signs = new Int8Array(n ** 3);
  const isOpen = (t: number): boolean =>
    signs[t] === 0 && new Set([t % n, Math.floor(t / n) % n, Math.floor(t / n / n)]).size === 3;
  const generators = generatorsOf(group);
  for (const sign of [1, -1]) {
    const orbit = [signs.findIndex((_, t) => isOpen(t))];
    signs[orbit[0]] = sign;
    for (const t of orbit) {
      for (const g of generators) {
        const image = (g[Math.floor(t / n / n)] * n + g[Math.floor(t / n) % n]) * n + g[t % n];
        if (signs[image] === 0) orbit.push(image);
        signs[image] = sign;
      }
    }
    if (2 * orbit.length !== n * (n - 1) * (n - 2)) return null;
  }
  return signs;
}
