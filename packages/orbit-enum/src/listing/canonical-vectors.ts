import type { PermGroup } from "@galoisjs/perm-groups";
import { checkGroup } from "@galoisjs/perm-groups";
import { checkOptions, InputError, LimitError, OPTION, withControl } from "@galoisjs/polys";
import type { Batch } from "../bounds.js";
import { boundsOf, VECTOR_OPTIONS, type VectorOptions } from "../bounds.js";
import { rowOf, type Split, vectorBatches } from "./batches.js";
import { broadWalk } from "./broad-walk.js";

/** Part `index` of `count`, from 1. The parts are disjoint, and together they are the whole. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export interface ListingOptions extends VectorOptions {
  readonly shard?: Shard;
}

export interface BatchOptions extends ListingOptions {
  /** For threads that share one listing as they go. All must give the same `ways`. */
  readonly share?: {
    /** The number of threads. */
    readonly ways: number;
    /** Asked for each part of the listing in turn: whether this thread is to list it. */
    take(): boolean;
  };
}

const MAX_SHARDS = 100_000;

function splitOf({ index, count }: Shard): Split {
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
  const batches = controlledBatches(G, options, options.shard && splitOf(options.shard));
  function* rows(): Generator<number[]> {
    for (const batch of batches)
      for (let row = 0; row < batch.count; row++) yield rowOf(batch, row, G.degree);
  }
  return rows();
}

/**
 * The vectors of `canonicalVectors`, many to a flat array, for those who list millions.
 *
 * @example
 * ```js
 * import { canonicalBatches } from "@galoisjs/orbit-enum";
 * import { cyclicGroup } from "@galoisjs/perm-groups";
 *
 * const batches = [...canonicalBatches(cyclicGroup(3), { sum: 2 })];
 * console.log(batches.flatMap(({ entries }) => [...entries])); // [ 1, 1, 0, 2, 0, 0 ]
 * ```
 */
export function canonicalBatches(
  G: PermGroup,
  options: BatchOptions = {},
): IterableIterator<Batch> {
  const rules = { ...VECTOR_OPTIONS, shard: OPTION.object, share: OPTION.object };
  checkOptions("canonicalBatches", options, rules);
  const { shard, share } = options;
  const split = shard && splitOf(shard);
  if (!share) return controlledBatches(G, options, split, broadWalk);
  if (!Number.isInteger(share.ways) || share.ways < 1 || typeof share.take !== "function")
    throw new InputError("`share` needs a positive integer `ways`, and a function `take`");
  // Shards must agree on the cut whatever their numbers of threads.
  const shared: Split = {
    ways: split?.ways ?? share.ways,
    take: (subtree) => (!split || split.take(subtree)) && share.take(),
  };
  return controlledBatches(G, options, shared, broadWalk);
}

function controlledBatches(
  G: PermGroup,
  options: VectorOptions,
  split?: Split,
  walk?: typeof broadWalk,
): Generator<Batch> {
  boundsOf(checkGroup(G).degree, options);
  const batches = vectorBatches(G, options, split, walk);
  return (function* () {
    for (;;) {
      const { done, value } = withControl(options, () => batches.next());
      if (done) return;
      yield value;
    }
  })();
}
