import { Random } from "@galoisjs/polys";
import { ChainBuilder, fewGenerators } from "../../groups/builder.js";
import { chainOf, type PermGroup } from "../../groups/group.js";
import { isIdentity, multiply, type Perm, power } from "../../permutations/perm.js";

/** The stabiliser of a point on whose orbit the normal subgroup `N` is regular. */
export function stabiliserComplement(G: PermGroup, N: PermGroup): PermGroup | undefined {
  if (N.order() > G.degree) return undefined;
  const size = Number(N.order());
  const orbit = G.orbits().find(
    (orbit) => orbit.length === size && N.orbit(orbit[0]).length === size,
  );
  return orbit && G.stabiliser(orbit[0]);
}

/**
 * A complement to `N` that holds `start`, if a seeded search finds one: it corrects generators of
 * G modulo N, one after another, by random elements of N. Failure proves nothing.
 */
export function searchComplement(
  G: PermGroup,
  N: PermGroup,
  tries: number,
  start?: PermGroup,
): PermGroup | undefined {
  const rng = new Random();
  const span = new ChainBuilder(N);
  for (const g of start?.perms ?? []) span.add(g);
  if (start && span.order() !== N.order() * start.order()) return undefined;
  const steps: { g: Perm; exponent: number; order: bigint }[] = [];
  for (const g of fewGenerators(G).perms) {
    if (!span.add(g)) continue;
    let exponent = 1;
    for (let h = g; !chainOf(N).contains(h); h = multiply(h, g)) exponent++;
    steps.push({ g, exponent, order: span.order() / N.order() });
  }
  const found: PermGroup[] = [];
  for (let spent = 0, failures = 0; found.length < steps.length; ) {
    if (spent >= tries) return undefined;
    const { g, exponent, order } = steps[found.length];
    const lift = multiply(g, N.random(rng));
    spent += 0.25;
    if (isIdentity(power(lift, exponent))) {
      spent++;
      const builder = new ChainBuilder(found.at(-1) ?? start ?? G.degree);
      builder.add(lift);
      if (builder.order() === order) {
        found.push(builder.toGroup());
        failures = 0;
        continue;
      }
    }
    if (++failures % 12 === 0) found.length = 0;
  }
  return found.at(-1) ?? start;
}
