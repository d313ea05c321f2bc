// The lattice at the heart of van Hoeij's "Factoring polynomials and the knapsack problem", fed a
// few bits at a time as in van Hoeij and Novocin's "Gradual sub-lattice reduction", so that every
// entry stays an exact double.
import { checkpoint } from "../control/checkpoint.js";
import { LimitError } from "../errors.js";
import { bigMod, log2Abs, symmetricMod } from "../integers/arithmetic.js";
import { reduceSmallRows } from "./float-lll.js";

/** One value for each unknown. Over a wanted class they sum to within 2^log2Bound of 0. */
export interface KnapsackColumn {
  readonly values: readonly bigint[];
  readonly modulus: bigint;
  readonly log2Bound: number;
}

const STEP_BITS = 24;
const HALF_STEP = STEP_BITS / 2;
/** Only a reduced basis of high dimension has entries this large. */
const CROWDED_ENTRY = 2 ** 16;
const CROWDED_COUNT = 64;
const DELTA = 0.9;
/** From here on, only a well reduced basis is well enough conditioned for doubles. */
const WIDE_COUNT = 160;
const WIDE_DELTA = 0.99;

/** round(2^bits * value / modulus) in balanced digits to the base 2^24, the highest first. */
function digitsOf(value: bigint, modulus: bigint, bits: number): number[] {
  const count = Math.ceil(bits / STEP_BITS);
  const scaled = ((bigMod(value, modulus) << BigInt(bits + 1)) / modulus + 1n) >> 1n;
  const text = scaled.toString(16).padStart(6 * count + 1, "0");
  const digits = new Array<number>(count).fill(0);
  let carry = 0;
  for (let k = count - 1; k >= 0; k--) {
    const digit = Number.parseInt(text.slice(6 * k + 1, 6 * k + 7), 16) + carry;
    carry = digit > 2 ** (STEP_BITS - 1) ? 1 : 0;
    digits[k] = digit - carry * 2 ** STEP_BITS;
  }
  // What is carried out of the top is a multiple of 2^bits, which the lattice holds.
  return digits;
}

/** The high and the low balanced halves of each digit. */
function halvesOf(digits: readonly number[]): number[][] {
  const high = digits.map((digit) => Math.round(digit / 2 ** HALF_STEP));
  return [high, digits.map((digit, i) => digit - high[i] * 2 ** HALF_STEP)];
}

/**
 * A lattice that holds, for each wanted class, a vector of `count` times its indicator followed by
 * one entry for each column. That entry is at most `count`: half from rounding, half from the sum.
 */
class KnapsackLattice {
  private readonly count: number;
  private rows: Float64Array[];
  private columns = 0;
  private readonly isGuess: boolean;

  constructor(count: number, isGuess: boolean) {
    this.isGuess = isGuess;
    this.count = count;
    this.rows = Array.from({ length: count }, (_, i) =>
      new Float64Array(count).fill(count, i, i + 1),
    );
  }

  get dimension(): number {
    return this.rows.length;
  }

  /** Adds a column, and pauses whenever the basis has changed. */
  *feed({ values, modulus, log2Bound }: KnapsackColumn): Generator<void> {
    const { count } = this;
    const bits = Math.floor(log2Abs(modulus) - log2Bound + Math.log2(count / 2) - 0.01);
    if (bits < Math.log2(count) + 4) return;
    const digits = values.map((value) => digitsOf(value, modulus, bits));
    const last = count + this.columns++;
    const widened = [[], ...this.rows].map((row) => {
      const wide = new Float64Array(last + 1);
      wide.set(row);
      return wide;
    });
    widened[0][last] = 2 ** (bits - STEP_BITS * digits[0].length);
    this.rows = widened;
    const bound = count * Math.sqrt(count + this.columns);
    for (let k = 0; k < digits[0].length; k++) {
      checkpoint();
      const next = digits.map((list) => list[k]);
      // The first digit of a column may be a short one already.
      const isWhole = k > 0 || widened[0][last] * 2 ** HALF_STEP >= 1;
      const parts = isWhole && this.isCrowded() ? halvesOf(next) : [next];
      for (const part of parts) {
        if (this.shiftIn(last, part, STEP_BITS / parts.length) <= 16 * bound) continue;
        this.rows = reduceSmallRows(
          this.rows,
          count < WIDE_COUNT ? DELTA : WIDE_DELTA,
          bound,
          this.isGuess,
        );
        yield;
      }
    }
  }

  /** Whether a whole digit on top of these entries would be more than doubles can reduce. */
  private isCrowded(): boolean {
    if (this.count < CROWDED_COUNT) return false;
    return this.rows.some((row) => row.some((entry) => Math.abs(entry) > CROWDED_ENTRY));
  }

  /** Appends one digit of so many bits to each entry of a column, and gives the largest entry. */
  private shiftIn(column: number, digits: readonly number[], bits: number): number {
    const { count } = this;
    let largest = 0;
    for (const row of this.rows) {
      let sum = 0;
      let size = 0;
      for (let i = 0; i < count; i++) {
        sum += row[i] * digits[i];
        size += Math.abs(row[i]);
      }
      if (size + Math.abs(row[column]) >= 2 ** (53 - bits)) {
        throw new LimitError(
          `a knapsack of ${count} unknowns is too large for the lattice reduction`,
        );
      }
      row[column] = row[column] * 2 ** bits + sum / count;
      largest = Math.max(largest, Math.abs(row[column]));
    }
    return largest;
  }

  /** The unknowns that no vector of the lattice tells apart, and so share a wanted class. */
  classes(): number[][] {
    const classes: number[][] = [];
    const agree = (i: number, j: number): boolean => {
      for (const row of this.rows) if (row[i] !== row[j]) return false;
      return true;
    };
    for (let i = 0; i < this.count; i++) {
      let k = 0;
      while (k < classes.length && !agree(i, classes[k][0])) k++;
      if (k < classes.length) classes[k].push(i);
      else classes.push([i]);
    }
    return classes;
  }
}

function satisfies(
  members: readonly number[],
  { values, modulus, log2Bound }: KnapsackColumn,
): boolean {
  const sum = members.reduce((total, i) => total + values[i], 0n);
  return log2Abs(symmetricMod(sum, modulus)) <= log2Bound + 1e-6;
}

/**
 * The finest partition of 0..count-1 whose classes satisfy every column read so far, as soon as
 * `accept` agrees to it; null if the columns run out first. It is proved that any partition that
 * satisfies all the columns is a coarsening of each one that is offered to `accept`. With
 * `isGuess` that is only likely, and more unknowns are within reach.
 */
export function knapsackPartition(
  count: number,
  nextColumn: () => KnapsackColumn | null,
  accept: (classes: number[][]) => boolean,
  isGuess = false,
): number[][] | null {
  const lattice = new KnapsackLattice(count, isGuess);
  const columns: KnapsackColumn[] = [];
  let classes = Array.from({ length: count }, (_, i) => [i]);
  const isSolved = (): boolean =>
    columns.every((column) => classes.every((members) => satisfies(members, column))) &&
    accept(classes);
  for (let column = nextColumn(); column !== null; column = nextColumn()) {
    columns.push(column);
    if (isSolved()) return classes;
    for (const _ of lattice.feed(column)) {
      if (lattice.dimension >= classes.length) continue;
      const merged = lattice.classes();
      if (merged.length === classes.length) continue;
      classes = merged;
      if (isSolved()) return classes;
    }
  }
  return null;
}
