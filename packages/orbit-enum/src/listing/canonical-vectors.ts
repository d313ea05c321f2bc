import type { PermGroup } from "@galoisjs/perm-groups";
import { InputError, LimitError } from "@galoisjs/polys";
import { checkOptions, OPTION, withControl } from "@galoisjs/polys/internal";
import { boundsOf, VECTOR_OPTIONS, type VectorOptions } from "../bounds.js";
import { rowOf, type Split, vectorBatches } from "./batches.js";

/** Part `index` of `count`, from 1. The parts are disjoint, and together they are the whole. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export interface ListingOptions extends VectorOptions {
  readonly shard?: Shard;
}

const MAX_SHARDS = 100_000;

export function splitOf({ index, count }: Shard): Split {
  if (!Number.isInteger(index) || !Number.isInteger(count) || index < 1 || index > count) {
    throw new InputError(`there is no shard ${index} of ${count}: they are numbered from 1`);
  }
  if (count > MAX_SHARDS) throw new LimitError(`there can be at most ${MAX_SHARDS} shards`);
  // Sizes of subtrees follow the last entries of their prefixes, so each round is dealt from a
  // scrambled place, lest a period favour one shard.
  const place = (round: number): number => (Math.imul(round, 0x9e3779b1) >>> 12) % count;
  return {
    ways: count,
    take: (subtree) => (subtree + place(Math.floor(subtree / count))) % count === index - 1,
  };
}

/**
 * The greatest vector of each orbit, lazily and in ascending lexicographic order. With no bound
 * at all it never ends, and goes through the sums 0, 1, 2, ...
 */
export function canonicalVectors(
  G: PermGroup,
  options: ListingOptions = {},
): IterableIterator<number[]> {
  checkOptions("canonicalVectors", options, { ...VECTOR_OPTIONS, shard: OPTION.object });
  boundsOf(G.degree, options);
  const batches = vectorBatches(G, options, options.shard && splitOf(options.shard));
  function* rows(): Generator<number[]> {
    for (;;) {
      const { done, value } = withControl(options, () => batches.next());
      if (done) return;
      for (let row = 0; row < value.count; row++) yield rowOf(value, row, G.degree);
    }
  }
  return rows();
}
