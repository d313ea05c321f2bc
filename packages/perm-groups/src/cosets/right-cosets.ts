import { LimitError } from "@galoisjs/polys";
import { checkpoint } from "@galoisjs/polys/internal";
import { chainOf, checkSubgroup, type PermGroup } from "../groups/group.js";
import { identity, multiply, type Perm, permKey } from "../permutations/perm.js";

/** The most that index times degree may be when all cosets are listed. */
const MAX_ENTRIES = 100_000_000n;

/** The least element of each coset. */
export function enumerateCosets(G: PermGroup, H: PermGroup): Perm[] {
  checkSubgroup(G, H);
  const index = G.order() / H.order();
  if (index * BigInt(G.degree) > MAX_ENTRIES) {
    throw new LimitError(`${index} cosets of degree ${G.degree} are too many to list`);
  }
  const count = Number(index);
  const chain = chainOf(H);
  const cosets: Perm[] = [identity(G.degree)];
  const seen = new Set([permKey(cosets[0])]);
  for (let i = 0; cosets.length < count; i++) {
    if (i % 256 === 255) checkpoint();
    for (const g of G.generators) {
      const s = chain.leastInCoset(multiply(cosets[i], g));
      if (seen.size < seen.add(permKey(s)).size) cosets.push(s);
    }
  }
  return cosets;
}

/** One s for each coset Hs in `G`, the identity first. */
export function rightCosets(G: PermGroup, H: PermGroup): Perm[] {
  return enumerateCosets(G, H);
}
