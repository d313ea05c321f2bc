import { loadKernel } from "@galoisjs/polys/internal";
import { wasm } from "../kernels/distances.generated.js";
import type { Packed, WordSpace } from "../words/space.js";

/** The exports of assembly/distances.kernel.ts. */
interface Kernel {
  memory: WebAssembly.Memory;
  word(): number;
  counts(): number;
  table(bytes: number): number;
  tally(start: number, count: number, amount: number, limbs: number, ternary: number): void;
  find(
    start: number,
    from: number,
    count: number,
    radius: number,
    limbs: number,
    ternary: number,
  ): number;
}

let shared: Kernel | undefined;

/**
 * Words side by side, so that the distances from one word to all of them take one call to the
 * kernel. The table lives in the kernel's memory: making a new one ends the life of the last.
 */
export class WordTable {
  private readonly kernel: Kernel;
  private readonly start: number;
  private readonly word: Int32Array;
  private readonly tallies: BigInt64Array;

  constructor(
    private readonly space: WordSpace,
    private readonly words: readonly Packed[],
  ) {
    shared ??= loadKernel<Kernel>(wasm);
    this.kernel = shared;
    this.start = shared.table(4 * words.length * space.size);
    const { buffer } = shared.memory;
    const bits = new Int32Array(buffer, this.start);
    for (let i = 0; i < words.length; i++) bits.set(words[i], i * space.size);
    this.word = new Int32Array(buffer, shared.word(), space.size);
    this.tallies = new BigInt64Array(buffer, shared.counts(), space.length + 1).fill(0n);
  }

  /** Adds `amount` to the count of d for each word at distance d from `word`. */
  tally(word: Packed, amount: number): void {
    this.word.set(word);
    this.kernel.tally(
      this.start,
      this.words.length,
      amount,
      this.space.limbs >> 1,
      this.space.q - 2,
    );
  }

  counts(): bigint[] {
    return Array.from(this.tallies);
  }

  /** The first index from `from` whose word is within `radius` of `word`, or -1. */
  findWithin(word: Packed, radius: number, from: number): number {
    const { limbs, q } = this.space;
    for (let i = 0; i < word.length; i++) this.word[i] = word[i];
    return this.kernel.find(this.start, from, this.words.length, radius, limbs >> 1, q - 2);
  }
}
