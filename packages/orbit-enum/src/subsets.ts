import { actionOnSets, type PermGroup } from "@galoisjs/perm-groups";
import { LimitError } from "@galoisjs/polys";
import { subsetsOfSize } from "@galoisjs/polys/internal";
import { checkWhole } from "./bounds.js";
import { compareVectors } from "./canonical/greatest-image.js";

const MAX_SUBSETS = 100_000;

/**
 * The group that `G` induces on the subsets of one size, and those subsets in order of position:
 * 01, 02, 12, 03, 13, 23, ... Vectors modulo the symmetric group on pairs are multigraphs.
 */
export function onSubsets(G: PermGroup, size: number): { group: PermGroup; subsets: number[][] } {
  checkWhole(size ?? Number.NaN, "the size of a subset");
  const subsets: number[][] = [];
  for (const subset of subsetsOfSize(G.degree, size)) {
    if (subsets.push([...subset]) > MAX_SUBSETS) {
      throw new LimitError(`there are more than ${MAX_SUBSETS} subsets of size ${size}`);
    }
  }
  subsets.sort((a, b) => compareVectors(a.toReversed(), b.toReversed()));
  return { group: actionOnSets(G, subsets).image, subsets };
}
