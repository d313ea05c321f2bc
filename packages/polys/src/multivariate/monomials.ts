import { Random } from "../control/random.js";
import { InputError, LimitError } from "../errors.js";

/**
 * A monomial packed in one integer, so that monomials compare as integers do and multiply by
 * adding. From the top: the key of the order, 16 bits for each exponent, and a linear hash (engines
 * hash a `bigint` by its lowest word alone). It has meaning only beside its `Monomials`.
 */
export type Monomial = bigint;

/**
 * The first variable is the largest. `blocks` gives the sizes of consecutive blocks of variables,
 * compared one after the other by grevlex, so that the first block is eliminated first.
 */
export type MonomialOrder = "grevlex" | "lex" | { readonly blocks: readonly number[] };

/** The top bit of each exponent stays clear: it shows an overflow, or a failed division. */
export const MAX_EXPONENT = 2 ** 15 - 1;
export const MAX_VARIABLES = 1000;
const MAX_WEIGHT = 2 ** 20;

export function exponentOverflow(): LimitError {
  return new LimitError(`an exponent is past the limit of ${MAX_EXPONENT}`);
}

function blockSizes(count: number, order: MonomialOrder): readonly number[] {
  if (order === "grevlex") return count === 0 ? [] : [count];
  if (order === "lex") return new Array<number>(count).fill(1);
  const blocks = order?.blocks;
  if (!Array.isArray(blocks)) {
    throw new InputError('a monomial order is "grevlex", "lex" or { blocks: [sizes] }');
  }
  const total = blocks.reduce((sum, size) => sum + size, 0);
  if (total !== count || blocks.some((size) => !Number.isInteger(size) || size < 1)) {
    throw new InputError(`the blocks of the order must be positive and add up to ${count}`);
  }
  return blocks;
}

/** The monomials in `count` weighted variables, under one order. */
export class Monomials {
  readonly count: number;
  readonly weights: readonly number[];
  readonly blocks: readonly number[];
  /** The monomial of each variable. */
  readonly units: readonly Monomial[];
  private readonly guards: bigint;
  private readonly shifts: readonly bigint[];

  constructor(count: number, order: MonomialOrder = "grevlex", weights?: readonly number[]) {
    this.count = count;
    this.blocks = blockSizes(count, order);
    this.weights = weights ? [...weights] : new Array<number>(count).fill(1);
    const isWeight = (w: number) => Number.isInteger(w) && w >= 1 && w <= MAX_WEIGHT;
    if (this.weights.length !== count || !this.weights.every(isWeight)) {
      throw new InputError(`expected ${count} weights, each an integer from 1 to ${MAX_WEIGHT}`);
    }
    this.shifts = this.weights.map((_, i) => BigInt(64 + 16 * (count - 1 - i)));
    this.guards = this.shifts.reduce((mask, shift) => mask | (0x8000n << shift), 0n);
    const rng = new Random(count);
    const units = this.shifts.map((shift) => (1n << shift) + BigInt(rng.uint32()));
    // In lex the exponents are their own key. Otherwise a block's key is its degree, and then its
    // exponents negated, last variable first.
    let shift = BigInt(64 + 16 * count);
    let end = count;
    for (const size of this.blocks.length < count ? [...this.blocks].reverse() : []) {
      const degreeShift = shift + BigInt(16 * size);
      for (let i = end - size; i < end; i++, shift += 16n) {
        units[i] += (BigInt(this.weights[i]) << degreeShift) - (1n << shift);
      }
      shift += 48n;
      end -= size;
    }
    this.units = units;
  }

  pack(exponents: ArrayLike<number>): Monomial {
    if (exponents?.length !== this.count) {
      throw new InputError(`expected ${this.count} exponents, but found ${exponents?.length}`);
    }
    let monomial = 0n;
    for (let i = 0; i < this.count; i++) {
      const e = exponents[i];
      if (e === 0) continue;
      if (!Number.isInteger(e) || e < 0) throw new InputError(`${e} is not an exponent`);
      if (e > MAX_EXPONENT) throw exponentOverflow();
      monomial += e === 1 ? this.units[i] : BigInt(e) * this.units[i];
    }
    return monomial;
  }

  unpack(monomial: Monomial): number[] {
    const exponents = new Array<number>(this.count).fill(0);
    for (let i = this.count - 1; i >= 0; i -= 2) {
      const pair = Number(BigInt.asUintN(32, monomial >> this.shifts[i]));
      exponents[i] = pair & 0xffff;
      if (i > 0) exponents[i - 1] = pair >>> 16;
    }
    return exponents;
  }

  degree(monomial: Monomial): number {
    return this.unpack(monomial).reduce((sum, e, i) => sum + e * this.weights[i], 0);
  }

  /** Throws `LimitError` if this sum of two monomials has overflowed. */
  checked(sum: bigint): Monomial {
    if ((sum & this.guards) !== 0n) throw exponentOverflow();
    return sum;
  }

  /** Whether a divides b; the quotient is then `b - a`. */
  divides(a: Monomial, b: Monomial): boolean {
    return a <= b && ((b - a) & this.guards) === 0n;
  }
}
