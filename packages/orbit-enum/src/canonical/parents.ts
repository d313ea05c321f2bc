import { identity, isYoung, type PermGroup, stabiliserChain } from "@galoisjs/perm-groups";

/**
 * For each position, the last earlier one whose basic orbit holds it, or else itself. In a canonical
 * vector no entry is above its parent's. For a product of symmetric groups that is also enough.
 */
export function parentsOf(G: PermGroup): number[] {
  const parents = identity(G.degree);
  if (isYoung(G)) {
    for (const orbit of G.orbits()) {
      for (let k = 1; k < orbit.length; k++) parents[orbit[k]] = orbit[k - 1];
    }
    return parents;
  }
  const chain = stabiliserChain(G);
  for (const [level, point] of chain.base.entries()) {
    for (const other of chain.orbit(level)) if (other !== point) parents[other] = point;
  }
  return parents;
}
