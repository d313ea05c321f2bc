import type { Program } from "@galoisjs/polys/internal";
import { buildProgram } from "../programs/builder.js";
import { hornerSum } from "../programs/horner.js";
import type { Pair } from "../strategy/pair.js";
import { newOrbitals, orbitals } from "../structure/orbitals.js";

/**
 * A new orbit on 2-sets (Elsenhans, 7.1): the sum of x_a x_b over it. Failing that, a new orbit on
 * ordered pairs: the sum of x_a^2 x_b. Horner's rule needs one product for each a.
 */
export function* twoSets({ G, H }: Pair): Iterable<Program> {
  const n = G.degree;
  const fresh = newOrbitals(G, H);
  const setCount = (K: typeof G, pair: number): number => {
    const { orbits, colour } = orbitals(K);
    const symmetric = colour[pair] === colour[(pair % n) * n + Math.floor(pair / n)];
    return orbits[colour[pair]].length / (symmetric ? 2 : 1);
  };
  const onSets = fresh.find(([pair]) => setCount(H, pair) < setCount(G, pair));
  const orbit = onSets ?? fresh[0];
  if (!orbit) return;
  const symmetric = setCount(H, orbit[0]) < orbit.length;
  const pairs = orbit
    .map((pair) => [Math.floor(pair / n), pair % n])
    .filter(([a, b]) => !symmetric || a < b);
  yield buildProgram((builder) => {
    const terms = pairs.map(([a, b]) => ({
      factors: [builder.power(builder.variable(a), onSets ? 1 : 2), builder.variable(b)],
    }));
    return hornerSum(builder, terms, 1);
  });
}
