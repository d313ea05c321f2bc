import { setOrbit } from "@galoisjs/perm-groups";
import type { Program } from "@galoisjs/polys";
import { monomialOrbitSum } from "../constructions/orbit-sum.js";
import type { Pair } from "../pairs/pair.js";

/**
 * For PGL(2,q) <= H < G <= PΓL(2,q) on the projective line (Wadas, section 5). Call three points
 * infinity, 0 and 1: a fourth point is then a cross-ratio, their stabiliser is a group of field
 * automorphisms, and the orbit of the four under PGL(2,q) is all quadruples with that cross-ratio.
 * For a cross-ratio with more conjugates under G than under H, the sum of a b^2 c^3 d^4 over the
 * orbit is an invariant (equation 5). Forgetting the order of the four, in whole or in part, gives a
 * lower degree and a shorter sum, where that still separates; so those come first.
 */
export function* crossRatio({ G, H, effort }: Pair): Iterable<Program> {
  const n = BigInt(G.degree);
  if (n < 5n) return;
  const [above, below] = [G, H].map((K) => K.stabiliser(0, 1, 2));
  if (H.order() !== below.order() * n * (n - 1n) * (n - 2n) || !above.isAbelian()) return;
  const ratios = below
    .orbits()
    .filter((orbit) => orbit.length < above.orbit(orbit[0]).length)
    .map(([point]) => point);

  const seen = new Set<string>();
  for (const d of ratios) {
    if (seen.has(`0,1,2,${d}`)) continue;
    for (const set of setOrbit(H, [0, 1, 2, d]) ?? []) if (set[2] === 2) seen.add(set.join());
    yield monomialOrbitSum(H, [0, 1, 2, d], effort);
  }
  for (const d of ratios) yield monomialOrbitSum(H, [0, 0, 1, 1, 2, d], effort);
  for (const d of ratios) yield monomialOrbitSum(H, [0, 1, 1, 2, 2, 2, d, d, d, d], effort);
}
