// The shortcut for p-groups. All their maximal subgroups are normal, and contain the Frattini subgroup
// G'G^p, so one normal closure takes the place of the chief series.
import { primeDivisors } from "@galoisjs/polys/integers";
import { transpose } from "@galoisjs/polys/linear";
import { closeUnderConjugation } from "../chains/derived.js";
import { ChainBuilder } from "../groups/builder.js";
import { chainOf, type PermGroup } from "../groups/group.js";
import { commutator, cycleType, multiply, type Perm, power } from "../permutations/perm.js";

function isPowerOf(p: bigint, n: bigint): boolean {
  let rest = n;
  while (rest % p === 0n) rest /= p;
  return rest === 1n;
}

/** On more points, chains cost more than the chief series does. */
const MAX_DEGREE = 256;

/** The prime p if the shortcut applies to `G`, as a p-group that is not trivial; otherwise null. */
export function shortcutPrime(G: PermGroup): number | null {
  if (G.degree > MAX_DEGREE) return null;
  const lengths = new Set(G.orbits().map((orbit) => orbit.length));
  const [p] = primeDivisors(Math.max(...lengths, 1));
  if (p === undefined) return null;
  if (G.known.order === undefined) {
    // Most groups give themselves away without a chain.
    let product: Perm | undefined;
    for (const g of G.perms) {
      product = product ? multiply(product, g) : g;
      for (const length of [...cycleType(g), ...cycleType(product)]) lengths.add(length);
    }
    if (![...lengths].every((length) => isPowerOf(BigInt(p), BigInt(length)))) return null;
  }
  return isPowerOf(BigInt(p), G.order()) ? p : null;
}

/** A basis of Hom(G, Z/p), by values on the generators. */
export function frattiniCharacters(G: PermGroup, p: number): number[][] {
  const { perms: generators } = G;
  const builder = new ChainBuilder(G.degree);
  for (const [i, g] of generators.entries()) {
    builder.add(p === 2 ? multiply(g, g) : power(g, p));
    for (let j = 0; j < i; j++) builder.add(commutator(g, generators[j]));
  }
  closeUnderConjugation(builder, generators);

  // The generators that are independent modulo the Frattini subgroup, each with the group before it.
  const basis: { element: Perm; before: PermGroup }[] = [];
  const coordinates = generators.map((g) => {
    const row = generators.map(() => 0);
    if (!builder.contains(g)) {
      row[basis.push({ element: g, before: builder.toGroup() }) - 1] = 1;
      builder.add(g);
      return row;
    }
    let rest = g;
    for (let i = basis.length - 1; i >= 0; i--) {
      while (!chainOf(basis[i].before).contains(rest)) {
        rest = multiply(rest, basis[i].element);
        row[i] = (row[i] + p - 1) % p;
      }
    }
    return row;
  });
  return transpose(coordinates).slice(0, basis.length);
}
