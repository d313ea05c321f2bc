import { bigLcm } from "../integers/gcd.js";
import { residue, SMALL_PRIME_LIMIT } from "../modular/prime-arithmetic.js";
import {
  overCommonDenominator,
  type Rational,
  rational,
  rationals,
} from "../rationals/rationals.js";
import type { Field } from "../rings/ring.js";
import { type SparseRow, sparseRow } from "./sparse-rows.js";

/** For each column, a row whose first entry is a 1 in that column, if there is one. */
export type Pivots<T> = readonly (SparseRow<T> | undefined)[];

/** A dense vector in which multiples of sparse rows are summed, with reductions put off. */
export abstract class Accumulator<T> {
  private low = 2 ** 30;
  private high = -1;

  constructor(protected readonly field: Field<T>) {}

  /** Adds `factor` times the entries of a row from position `from` on. */
  add(row: SparseRow<T>, factor: T, from = 0): void {
    const { columns } = row;
    if (from >= columns.length) return;
    this.low = Math.min(this.low, columns[from]);
    this.high = Math.max(this.high, columns[columns.length - 1]);
    this.addEntries(row, factor, from);
  }

  /** Returns the sum, reduced by the pivot rows, and starts again from zero. */
  drain(pivots: Pivots<T>): SparseRow<T> {
    const { field } = this;
    const columns: number[] = [];
    const values: T[] = [];
    for (let j = this.skipZeros(this.low, this.high); j <= this.high; ) {
      const value = this.take(j);
      if (!field.isZero(value)) {
        const pivot = j < pivots.length ? pivots[j] : undefined;
        if (pivot !== undefined) this.add(pivot, field.neg(value), 1);
        else {
          columns.push(j);
          values.push(value);
        }
      }
      j = this.skipZeros(j + 1, this.high);
    }
    this.low = 2 ** 30;
    this.high = -1;
    this.restart();
    return sparseRow(columns, values);
  }

  protected abstract addEntries(row: SparseRow<T>, factor: T, from: number): void;
  /** The first column from `from` on that may be non-zero, or one past `last`. */
  protected abstract skipZeros(from: number, last: number): number;
  /** Reads an entry and clears it. */
  protected abstract take(column: number): T;
  protected restart(): void {}
}

/**
 * Sums of products are exact in doubles up to 2^53, so most reductions modulo p can wait: a residue
 * and `budget` products of residues are below 2^53 - p. `smallPrimeOf` admits only p < 2^26.
 */
class ResidueAccumulator extends Accumulator<number> {
  private readonly sums: Float64Array;
  private readonly budget: number;
  private spent = 0;

  constructor(
    field: Field<number>,
    width: number,
    private readonly p: number,
  ) {
    super(field);
    this.sums = new Float64Array(width);
    this.budget = Math.min(2 ** 29, Math.floor(2 ** 53 / (p * p)) - 1);
  }

  protected addEntries({ columns, values }: SparseRow<number>, factor: number, from: number): void {
    const { sums, p } = this;
    const length = columns.length;
    if (this.budget < 64) {
      for (let k = from; k < length; k++) {
        sums[columns[k]] = residue(sums[columns[k]] + factor * values[k], p);
      }
      return;
    }
    if (++this.spent > this.budget) {
      for (let j = 0; j < sums.length; j++) if (sums[j] !== 0) sums[j] = residue(sums[j], p);
      this.spent = 1;
    }
    let k = from;
    for (; k + 3 < length; k += 4) {
      sums[columns[k]] += factor * values[k];
      sums[columns[k + 1]] += factor * values[k + 1];
      sums[columns[k + 2]] += factor * values[k + 2];
      sums[columns[k + 3]] += factor * values[k + 3];
    }
    for (; k < length; k++) sums[columns[k]] += factor * values[k];
  }

  protected skipZeros(from: number, last: number): number {
    const { sums } = this;
    let j = from;
    while (j <= last && sums[j] === 0) j++;
    return j;
  }

  protected take(column: number): number {
    const value = residue(this.sums[column], this.p) | 0;
    this.sums[column] = 0;
    return value;
  }

  protected override restart(): void {
    this.spent = 0;
  }
}

/** Over GF(2), 32 entries to a word. A row that is dense enough is packed once, and kept. */
class BitAccumulator extends Accumulator<number> {
  private readonly words: Int32Array;
  private readonly packed = new WeakMap<Int32Array, Int32Array>();

  constructor(field: Field<number>, width: number) {
    super(field);
    this.words = new Int32Array((width >> 5) + 1);
  }

