import { actionOnSets, checkGroup, type PermGroup } from "@galoisjs/perm-groups";
import { LimitError } from "@galoisjs/polys";
import { checkWhole } from "./bounds.js";

const MAX_SUBSETS = 100_000;

/**
 * The group that `G` induces on the subsets of one size, and those subsets in order of position:
 * 01, 02, 12, 03, 13, 23, ... Vectors modulo the symmetric group on pairs are multigraphs.
 */
export function onSubsets(G: PermGroup, size: number): { group: PermGroup; subsets: number[][] } {
  checkGroup(G);
  checkWhole(size ?? Number.NaN, "the size of a subset");
  const subsets: number[][] = [];
  const subset = Array.from({ length: Math.min(size, G.degree + 1) }, (_, i) => i);
  for (let i = 0; (subset.at(-1) ?? -1) < G.degree; subset[i]++) {
    if (subsets.push([...subset]) > MAX_SUBSETS) {
      throw new LimitError(`there are more than ${MAX_SUBSETS} subsets of size ${size}`);
    }
    if (size === 0) break;
    for (i = 0; subset[i] + 1 === subset[i + 1]; i++) subset[i] = i;
  }
  return { group: actionOnSets(G, subsets).image, subsets };
}
