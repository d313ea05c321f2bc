import { loadKernel } from "@galoisjs/polys/internal";
import type { Perm } from "../permutations/perm.js";
import { wasm } from "./chain.generated.js";

/** The exports of assembly/chain.kernel.ts. */
interface Kernel {
  memory: WebAssembly.Memory;
  buffer(): number;
  heap(): number;
  reserve(end: number): void;
  create(address: number, degree: number, stride: number): void;
  contains(address: number): number;
  siftTo(address: number, end: number): void;
  begin(scaledOrder: number): void;
  seed(address: number): number;
  finish(address: number): void;
  extend(address: number): void;
  fillAtRandom(address: number, source: number): number;
  lengths(address: number): void;
  orbitAt(address: number, rank: number): number;
  transversal(address: number, rank: number, point: number): void;
  nextGenerator(address: number, rank: number, previous: number): number;
  elementAt(address: number): void;
  leastInCoset(address: number): void;
  cosets(
    address: number,
    generators: number,
    generatorCount: number,
    out: number,
    count: number,
    slots: number,
  ): void;
  fixedCosets(address: number, list: number, count: number): number;
}

/** A table's bytes: at `address` in the kernel's memory, or in `saved`, or in both. */
export interface Block {
  /** 0 when it is not in the kernel's memory. */
  address: number;
  size: number;
  saved: Uint8Array | undefined;
}

/**
 * The kernel's memory, used as a cache of tables. Blocks are placed one after another, and when
 * the room is spent they all move out to arrays of their own, which the garbage collector can free.
 */
export class Arena {
  readonly kernel: Kernel;
  readonly buffer: number;
  /** The first free byte. */
  top: number;
  bytes: Uint8Array;
  private words: Uint32Array;
  private readonly bottom: number;
  private room = 2 ** 20;
  private residents: Block[] = [];

  constructor() {
    this.kernel = loadKernel<Kernel>(wasm, "schreier-sims");
    this.buffer = this.kernel.buffer();
    this.bottom = this.top = this.kernel.heap();
    this.bytes = new Uint8Array(this.kernel.memory.buffer);
    this.words = new Uint32Array(this.kernel.memory.buffer);
  }

  /** Growth detaches the views of the memory. */
  refresh(): void {
    if (this.bytes.length > 0) return;
    this.bytes = new Uint8Array(this.kernel.memory.buffer);
    this.words = new Uint32Array(this.kernel.memory.buffer);
  }

  /** Makes `size` bytes available above `top`. */
  reserve(size: number): void {
    this.kernel.reserve(this.top + size);
    this.refresh();
  }

  /** Call it before the first block of an operation is placed: it may move every block out. */
  tidy(): void {
    this.refresh();
    if (this.top - this.bottom < this.room) return;
    for (const block of this.residents) {
      block.saved ??= this.bytes.slice(block.address, block.address + block.size);
      block.address = 0;
    }
    this.residents = [];
    this.top = this.bottom;
  }

  /** Enters a block that starts at `top`. */
  admit(block: Block): void {
    if (block.address === 0) this.residents.push(block);
    block.address = this.top;
    this.top += block.size;
  }

  load(block: Block): number {
    if (block.address === 0) {
      this.reserve(block.size);
      this.bytes.set(block.saved as Uint8Array, this.top);
      this.admit(block);
    }
    return block.address;
  }

  /** Places `block` last, where it can grow, as a copy of `original`. */
  placeLast(block: Block, original = block): number {
    const from = this.load(original);
    if (block !== original || from + block.size !== this.top) {
      this.reserve(block.size);
      this.bytes.copyWithin(this.top, from, from + block.size);
      this.admit(block);
    }
    block.saved = undefined;
    return block.address;
  }

  /** Notes the new size of the last block. */
  grown(block: Block): void {
    this.refresh();
    block.size = this.words[block.address >>> 2];
    this.top = block.address + block.size;
    this.room = Math.max(this.room, 4 * block.size);
  }

  /** Writes a permutation, padded with fixed points. */
  write(g: Perm, stride: number, address = this.buffer): void {
    const { bytes } = this;
    let i = 0;
    for (; i < g.length; i++) bytes[address + i] = g[i];
    for (; i < stride; i++) bytes[address + i] = i;
  }

  read(length: number, address = this.buffer): number[] {
    const { bytes } = this;
    const result = new Array<number>(length);
    for (let i = 0; i < length; i++) result[i] = bytes[address + i];
    return result;
  }
}

let shared: Arena | undefined;

export function theArena(): Arena {
  shared ??= new Arena();
  return shared;
}
