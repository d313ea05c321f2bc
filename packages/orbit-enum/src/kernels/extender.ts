import { isYoung, type PermGroup } from "@galoisjs/perm-groups";
import { LimitError } from "@galoisjs/polys";
import type { Bounds } from "../bounds.js";
import { wasm } from "./extend.generated.js";
import { LISTED_ORDER, strideOf } from "./pack.js";
import { type GroupKernel, KERNEL_DEGREE, Machine, ROW_BYTES } from "./walker.js";

/** The sliced test takes entries of three bits. Larger ones seldom tie, so one test is quick. */
const SLICED_PART = 7;

/** The exports of assembly/extend.kernel.ts. */
interface Kernel extends GroupKernel {
  extensions(): number;
  cost(): number;
  decidedInSlices(): number;
  extend(
    rows: number,
    count: number,
    position: number,
    sum: number,
    planes: number,
    width: number,
  ): number;
}

/** Whether `extenderOf` takes this request: one with small entries, whose test is a search. */
export function fitsSlices(G: PermGroup, { parts }: Bounds): boolean {
  return (
    G.degree <= KERNEL_DEGREE &&
    parts.every((part) => part <= SLICED_PART) &&
    !isYoung(G) &&
    G.order() > LISTED_ORDER
  );
}

let machine: Machine<Kernel> | undefined;

/** How many vectors have been decided by the sliced test, and not singly; modulo 2^32. */
export const decidedInSlices = (): number => machine?.kernel.decidedInSlices() ?? 0;

/**
 * Gives prefixes, `strideOf(G)` bytes apart, their entry at `position` in every canonical way. The
 * results are `width` bytes apart, and `cost` is the number of nodes that were searched.
 */
export type Extender = (
  rows: Uint8Array,
  position: number,
  width: number,
) => { rows: Uint8Array; cost: number };

export function extenderOf(G: PermGroup, bounds: Bounds): Extender {
  if (!fitsSlices(G, bounds)) throw new LimitError("the sliced test does not take this listing");
  const { sum = -1, parts } = bounds;
  const planes = 32 - Math.clz32(Math.max(1, ...parts));
  const stride = strideOf(G);
  return (rows, position, width) => {
    if (rows.length > ROW_BYTES)
      throw new LimitError(`the kernel holds ${ROW_BYTES} bytes of rows`);
    machine ??= new Machine(wasm);
    machine.open(G);
    const { kernel, bytes } = machine;
    bytes.set(parts, kernel.bounds());
    bytes.set(rows, machine.rows);
    const count = kernel.extend(machine.rows, rows.length / stride, position, sum, planes, width);
    const start = kernel.extensions();
    return { rows: bytes.slice(start, start + count * width), cost: kernel.cost() >>> 0 };
  };
}
