import { chainOf, type PermGroup } from "../../groups/group.js";
import { orbitsOf } from "../../orbits/orbits.js";
import type { Perm } from "../../permutations/perm.js";
import { mix } from "./hash.js";

/** The hash of the cycles of `a` then `b`, each with the colours of its steps. */
function elementType(n: number, a: Uint8Array, at: number, b: Perm, colours: Int32Array): number {
  let unseen = ~(-1 << n);
  let type = 0;
  while (unseen !== 0) {
    let steps = 0;
    for (let i = 31 - Math.clz32(unseen); (unseen >> i) & 1; ) {
      const j = a[at + b[i]];
      unseen ^= 1 << i;
      steps = (steps + colours[n * i + j]) | 0;
      i = j;
    }
    type = (type + Math.imul(steps ^ (steps >>> 15), steps | 1)) | 0;
  }
  return mix(0, type);
}

/**
 * The hash of the multiset of coloured cycle types in `H`, which must preserve `colours`. Elements
 * that take the first base point into one orbit of its stabiliser are conjugate in batches, so
 * one batch is listed for each orbit. The degree is at most 31.
 */
export function census(H: PermGroup, colours: Int32Array): number {
  const n = H.degree;
  const chain = chainOf(H);
  const depth = chain.base.length;
  if (depth === 0) return 0;
  const transversals = chain.base.map((_, level) =>
    level === 0 ? [] : chain.orbit(level).map((point) => chain.transversal(level, point) as Perm),
  );
  const products = new Uint8Array(n * depth);
  const sumBelow = (level: number): number => {
    const at = n * (level - 1);
    let sum = 0;
    for (const u of transversals[level]) {
      if (level === depth - 1) {
        sum = (sum + elementType(n, products, at, u, colours)) | 0;
        continue;
      }
      for (let i = 0; i < n; i++) products[at + n + i] = products[at + u[i]];
      sum = (sum + sumBelow(level + 1)) | 0;
    }
    return sum;
  };
  const one = chain.transversal(0, chain.base[0]) as Perm;
  let total = 0;
  for (const orbit of orbitsOf(n, chain.generators(1))) {
    const u = chain.transversal(0, orbit[0]);
    if (!u) continue;
    products.set(u);
    const batch = depth === 1 ? elementType(n, products, 0, one, colours) : sumBelow(1);
    total = (total + Math.imul(batch, orbit.length)) | 0;
  }
  return total;
}
