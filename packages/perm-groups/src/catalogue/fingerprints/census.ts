import { chainOf, type PermGroup } from "../../groups/group.js";
import { orbitsOf } from "../../orbits/orbits.js";
import { multiply, type Perm } from "../../permutations/perm.js";
import { mix } from "./hash.js";

/** The hash of the cycles of `g`, each with the colours of its steps. The degree is at most 31. */
export function elementType(g: Perm, colours: Int32Array): number {
  const n = g.length;
  let unseen = ~(-1 << n);
  let type = 0;
  while (unseen !== 0) {
    let steps = 0;
    for (let i = 31 - Math.clz32(unseen); (unseen >> i) & 1; i = g[i]) {
      unseen ^= 1 << i;
      steps = (steps + colours[n * i + g[i]]) | 0;
    }
    type = (type + mix(1, steps)) | 0;
  }
  return mix(0, type);
}

/**
 * The hash of the multiset of element types in a transitive group that preserves `colours`. The
 * elements that take 0 to a point are conjugate to those that take it to any other point in the
 * same orbit of the stabiliser, so one such coset is listed for each orbit.
 */
export function census(G: PermGroup, colours: Int32Array): number {
  const chain = chainOf(G, [0]);
  const stabiliser = [...G.stabiliser(0).elements()];
  let total = 0;
  for (const orbit of orbitsOf(G.degree, chain.generators(1))) {
    const u = chain.transversal(0, orbit[0]) as Perm;
    for (const h of stabiliser) {
      total = (total + Math.imul(elementType(multiply(h, u), colours), orbit.length)) | 0;
    }
  }
  return total;
}
