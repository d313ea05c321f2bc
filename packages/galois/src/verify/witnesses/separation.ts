import type { List } from "../arithmetic/polynomials.js";
import type { Approximation } from "../roots.js";

/**
 * Whether, for each of `points`, the product of its differences from `roots` has a valuation below
 * `most`. If the two are one list, each point leaves itself out.
 */
export function areApart(
  { ring, residue, valuation }: Approximation,
  points: List<unknown>,
  roots: List<unknown>,
  most: number,
): boolean {
  const byResidue = new Map(roots.map((root): [string, number[]] => [residue(root), []]));
  for (const [j, root] of roots.entries()) byResidue.get(residue(root))?.push(j);
  return points.every((point, i) => {
    let lost = 0;
    for (const j of byResidue.get(residue(point)) ?? []) {
      if (points !== roots || j !== i) lost += valuation(ring.sub(point, roots[j]));
      if (lost >= most) return false;
    }
    return true;
  });
}
