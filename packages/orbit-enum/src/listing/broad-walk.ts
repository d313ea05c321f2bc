import type { PermGroup } from "@galoisjs/perm-groups";
import { checkpoint } from "@galoisjs/polys";
import { type Batch, type Bounds, isEmpty } from "../bounds.js";
import { extenderOf, fitsSlices } from "../kernels/extender.js";
import { strideOf } from "../kernels/pack.js";
import { ROW_BYTES } from "../kernels/walker.js";
import { depthFirstWalk } from "./batches.js";

/** The nodes that one step should search at most, so that a slow listing still flows. */
const PATIENCE = 1 << 20;
/** Runs start short for a caller who wants only a few vectors, but not in a part of a listing. */
const FIRST_RUN = 16;
const FIRST_RUN_OF_PART = 512;
/** With more positions than this for each unit of the sum, copying the zeros costs the gain. */
const SPARSE = 6;

/**
 * As `plainWalk`, in the same order. Where it can, it extends a run of neighbouring prefixes at a
 * time, so that the kernel has many similar vectors to test together.
 */
export function* broadWalk(
  G: PermGroup,
  bounds: Bounds,
  prefix: readonly number[],
  to: number,
): Generator<Batch> {
  const isSparse = G.degree > SPARSE * (bounds.sum ?? Infinity);
  if (isSparse || prefix.length === to || !fitsSlices(G, bounds))
    return yield* depthFirstWalk(G, bounds, prefix, to);
  if (isEmpty(bounds)) return;
  const extend = extenderOf(G, bounds);
  const stride = strideOf(G);
  const first = new Uint8Array(stride);
  first.set(prefix);
  // The prefixes that wait, the longest last.
  const waiting = [{ rows: first as Uint8Array, position: prefix.length }];
  const longest = Math.floor(ROW_BYTES / stride);
  let run = Math.min(prefix.length > 0 ? FIRST_RUN_OF_PART : FIRST_RUN, longest);
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    checkpoint();
    const { position } = next;
    const count = next.rows.length / stride;
    const taken = stride * Math.ceil(count / Math.ceil(count / run));
    if (taken < next.rows.length) waiting.push({ rows: next.rows.subarray(taken), position });
    const isLast = position + 1 === to;
    const { rows, cost } = extend(
      next.rows.subarray(0, taken),
      position,
      isLast ? G.degree : stride,
    );
    if (cost > PATIENCE) run = Math.ceil(run / 2);
    else if (isLast) run = Math.min(2 * run, longest);
    if (isLast) yield { count: rows.length / G.degree, entries: rows };
    else if (rows.length > 0) waiting.push({ rows, position: position + 1 });
  }
}
