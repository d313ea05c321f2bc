import type { Perm } from "@galoisjs/perm-groups";
import type { ZPoly } from "@galoisjs/polys";
import { once } from "@galoisjs/polys";
import type { RationalPlace } from "../fields/rationals/place.js";
import { ResidueRoots } from "../stem/at-place.js";
import { centralPower } from "../stem/frobenius.js";
import type { Stem } from "../stem/stem.js";
import { cycleTypes } from "./primes.js";
import { type Automorphisms, orbitCount } from "./regular.js";

/** In an abelian group every Frobenius is central, and so is an automorphism. */
export function abelianAutomorphisms(stem: Stem, place: () => RationalPlace): Automorphisms | null {
  const n = stem.degree;
  const roots = once(() => new ResidueRoots(stem, place()));
  const perms: Perm[] = [];
  const numerators: ZPoly[] = [];
  let longest = 2;
  for (const { p, type, seen } of cycleTypes(stem, n)) {
    // The elements of the largest order generate the group, and take few lifts to do it.
    longest = Math.max(longest, type[0]);
    if (type[0] < longest || (seen < 4 && type[0] < n)) continue;
    const numerator = centralPower(stem, { p, order: type[0] }, 1);
    const perm = numerator && roots().automorphism(numerator);
    if (!perm) return null;
    const orbits = orbitCount(n, [...perms, perm]);
    if (orbits === orbitCount(n, perms)) continue;
    perms.push(perm);
    numerators.push(numerator);
    if (orbits === 1) return { place: place(), perms, numerators };
  }
  return null;
}