  protected addEntries({ columns }: SparseRow<number>, factor: number, from: number): void {
    if (factor === 0) return;
    const { words } = this;
    const first = columns[0] >> 5;
    const span = (columns[columns.length - 1] >> 5) + 1 - first;
    if (columns.length < span + 16) {
      for (let k = from; k < columns.length; k++) words[columns[k] >> 5] ^= 1 << columns[k];
      return;
    }
    let row = this.packed.get(columns);
    if (row === undefined) {
      row = new Int32Array(span);
      for (let k = 0; k < columns.length; k++) row[(columns[k] >> 5) - first] |= 1 << columns[k];
      this.packed.set(columns, row);
    }
    for (let w = 0; w < span; w++) words[first + w] ^= row[w];
    for (let k = 0; k < from; k++) words[columns[k] >> 5] ^= 1 << columns[k];
  }

  protected skipZeros(from: number, last: number): number {
    for (let j = from; j <= last; j = (j | 31) + 1) {
      const bits = this.words[j >> 5] >>> j;
      if (bits !== 0) return j + 31 - Math.clz32(bits & -bits);
    }
    return last + 1;
  }

  protected take(column: number): number {
    this.words[column >> 5] ^= 1 << column;
    return 1;
  }
}

/** Integers over one running denominator: a gcd for each row added, not for each entry. */
class FractionAccumulator extends Accumulator<Rational> {
  private readonly sums: bigint[];
  private readonly cleared = new WeakMap<object, ReturnType<typeof overCommonDenominator>>();
  private denominator = 1n;

  constructor(width: number) {
    super(rationals);
    this.sums = new Array<bigint>(width).fill(0n);
  }

  protected addEntries({ columns, values }: SparseRow<Rational>, factor: Rational, from: number) {
    const { sums } = this;
    const row = this.cleared.get(values) ?? overCommonDenominator(values);
    this.cleared.set(values, row);
    const needed = factor.den * row.denominator;
    if (this.denominator % needed !== 0n) {
      const scale = bigLcm(this.denominator, needed) / this.denominator;
      for (let j = 0; j < sums.length; j++) if (sums[j] !== 0n) sums[j] *= scale;
      this.denominator *= scale;
    }
    const multiplier = factor.num * (this.denominator / needed);
    for (let k = from; k < columns.length; k++) sums[columns[k]] += multiplier * row.numerators[k];
  }

  protected skipZeros(from: number, last: number): number {
    let j = from;
    while (j <= last && this.sums[j] === 0n) j++;
    return j;
  }

  protected take(column: number): Rational {
    const value = rational(this.sums[column], this.denominator);
    this.sums[column] = 0n;
    return value;
  }

  protected override restart(): void {
    this.denominator = 1n;
  }
}

class FieldAccumulator<T> extends Accumulator<T> {
  private readonly sums: T[];

  constructor(field: Field<T>, width: number) {
    super(field);
    this.sums = new Array<T>(width).fill(field.zero);
  }

  protected addEntries({ columns, values }: SparseRow<T>, factor: T, from: number): void {
    const { field, sums } = this;
    for (let k = from; k < columns.length; k++) {
      sums[columns[k]] = field.add(sums[columns[k]], field.mul(factor, values[k]));
    }
  }

  protected skipZeros(from: number, last: number): number {
    let j = from;
    while (j <= last && this.sums[j] === this.field.zero) j++;
    return j;
  }

  protected take(column: number): T {
    const value = this.sums[column];
    this.sums[column] = this.field.zero;
    return value;
  }
}

/** p, if the field is GF(p) held on the numbers from 0 to p - 1; otherwise 0. */
export function smallPrimeOf<T>(field: Field<T>): number {
  const isPrimeField = "order" in field && field.order === field.characteristic;
  const p = Number(field.characteristic);
  return isPrimeField && field.one === 1 && p < SMALL_PRIME_LIMIT ? p : 0;
}

function accumulatorFor(field: Field<unknown>, width: number): Accumulator<unknown> {
  const p = smallPrimeOf(field);
  if (p === 2) return new BitAccumulator(field as Field<number>, width);
  if (p > 0) return new ResidueAccumulator(field as Field<number>, width, p);
  return field === rationals ? new FractionAccumulator(width) : new FieldAccumulator(field, width);
}

export function accumulator<T>(field: Field<T>, width: number): Accumulator<T> {
  return accumulatorFor(field, width) as Accumulator<T>;
}

/** The product of a row and a matrix, formed in an empty accumulator of the matrix's width. */
export function combineRows<T>(
  sum: Accumulator<T>,
  weights: SparseRow<T>,
  matrix: readonly SparseRow<T>[],
): SparseRow<T> {
  for (let k = 0; k < weights.columns.length; k++) {
    sum.add(matrix[weights.columns[k]], weights.values[k]);
  }
  return sum.drain([]);
}
