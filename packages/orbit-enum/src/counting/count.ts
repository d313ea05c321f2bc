import { checkGroup, isYoung, type PermGroup } from "@galoisjs/perm-groups";
import { checkOptions, LimitError, withControl } from "@galoisjs/polys";
import {
  type Bounds,
  finiteBoundsOf,
  isEmpty,
  VECTOR_OPTIONS,
  type VectorOptions,
} from "../bounds.js";
import { vectorBatches } from "../listing/batches.js";
import { FixedVectors } from "./fixed-vectors.js";
import { countYoung, youngSeries } from "./young.js";

/** A count by sum works with series of this many terms. */
const MAX_SUM = 1_000_000;

export function checkCountable({ sum }: Bounds): void {
  if (sum !== undefined && sum > MAX_SUM) {
    throw new LimitError(`the sum ${sum} is past the limit of ${MAX_SUM} for counting`);
  }
}

/** The number of orbits on the vectors of each sum from 0 to `maxSum`. */
export function orbitCountsBySum(G: PermGroup, maxSum: number, maxPart = maxSum): bigint[] {
  checkGroup(G);
  checkCountable(finiteBoundsOf(G.degree, { sum: maxSum ?? Number.NaN, maxPart }));
  if (isYoung(G)) return youngSeries(G.orbits(), maxPart, maxSum);
  const fixed = new FixedVectors(G, maxPart, maxSum);
  return fixed.from(fixed.graph.root).map((pairs) => pairs / G.order());
}

/**
 * The number of vectors that `canonicalVectors` gives, from the cycle index. The staircase is no
 * union of orbits, so under it they are listed, unless `G` is a product of symmetric groups.
 */
export function countOrbits(G: PermGroup, options: VectorOptions): bigint {
  checkOptions("countOrbits", options ?? {}, VECTOR_OPTIONS);
  checkGroup(G);
  const bounds = finiteBoundsOf(G.degree, options ?? {});
  if (isEmpty(bounds)) return 0n;
  checkCountable(bounds);
  return withControl(options ?? {}, () => {
    if (isYoung(G)) return countYoung(G.orbits(), bounds);
    if (options.staircase) {
      let total = 0n;
      for (const { count } of vectorBatches(G, options)) total += BigInt(count);
      return total;
    }
    const fixed = new FixedVectors(G, bounds.parts[0], bounds.sum);
    return fixed.from(fixed.graph.root)[bounds.sum ?? 0] / G.order();
  });
}
