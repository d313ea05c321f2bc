import { bitCount, type Packed, type WordSpace } from "../words/space.js";

/** Words side by side, so that the distances from one word to all of them take one tight loop. */
export class WordTable {
  readonly count: number;
  private readonly bits: Int32Array;

  constructor(
    private readonly space: WordSpace,
    words: readonly Packed[],
  ) {
    this.count = words.length;
    this.bits = new Int32Array(words.length * space.size);
    words.forEach((word, i) => {
      this.bits.set(word, i * space.size);
    });
  }

  at(index: number): Packed {
    return this.bits.subarray(index * this.space.size, (index + 1) * this.space.size);
  }

  private distance(word: Packed, index: number): number {
    const { bits } = this;
    const { limbs, size } = this.space;
    let distance = 0;
    for (let i = 0, at = index * size; i < limbs; i++, at++) {
      const differ = word[i] ^ bits[at];
      distance += bitCount(size === limbs ? differ : differ | (word[limbs + i] ^ bits[at + limbs]));
    }
    return distance;
  }

  /** Adds `amount` to `counts[d]` for each word at distance d from `word`. */
  tally(word: Packed, counts: Float64Array, amount: number): void {
    for (let index = 0; index < this.count; index++) counts[this.distance(word, index)] += amount;
  }

  /** The first index from `start` whose word is within `radius` of `word`, or -1. */
  findWithin(word: Packed, radius: number, start: number): number {
    for (let index = start; index < this.count; index++) {
      if (this.distance(word, index) <= radius) return index;
    }
    return -1;
  }
}
