import { checkpoint, LimitError } from "@galoisjs/polys";
import { loadKernel, SMALL_PRIME_LIMIT } from "@galoisjs/polys/internal";
import { wasm } from "../../kernels/evaluation.generated.js";

/** The exports of assembly/evaluation.kernel.ts. */
interface Kernel {
  memory: WebAssembly.Memory;
  heap(): number;
  setPrime(p: number): void;
  spanBytes(width: number): number;
  openSpan(span: number, width: number): void;
  addToSpan(span: number, width: number, vector: number, tag: number): number;
  tagOf(span: number, width: number): number;
  addMonomials(
    monomials: number,
    count: number,
    points: number,
    pointCount: number,
    used: number,
    m: number,
    modulus: number,
    size: number,
    out: number,
  ): void;
  matricesOf(f: number, pointCount: number, modulus: number, size: number, out: number): void;
  multiply(matrices: number, g: number, pointCount: number, size: number, out: number): void;
}

/** A subspace that grows one vector at a time. A vector's tag is carried along, and is no pivot. */
export interface Span {
  /** Says whether the rank grew. */
  add(vector: number, tag: number): boolean;
  /** What the elimination left of the last tag. */
  tag(): number;
}

const PAGE = 65536;
const MAX_BYTES = 2 ** 31 - PAGE;
/** A kernel's memory never shrinks, so one that has grown past this is not used again. */
const KEPT_BYTES = 2 ** 25;

export const fitsWorkspace = (p: bigint | number): boolean => p < SMALL_PRIME_LIMIT;

/** Vectors modulo p in a kernel's memory, known by their addresses. It is allotted as a stack. */
export class Workspace {
  /** Setting it back frees what was allotted since. */
  top: number;
  words: Int32Array;

  constructor(
    readonly kernel: Kernel,
    p: number,
  ) {
    if (!fitsWorkspace(p)) throw new LimitError("the kernel holds residues below 2^26");
    kernel.setPrime(p);
    this.top = kernel.heap();
    this.words = new Int32Array(kernel.memory.buffer);
  }

  /** Room for so many entries, which may hold anything. */
  allot(length: number): number {
    const address = this.top;
    const end = address + 16 * Math.ceil(length / 4);
    if (end > this.words.byteLength) {
      if (end > MAX_BYTES) throw new LimitError("the values of the invariants need over 2 GiB");
      const { memory } = this.kernel;
      const bytes = Math.min(2 * end, MAX_BYTES);
      memory.grow(Math.ceil((bytes - this.words.byteLength) / PAGE));
      this.words = new Int32Array(memory.buffer);
    }
    this.top = end;
    return address;
  }

  write(entries: readonly number[]): number {
    const address = this.allot(entries.length);
    this.words.set(entries, address / 4);
    return address;
  }

  read(address: number, index: number): number {
    return this.words[address / 4 + index];
  }

  span(width: number): Span {
    const { kernel } = this;
    const span = this.allot(kernel.spanBytes(width) / 4);
    kernel.openSpan(span, width);
    return {
      add(vector, tag) {
        checkpoint();
        return kernel.addToSpan(span, width, vector, tag) !== 0;
      },
      tag: () => kernel.tagOf(span, width),
    };
  }
}

let spare: Kernel | undefined;

/** Runs `work` with a kernel of its own: a progress callback may start on another ring. */
export function withWorkspace<R>(p: number, work: (workspace: Workspace) => R): R {
  const kernel = spare ?? loadKernel<Kernel>(wasm);
  spare = undefined;
  try {
    return work(new Workspace(kernel, p));
  } finally {
    if (kernel.memory.buffer.byteLength <= KEPT_BYTES) spare = kernel;
  }
}
