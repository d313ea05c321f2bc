import { checkpoint } from "@galoisjs/polys";
import { setImage } from "../orbits/orbits.js";
import { identity, type Perm, permKey } from "../permutations/perm.js";
import type { PermGroup } from "./group.js";

function imageMask(set: readonly number[], g: Perm): number {
  let mask = 0;
  for (let i = 0; i < set.length; i++) mask |= 1 << g[set[i]];
  return mask;
}

const imageKey = (set: readonly number[], g: Perm): string => permKey(setImage(set, g));

/** The images of a set, each ascending, the set first; null if there are more than `limit`. */
export function setOrbit(
  G: PermGroup,
  set: readonly number[],
  limit = Number.POSITIVE_INFINITY,
): number[][] | null {
  const orbit = [[...set].sort((a, b) => a - b)];
  const keyOf = G.degree <= 32 && new Set(set).size === set.length ? imageMask : imageKey;
  const seen = new Set([keyOf(orbit[0], identity(G.degree))]);
  for (let i = 0; i < orbit.length; i++) {
    if (orbit.length > limit) return null;
    if (i % 1024 === 1023) checkpoint();
    for (const g of G.perms) {
      if (seen.size < seen.add(keyOf(orbit[i], g)).size) orbit.push(setImage(orbit[i], g));
    }
  }
  return orbit;
}
