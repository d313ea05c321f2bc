import { InputError, LimitError } from "@galoisjs/polys";

/** The number of elements of the field. */
export type FieldSize = 2 | 3;

/** A vector with entries from 0 to q - 1. As input, any integers do: they are reduced. */
export type Word = readonly number[];

/**
 * A word with 32 coordinates to an integer. Over F2 there is one plane of bits. Over F3 there are
 * two, one after the other: the places of the 1s, and the places of the 2s.
 */
export type Packed = Int32Array;

export const MAX_LENGTH = 4096;

export function checkFieldSize(q: number): void {
  if (q !== 2 && q !== 3) throw new InputError(`the field must have 2 or 3 elements, not ${q}`);
}

export function checkLength(length: number): void {
  if (length > MAX_LENGTH) {
    throw new LimitError(`length ${length} is past the limit of ${MAX_LENGTH} for a code`);
  }
  if (!Number.isInteger(length) || length < 1) {
    throw new InputError(`the length of a code must be a positive integer, not ${length}`);
  }
}

export function bitCount(bits: number): number {
  let x = bits - ((bits >>> 1) & 0x55555555);
  x = (x & 0x33333333) + ((x >>> 2) & 0x33333333);
  return Math.imul((x + (x >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Arithmetic on the packed words of one length. */
export class WordSpace {
  /** Integers in a plane (an even number, as the kernel reads 64 bits at once), and in a word. */
  readonly limbs: number;
  readonly size: number;

  constructor(
    readonly q: FieldSize,
    readonly length: number,
  ) {
    checkFieldSize(q);
    checkLength(length);
    this.limbs = 2 * ((length + 63) >> 6);
    this.size = (q - 1) * this.limbs;
  }

  zero(): Packed {
    return new Int32Array(this.size);
  }

  pack(word: Word): Packed {
    if (!Array.isArray(word) || word.length !== this.length) {
      const found = Array.isArray(word) ? `of length ${word.length}` : typeof word;
      throw new InputError(`a word must be an array of length ${this.length}, not ${found}`);
    }
    const packed = this.zero();
    for (let i = 0; i < word.length; i++) {
      if (!Number.isSafeInteger(word[i])) {
        throw new InputError(
          `entry ${i + 1} of a word is ${word[i]}, which is not an exact integer`,
        );
      }
      this.fill(packed, i, ((word[i] % this.q) + this.q) % this.q);
    }
    return packed;
  }

  unpack(packed: Packed): number[] {
    const word = new Array<number>(this.length);
    for (let i = 0; i < this.length; i++) word[i] = this.get(packed, i);
    return word;
  }

  get(a: Packed, i: number): number {
    const one = (a[i >> 5] >>> i) & 1;
    return this.q === 2 ? one : one + 2 * ((a[this.limbs + (i >> 5)] >>> i) & 1);
  }

  /** Sets an entry that is zero. */
  fill(a: Packed, i: number, value: number): void {
    if (value !== 0) a[(value - 1) * this.limbs + (i >> 5)] |= 1 << i;
  }

  /** Adds `factor` times `b` to `a`, for a factor from 0 to q - 1. */
  addMultiple(a: Packed, b: Packed, factor: number): void {
    if (factor === 0) return;
    const { limbs } = this;
    if (this.q === 2) {
      for (let i = 0; i < limbs; i++) a[i] ^= b[i];
      return;
    }
    // Negation swaps the planes.
    const ones = factor === 1 ? 0 : limbs;
    const twos = limbs - ones;
    for (let i = 0; i < limbs; i++) {
      const a1 = a[i];
      const a2 = a[limbs + i];
      const b1 = b[ones + i];
      const b2 = b[twos + i];
      const differ = (a1 | b2) ^ (a2 | b1);
      a[i] = differ ^ (a2 | b2);
      a[limbs + i] = differ ^ (a1 | b1);
    }
  }

  negative(a: Packed): Packed {
    const result = this.zero();
    this.addMultiple(result, a, this.q - 1);
    return result;
  }

  weight(a: Packed): number {
    let weight = 0;
    for (let i = 0; i < this.size; i++) weight += bitCount(a[i]);
    return weight;
  }

  dot(a: Packed, b: Packed): number {
    let sum = 0;
    for (let i = 0; i < this.size; i++) {
      sum += bitCount(a[i] & b[i]);
      if (this.q === 3) sum += 2 * bitCount(a[i] & b[(i + this.limbs) % this.size]);
    }
    return sum % this.q;
  }
}
