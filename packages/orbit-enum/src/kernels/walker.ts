import type { PermGroup } from "@galoisjs/perm-groups";
import { isYoung } from "@galoisjs/perm-groups/internal";
import { checkpoint, LimitError } from "@galoisjs/polys";
import { loadKernel } from "@galoisjs/polys/internal";
import type { Batch } from "../bounds.js";
import { type Bounds, isEmpty } from "../bounds.js";
import { parentsOf } from "../canonical/parents.js";
import { packGroup } from "./pack.js";
import { wasm } from "./walk.generated.js";

/** The kernel keeps a position in a byte, and an entry too. */
export const KERNEL_DEGREE = 256;
const KERNEL_PART = 255;

/** Whether the kernel can hold the vectors whose entries are at most these. */
export function fitsKernel(entries: readonly number[]): boolean {
  return entries.length <= KERNEL_DEGREE && entries.every((entry) => entry <= KERNEL_PART);
}

function checkFits(entries: readonly number[]): void {
  if (fitsKernel(entries)) return;
  throw new LimitError(`the kernel holds ${KERNEL_DEGREE} entries of at most ${KERNEL_PART}`);
}

/** The room for the vectors that go in or come out in one call. */
export const ROW_BYTES = 1 << 16;

/** The exports that the kernels share. */
export interface GroupKernel {
  memory: WebAssembly.Memory;
  bounds(): number;
  heap(): number;
  openGroup(address: number): void;
}

/** The exports of assembly/walk.kernel.ts. */
interface Kernel extends GroupKernel {
  vector(): number;
  count(): number;
  isCanonical(end: number): number;
  raise(end: number): number;
  walk(from: number, to: number, sum: number, state: number, out: number, capacity: number): number;
}

interface Packed {
  readonly bytes: Uint8Array;
  /** Set for a product of symmetric groups, whose parents are the whole test. */
  readonly parents: readonly number[] | undefined;
}

const packs = new WeakMap<PermGroup, Packed>();

/** One instance serves all groups and all iterators: each call brings its own state. */
export class Machine<K extends GroupKernel> {
  readonly kernel: K;
  readonly rows: number;
  bytes: Uint8Array;
  loaded: Packed | undefined;

  constructor(code: string) {
    this.kernel = loadKernel<K>(code, "canonical");
    this.rows = this.kernel.heap();
    this.bytes = new Uint8Array(this.kernel.memory.buffer);
  }

  open(G: PermGroup): void {
    let packed = packs.get(G);
    if (!packed) {
      packed = { bytes: packGroup(G), parents: isYoung(G) ? parentsOf(G) : undefined };
      packs.set(G, packed);
    }
    if (packed !== this.loaded) {
      // The last row is written with its padding.
      const address = this.rows + ROW_BYTES + KERNEL_DEGREE;
      const missing = address + packed.bytes.length - this.bytes.length;
      if (missing > 0) {
        this.kernel.memory.grow(Math.ceil(missing / 65536));
        this.bytes = new Uint8Array(this.kernel.memory.buffer);
      }
      this.bytes.set(packed.bytes, address);
      this.kernel.openGroup(address);
      this.loaded = packed;
    }
  }
}

let machine: Machine<Kernel> | undefined;

/** The walker, with this group and this vector in it. */
function load(G: PermGroup, v: ArrayLike<number>): Machine<Kernel> {
  machine ??= new Machine(wasm);
  machine.open(G);
  const vector = machine.kernel.vector();
  machine.bytes.fill(0, vector, vector + KERNEL_DEGREE).set(v, vector);
  return machine;
}

export function kernelIsCanonical(G: PermGroup, v: readonly number[]): boolean {
  checkFits(v);
  const { kernel, loaded } = load(G, v);
  const parents = loaded?.parents;
  if (parents) return parents.every((parent, i) => v[i] <= v[parent]);
  return kernel.isCanonical(v.findLastIndex((entry) => entry > 0) + 1) !== 0;
}

/**
 * Climbs from `v` to greater images, for a group whose chain is packed. Null if that has not reached
 * the top in `steps` steps: each step unsettles the deeper levels, so a long base can take very many.
 */
export function kernelClimb(G: PermGroup, v: readonly number[], steps: number): Uint8Array | null {
  checkFits(v);
  const { kernel, bytes } = load(G, v);
  for (let step = 0; step < steps; step++) {
    if (!kernel.raise(v.length)) return bytes.slice(kernel.vector(), kernel.vector() + v.length);
  }
  return null;
}

/** As `plainWalk`. */
export function* kernelWalk(
  G: PermGroup,
  bounds: Bounds,
  prefix: readonly number[],
  to: number,
): Generator<Batch> {
  checkFits(bounds.parts);
  if (isEmpty(bounds)) return;
  const n = G.degree;
  let v: ArrayLike<number> = prefix;
  // Batches start small, for a caller who wants only the first few vectors.
  for (
    let state = 2 * prefix.length, size = 1024;
    state >= 0;
    size = Math.min(4 * size, ROW_BYTES)
  ) {
    checkpoint();
    const { kernel, bytes, rows } = load(G, v);
    bytes.set(bounds.parts, kernel.bounds());
    state = kernel.walk(
      prefix.length,
      to,
      bounds.sum ?? -1,
      state,
      rows,
      Math.floor(size / Math.max(n, 1)),
    );
    v = bytes.slice(kernel.vector(), kernel.vector() + n);
    const count = kernel.count();
    yield { count, entries: bytes.slice(rows, rows + count * n) };
  }
}
