import type { PermGroup } from "@galoisjs/perm-groups";
import type { Batch } from "../bounds.js";
import { type Bounds, boundsOf, isEmpty, type VectorOptions } from "../bounds.js";
import { fitsKernel, kernelWalk } from "../kernels/walker.js";
import { plainWalk } from "./plain-walk.js";

/** A cut of the tree into subtrees, numbered from 0 in order. It depends only on `ways`. */
export interface Split {
  /** The number of those who share the work. */
  readonly ways: number;
  /** Asked of each subtree in turn: whether to list it. */
  take(subtree: number): boolean;
}

/** Subtrees differ greatly in size, so each sharer should get many. */
const SUBTREES_PER_WAY = 256;

export function depthFirstWalk(
  G: PermGroup,
  bounds: Bounds,
  prefix: readonly number[],
  to: number,
): Iterable<Batch> {
  return (fitsKernel(bounds.parts) ? kernelWalk : plainWalk)(G, bounds, prefix, to);
}

export function rowOf({ entries }: Batch, row: number, degree: number): number[] {
  const v = new Array<number>(degree);
  for (let i = 0, at = row * degree; i < degree; i++) v[i] = entries[at++];
  return v;
}

/** The least length that has `wanted` canonical prefixes, or else the degree. */
function cutLength(G: PermGroup, bounds: Bounds, wanted: number): number {
  for (let length = 1; length < G.degree; length++) {
    let found = 0;
    for (const { count } of depthFirstWalk(G, bounds, [], length)) {
      found += count;
      if (found >= wanted) return length;
    }
  }
  return G.degree;
}

/** The canonical vectors in ascending order; if they are infinitely many, by sum first. */
export function* vectorBatches(
  G: PermGroup,
  options: VectorOptions,
  split?: Split,
  walk = depthFirstWalk,
): Generator<Batch> {
  const n = G.degree;
  let subtree = 0;
  function* within(bounds: Bounds): Generator<Batch> {
    if (isEmpty(bounds)) return;
    if (!split) return yield* walk(G, bounds, [], n);
    const length = cutLength(G, bounds, SUBTREES_PER_WAY * split.ways);
    for (const prefixes of depthFirstWalk(G, bounds, [], length)) {
      for (let row = 0; row < prefixes.count; row++) {
        if (split.take(subtree++))
          yield* walk(G, bounds, rowOf(prefixes, row, n).slice(0, length), n);
      }
    }
  }
  const bounds = boundsOf(n, options);
  if (bounds.finite) yield* within(bounds);
  else for (let sum = 0; ; sum++) yield* within(boundsOf(n, { sum }));
}
