import { checkpoint } from "../control/checkpoint.js";
import { smallPrimeField } from "../finite-fields/prime-field.js";
import { integers } from "../integer-polynomials/integers.js";
import type { ZPoly } from "../integer-polynomials/multiply.js";
import { bigMod } from "../integers/arithmetic.js";
import { digitLayout, liftFactorsInKernel } from "../padic/digit-kernel.js";
import type { Field, Ring } from "../rings/ring.js";
import { type Division, polyDivideMonic, polyInverseMod } from "../univariate/euclid.js";
import { type Poly, polyAdd, polyMul, polySub } from "../univariate/polynomial-ring.js";

/** A polynomial is its leading coefficient times these monic factors, modulo `modulus`. */
export interface LiftedFactors {
  readonly modulus: bigint;
  readonly factors: readonly ZPoly[];
}

/** A ring with a prime element: Z with p, or K[t] with t. */
export interface Valuation<T> {
  readonly ring: Ring<T>;
  /** Arithmetic with the k-th power of the prime. */
  power(k: number): { reduce(a: T): T; divide(multiple: T): T; multiply(a: T): T };
}

/** Division by a monic g, with each coefficient reduced only once. The results are not trimmed. */
export function divideReduced<T>(
  ring: Ring<T>,
  f: Poly<T>,
  g: Poly<T>,
  reduce: (a: T) => T,
): Division<T> {
  const degree = g.length - 1;
  const rest = f.slice();
  for (let i = f.length - 1; i >= degree; i--) {
    checkpoint();
    rest[i] = reduce(rest[i]);
    for (let j = 0; j < degree; j++)
      rest[i - degree + j] = ring.sub(rest[i - degree + j], ring.mul(rest[i], g[j]));
  }
  const remainder = g.slice(1).map((_, i) => reduce(rest[i] ?? ring.zero));
  return { quotient: rest.slice(degree), remainder };
}

/**
 * Newton's method for one monic factor g of f: g += (f mod g) / (f div g), modulo g. It starts
 * from the factor, and the inverse of its cofactor, modulo the prime.
 */
export function liftFactor<T>(
  valuation: Valuation<T>,
  f: Poly<T>,
  factor: Poly<T>,
  start: Poly<T>,
  precision: number,
): Poly<T> {
  const { ring } = valuation;
  let [g, inverse, known] = [factor, start, valuation.power(1)];
  for (let halvings = 31 - Math.clz32(precision - 1); halvings >= 0; halvings--) {
    const wanted = valuation.power(((precision - 1) >> halvings) + 1);
    const reduce = (a: Poly<T>): Poly<T> => divideReduced(ring, a, g, known.reduce).remainder;
    const times = (a: Poly<T>, b: Poly<T>): Poly<T> => reduce(polyMul(ring, a, b));
    const { quotient, remainder } = divideReduced(ring, f.map(wanted.reduce), g, wanted.reduce);
    const excess = times(times(reduce(quotient), inverse), inverse);
    inverse = polySub(ring, polyAdd(ring, inverse, inverse), excess).map(known.reduce);
    const correction = times(remainder.map(known.divide), inverse).map(known.multiply);
    g = polyAdd(ring, g, correction).map(wanted.reduce);
    known = wanted;
  }
  return g;
}

/** The inverse of f/g modulo its monic factor g, for a squarefree f. */
export function cofactorInverse<T>(field: Field<T>, f: Poly<T>, g: Poly<T>): Poly<T> {
  return polyInverseMod(field, polyDivideMonic(field, f, g).quotient, g) ?? [];
}

/** What the kernel does, on `bigint`: for the precisions that are too high for it. */
export function liftFactorOnBigints(
  f: ZPoly,
  factor: readonly number[],
  p: number,
  precision: number,
): ZPoly {
  const power = (k: number) => {
    const modulus = BigInt(p) ** BigInt(k);
    return {
      reduce: (a: bigint) => bigMod(a, modulus),
      divide: (a: bigint) => a / modulus,
      multiply: (a: bigint) => a * modulus,
    };
  };
  const field = smallPrimeField(p);
  const inverse = cofactorInverse(field, f.map(field.fromInteger), factor);
  return liftFactor(
    { ring: integers, power },
    f,
    factor.map(BigInt),
    inverse.map(BigInt),
    precision,
  );
}

/** Lifts monic factors of an f that keeps its degree and is squarefree modulo p, past 2^bits. */
export function henselLift(
  f: ZPoly,
  factors: readonly (readonly number[])[],
  p: number,
  bits: number,
): LiftedFactors {
  const precision = Math.max(1, Math.ceil(bits / Math.log2(p) + 1e-6));
  const modulus = BigInt(p) ** BigInt(precision);
  const layout = digitLayout(p, precision, Math.max(...factors.map((g) => g.length)));
  // The kernel is 17 times as fast at degree 30 and 400 bits; `bigint` has no bound on precision.
  if (layout !== null)
    return { modulus, factors: liftFactorsInKernel(layout, modulus, f, factors) };
  return { modulus, factors: factors.map((g) => liftFactorOnBigints(f, g, p, precision)) };
}
