import type { Program } from "@galoisjs/polys";
import type { Pair } from "../pairs/pair.js";
import { buildProgram } from "../programs/builder.js";
import { hornerSum } from "../programs/horner.js";
import { enclosingOrbital, newOrbitals, type Orbital, twoSetsOf } from "../structure/orbitals.js";

/** The sum of x_a^exponent x_b over some pairs. Horner's rule needs one product for each a. */
export function pairSum(pairs: readonly [number, number][], exponent: number): Program {
  return buildProgram((builder) => {
    const terms = pairs.map(([a, b]) => ({
      factors: [builder.power(builder.variable(a), exponent), builder.variable(b)],
    }));
    return hornerSum(builder, terms, 1);
  });
}

/** A new orbit on 2-sets (Elsenhans, 7.1), or failing that on ordered pairs, and its sum. */
export function* twoSets({ G, H }: Pair): Iterable<Program> {
  const setCount = ({ codes, symmetric }: Orbital): number => codes.length / (symmetric ? 2 : 1);
  const fresh = newOrbitals(G, H);
  const onSets = fresh.find(
    (orbital) => setCount(orbital) < setCount(enclosingOrbital(G, orbital)),
  );
  if (fresh.length > 0) yield pairSum(twoSetsOf(onSets ?? fresh[0], G.degree), onSets ? 1 : 2);
}
