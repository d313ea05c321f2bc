import type { PermGroup } from "@galoisjs/perm-groups";
import { orbitsOf } from "@galoisjs/perm-groups/internal";
import { perGroup } from "../strategy/pair.js";

/** The orbits of a group on ordered pairs of points; the pair (a, b) is the number a n + b. */
export interface Orbitals {
  readonly orbits: readonly (readonly number[])[];
  /** The position in `orbits` of each pair's orbit. */
  readonly colour: Int32Array;
}

/** The orbitals of the group that some permutations generate. */
export function orbitalsOf({
  degree: n,
  generators,
}: Pick<PermGroup, "degree" | "generators">): Orbitals {
  const onPairs = generators.map((g) => {
    const images = new Array<number>(n * n);
    for (let a = 0; a < n; a++) for (let b = 0; b < n; b++) images[a * n + b] = g[a] * n + g[b];
    return images;
  });
  const orbits = orbitsOf(n * n, onPairs);
  const colour = new Int32Array(n * n);
  orbits.forEach((orbit, i) => {
    for (const pair of orbit) colour[pair] = i;
  });
  return { orbits, colour };
}

export const orbitals: (G: PermGroup) => Orbitals = /* @__PURE__ */ perGroup(orbitalsOf);

/** The orbits of H on pairs of distinct points that are not orbits of G, the shortest first. */
export function newOrbitals(G: PermGroup, H: PermGroup): (readonly number[])[] {
  const coarse = orbitals(G);
  const isNew = (orbit: readonly number[]): boolean =>
    orbit[0] % (G.degree + 1) !== 0 && orbit.length < coarse.orbits[coarse.colour[orbit[0]]].length;
  return orbitals(H)
    .orbits.filter(isNew)
    .sort((a, b) => a.length - b.length);
}
