import { actionOnPoints, identity, type Perm, stabiliserChain } from "@galoisjs/perm-groups";
import type { Program } from "@galoisjs/polys";
import type { Pair } from "../pairs/pair.js";
import { buildProgram } from "../programs/builder.js";

/**
 * Subdirect products (Elsenhans, 9.3), with a point stabiliser for U_1. If the stabilisers of a
 * point a in G and H differ on the other orbits, with an invariant I there, then the sum over the
 * orbit of a of (x_a I)^s separates: it is linear in the x_a, and I is a coefficient.
 */
export function* subdirectProduct(pair: Pair): Iterable<Program> {
  const { G, H } = pair;
  const orbits = H.orbits().filter((orbit) => orbit.length > 1);
  if (orbits.length < 2 || pair.bound <= 2 * G.degree) return;
  for (const orbit of orbits.sort((a, b) => a.length - b.length)) {
    const others = identity(G.degree).filter((point) => !G.orbit(orbit[0]).includes(point));
    const [above, below] = [G, H].map((K) => actionOnPoints(K.stabiliser(orbit[0]), others).image);
    if (above.order() === below.order()) continue;
    const inner = pair.separate(above, below, false);
    const chain = stabiliserChain(H, [orbit[0]]);
    yield buildProgram((builder) => {
      const terms = orbit.map((a) => {
        const s = chain.transversal(0, a) as Perm;
        const conjugate = builder.inline(inner, builder.variables(others.map((point) => s[point])));
        return builder.mul(builder.variable(a), conjugate);
      });
      return builder.sum(terms);
    });
  }
}
