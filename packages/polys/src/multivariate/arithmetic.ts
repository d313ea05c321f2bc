import { checkpoint } from "../control/checkpoint.js";
import { InputError } from "../errors.js";
import type { Ring } from "../rings/ring.js";
import type { Monomial, Monomials } from "./monomials.js";

/** The terms of a polynomial in many variables, largest first, with no zero coefficient. */
export interface SparsePolynomial<T> {
  readonly monomials: readonly Monomial[];
  readonly coefficients: readonly T[];
}

export function checkedSparse<T>(f: SparsePolynomial<T>): SparsePolynomial<T> {
  if (Array.isArray(f?.monomials) && Array.isArray(f.coefficients)) return f;
  throw new InputError("expected a polynomial, as the ring's parse or fromTerms makes them");
}

/** Packed monomials mean nothing to a reader, so a polynomial prints as its ring formats it. */
export class Printable<T> implements SparsePolynomial<T> {
  readonly monomials: readonly Monomial[];
  readonly coefficients: readonly T[];
  readonly #format: (f: SparsePolynomial<T>) => string;

  constructor(f: SparsePolynomial<T>, format: (f: SparsePolynomial<T>) => string) {
    this.monomials = f.monomials;
    this.coefficients = f.coefficients;
    this.#format = format;
  }

  toString(): string {
    return this.#format(this);
  }

  toJSON(): string {
    return this.#format(this);
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.#format(this);
  }
}

/** Collects terms in any order. */
export class TermSum<T> {
  private readonly positions = new Map<Monomial, number>();
  private readonly sums: T[] = [];

  constructor(private readonly ring: Ring<T>) {}

  add(monomial: Monomial, coefficient: T): void {
    const position = this.positions.get(monomial);
    if (position === undefined) this.positions.set(monomial, this.sums.push(coefficient) - 1);
    else this.sums[position] = this.ring.add(this.sums[position], coefficient);
  }

  finish(): SparsePolynomial<T> {
    const kept = [...this.positions].filter(([, i]) => !this.ring.isZero(this.sums[i]));
    kept.sort(([a], [b]) => (a > b ? -1 : 1));
    return { monomials: kept.map(([m]) => m), coefficients: kept.map(([, i]) => this.sums[i]) };
  }
}

export function sparseAdd<T>(
  ring: Ring<T>,
  f: SparsePolynomial<T>,
  g: SparsePolynomial<T>,
): SparsePolynomial<T> {
  const monomials: Monomial[] = [];
  const coefficients: T[] = [];
  const push = (monomial: Monomial, c: T): void => {
    monomials.push(monomial);
    coefficients.push(c);
  };
  let j = 0;
  for (let i = 0; i < f.monomials.length; i++) {
    const m = f.monomials[i];
    for (; j < g.monomials.length && g.monomials[j] > m; j++) {
      push(g.monomials[j], g.coefficients[j]);
    }
    if (g.monomials[j] !== m) push(m, f.coefficients[i]);
    else {
      const sum = ring.add(f.coefficients[i], g.coefficients[j++]);
      if (!ring.isZero(sum)) push(m, sum);
    }
  }
  for (; j < g.monomials.length; j++) push(g.monomials[j], g.coefficients[j]);
  return { monomials, coefficients };
}

/** The product, over a ring without zero divisors. */
export function sparseMul<T>(
  ring: Ring<T>,
  packing: Monomials,
  f: SparsePolynomial<T>,
  g: SparsePolynomial<T>,
): SparsePolynomial<T> {
  if (f.monomials.length > g.monomials.length) return sparseMul(ring, packing, g, f);
  if (f.monomials.length === 1) {
    return {
      monomials: g.monomials.map((m) => packing.checked(m + f.monomials[0])),
      coefficients: g.coefficients.map((c) => ring.mul(c, f.coefficients[0])),
    };
  }
  const sum = new TermSum(ring);
  f.monomials.forEach((m, i) => {
    checkpoint();
    const c = f.coefficients[i];
    for (let j = 0; j < g.monomials.length; j++) {
      sum.add(m + g.monomials[j], ring.mul(c, g.coefficients[j]));
    }
  });
  const product = sum.finish();
  // The degree in each variable adds, so a term that overflowed cannot have cancelled.
  for (const m of product.monomials) packing.checked(m);
  return product;
}
