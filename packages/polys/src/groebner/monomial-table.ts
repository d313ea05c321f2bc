import { Random } from "../control/random.js";
import { LimitError } from "../errors.js";
import type { SparseRow } from "../linear/sparse-rows.js";
import { exponentOverflow, MAX_EXPONENT } from "../multivariate/monomials.js";

/** A polynomial or a vector of them: `columns` holds numbers in a table, largest monomial first. */
export type TablePolynomial<T> = SparseRow<T>;

export interface TableShape {
  readonly weights: readonly number[];
  /** The sizes of the blocks of the order; by default one block, which is grevlex. */
  readonly blocks?: readonly number[];
  /** For a free module, the degrees of its generators. Components count from 1; 0 is the ring. */
  readonly shifts?: readonly number[];
  /** Every term in a component past this one is smaller than every term in the others. */
  readonly split?: number;
}

const MAX_CELLS = 2 ** 27;

function grown(array: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length);
  larger.set(array);
  return larger;
}

/** Numbers the monomials met in one computation. Hashes are linear, so a product's is a sum. */
export class MonomialTable {
  readonly count: number;
  /** A monomial takes `count` exponents and then its component. */
  readonly stride: number;
  size = 0;
  cells: Int32Array;
  /** One bit for each variable that occurs, modulo 32. */
  masks: Int32Array = new Int32Array(256);
  readonly degrees: number[] = [];
  private hashes: Int32Array = new Int32Array(256);
  private slots = new Int32Array(512).fill(-1);
  private readonly salts: Int32Array;
  private readonly offset: Int32Array;
  private readonly blocks: readonly number[];
  private readonly split: number;

  constructor(readonly shape: TableShape) {
    this.count = shape.weights.length;
    this.stride = this.count + 1;
    this.cells = new Int32Array(256 * this.stride);
    this.offset = new Int32Array(this.stride);
    const rng = new Random(1);
    this.salts = this.offset.map(() => rng.uint32());
    this.blocks = shape.blocks ?? [this.count];
    this.split = shape.split ?? 2 ** 30;
  }

  intern(exponents: ArrayLike<number>, component = 0): number {
    this.offset.set(exponents);
    this.offset[this.count] = component;
    let hash = 0;
    for (let i = 0; i < this.stride; i++) hash += Math.imul(this.offset[i], this.salts[i]);
    return this.find(-1, hash | 0);
  }

  exponents(m: number): number[] {
    return Array.from(this.cells.subarray(m * this.stride, m * this.stride + this.count));
  }

  component(m: number): number {
    return this.cells[m * this.stride + this.count];
  }

  /** Each monomial times `top`, and divided by `bottom` if that is given. */
  multiplied(monomials: Int32Array, top: number, bottom = -1): Int32Array {
    const { cells, stride, offset } = this;
    for (let i = 0; i < stride; i++) {
      offset[i] = cells[top * stride + i] - (bottom < 0 ? 0 : cells[bottom * stride + i]);
    }
    const hash = (this.hashes[top] - (bottom < 0 ? 0 : this.hashes[bottom])) | 0;
    const result = new Int32Array(monomials.length);
    for (let k = 0; k < monomials.length; k++) {
      result[k] = this.find(monomials[k], (this.hashes[monomials[k]] + hash) | 0);
    }
    return result;
  }

  divides(a: number, b: number): boolean {
    if ((this.masks[a] & ~this.masks[b]) !== 0) return false;
    const { cells, stride, count } = this;
    for (let i = 0; i < count; i++) if (cells[a * stride + i] > cells[b * stride + i]) return false;
    return cells[a * stride + count] === cells[b * stride + count];
  }

  /** Negative if a is the larger, so that sorting puts the largest first. */
  readonly descending = (a: number, b: number): number => {
    const { cells, count, blocks, split } = this;
    const x = a * this.stride;
    const y = b * this.stride;
    const byComponent = cells[x + count] - cells[y + count];
    if (cells[x + count] > split !== cells[y + count] > split) return byComponent;
    let start = 0;
    for (const size of blocks) {
      let difference = 0;
      if (blocks.length === 1) difference = this.degrees[b] - this.degrees[a];
      else {
        for (let i = start; i < start + size; i++) {
          difference += this.shape.weights[i] * (cells[y + i] - cells[x + i]);
        }
      }
      for (let i = start + size - 1; difference === 0 && i >= start; i--) {
        difference = cells[x + i] - cells[y + i];
      }
      if (difference !== 0) return difference;
      start += size;
    }
    return byComponent;
  };

  /** The polynomial with these terms, whose monomials are distinct but in any order. */
  sorted<T>(monomials: ArrayLike<number>, values: readonly T[]): TablePolynomial<T> {
    const order = values
      .map((_, k) => k)
      .sort((j, k) => this.descending(monomials[j], monomials[k]));
    return {
      columns: Int32Array.from(order, (k) => monomials[k]),
      values: order.map((k) => values[k]),
    };
  }

  /** The number of `offset` times the monomial `base`, or of `offset` alone if that is -1. */
  private find(base: number, hash: number): number {
    const { cells, stride, offset, slots, hashes } = this;
    let slot = this.slotOf(hash);
    for (let m = slots[slot]; m >= 0; m = slots[slot]) {
      if (hashes[m] === hash) {
        let i = 0;
        if (base < 0) while (i < stride && cells[m * stride + i] === offset[i]) i++;
        else
          while (i < stride && cells[m * stride + i] === offset[i] + cells[base * stride + i]) i++;
        if (i === stride) return m;
      }
      slot = (slot + 1) & (slots.length - 1);
    }
    return this.append(base, hash, slot);
  }

  private slotOf(hash: number): number {
    return Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) >>> (Math.clz32(this.slots.length) + 1);
  }

  private append(base: number, hash: number, slot: number): number {
    const { cells, stride, count, shape } = this;
    const m = this.size;
    let degree = 0;
    let mask = 0;
    for (let i = 0; i < stride; i++) {
      const e = this.offset[i] + (base < 0 ? 0 : cells[base * stride + i]);
      cells[m * stride + i] = e;
      if (e === 0) continue;
      if (i === count) degree += shape.shifts?.[e - 1] ?? 0;
      else if (e > MAX_EXPONENT) throw exponentOverflow();
      else {
        degree += e * shape.weights[i];
        mask |= 1 << i;
      }
    }
    this.degrees.push(degree);
    this.masks[m] = mask;
    this.hashes[m] = hash;
    this.slots[slot] = m;
    if (++this.size === this.hashes.length) this.grow();
    return m;
  }

  private grow(): void {
    const capacity = 2 * this.size;
    if (capacity * this.stride > MAX_CELLS) {
      throw new LimitError(`the Gröbner basis needs more than ${this.size} monomials, the limit`);
    }
    this.cells = grown(this.cells, capacity * this.stride);
    this.masks = grown(this.masks, capacity);
    this.hashes = grown(this.hashes, capacity);
    this.slots = new Int32Array(2 * capacity).fill(-1);
    for (let m = 0; m < this.size; m++) {
      let slot = this.slotOf(this.hashes[m]);
      while (this.slots[slot] >= 0) slot = (slot + 1) & (2 * capacity - 1);
      this.slots[slot] = m;
    }
  }
}
