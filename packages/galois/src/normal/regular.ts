import { orbitsOf, type Perm } from "@galoisjs/perm-groups";
import type { ZPoly } from "@galoisjs/polys";
import type { RationalPlace } from "../fields/rationals/place.js";

/** Generators of the automorphisms of a Galois field, as a guess: on the roots of a place, and exactly. */
export interface Automorphisms {
  readonly place: RationalPlace;
  readonly perms: readonly Perm[];
  readonly numerators: readonly ZPoly[];
}

export const orbitCount = (n: number, perms: readonly Perm[]): number => orbitsOf(n, perms).length;

/**
 * Generators of the centraliser of a regular group, which is regular too. Each takes point 0 to a
 * point that the others do not reach. Null if the group is transitive but not regular.
 */
export function commuting(n: number, perms: readonly Perm[]): Perm[] | null {
  const found: Perm[] = [];
  for (let orbits = orbitsOf(n, found); orbits.length > 1; orbits = orbitsOf(n, found)) {
    const image = [orbits[1][0]];
    const reached = [0];
    for (const i of reached) {
      for (const g of perms) {
        if (image[g[i]] === undefined) reached.push(g[i]);
        else if (image[g[i]] !== g[image[i]]) return null;
        image[g[i]] = g[image[i]];
      }
    }
    found.push(image);
  }
  return found;
}
