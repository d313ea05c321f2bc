import { abs, bitLength, divideUp, max, squareRoot } from "./integers.js";
import { type List, product, type Ring } from "./polynomials.js";

/**
 * Bounds an integral element and all its conjugates: their absolute values by `mantissa` times
 * 2^`exponent`, which is at least 1, and their poles at t = infinity by `degree` over 2^32. A base
 * field reads the part that it has. Every operation rounds upwards.
 */
export interface Size {
  readonly mantissa: bigint;
  readonly exponent: bigint;
  readonly degree: bigint;
}

/** Keeps the mantissa from 2^32 to 2^64. */
function rounded(mantissa: bigint, exponent: bigint, degree: bigint): Size {
  if (mantissa >> 64n === 0n) return { mantissa, exponent, degree };
  const shift = mantissa >> 128n === 0n ? 32n : bitLength(mantissa) - 64n;
  return rounded((mantissa >> shift) + 1n, exponent + shift, degree);
}

export const ofInteger = (n: bigint | number): Size =>
  rounded(max(1n, abs(BigInt(n))) << 32n, -32n, 0n);
export const ONE: Size = { mantissa: 1n << 32n, exponent: -32n, degree: 0n };
export const ofDegree = (degree: number): Size => ({
  ...ONE,
  degree: BigInt(Math.max(0, degree)) << 32n,
});

export const times = (...factors: Size[]): Size =>
  factors.reduce((a, b) =>
    rounded(a.mantissa * b.mantissa, a.exponent + b.exponent, a.degree + b.degree),
  );

export function plus(a: Size, b: Size): Size {
  if (a.exponent < b.exponent) return plus(b, a);
  const aligned = (b.mantissa >> (a.exponent - b.exponent)) + 1n;
  return rounded(a.mantissa + aligned, a.exponent, max(a.degree, b.degree));
}

/** Bounds whatever either bounds. */
export function larger(a: Size, b: Size): Size {
  const isSmaller = a.mantissa << (a.exponent - b.exponent) < b.mantissa;
  return { ...(isSmaller ? b : a), degree: max(a.degree, b.degree) };
}

export function raised(size: Size, exponent: bigint | number): Size {
  const k = BigInt(exponent);
  if (k <= 1n) return k === 1n ? size : ONE;
  const half = raised(size, k >> 1n);
  return k & 1n ? times(half, half, size) : times(half, half);
}

export function rootOf({ mantissa, exponent, degree }: Size): Size {
  const shift = 64n + (exponent & 1n);
  return rounded(squareRoot(mantissa << shift) + 1n, (exponent - shift) / 2n, divideUp(degree, 2n));
}

/** Bounds the coefficients of a monic polynomial with `count` roots, each within `root`. */
export const ofCoefficients = (root: Size, count: number): Size => raised(plus(ONE, root), count);

/** The absolute values are below 2 to this power. */
export const bitsOf = (size: Size): bigint => bitLength(size.mantissa) + size.exponent;
/** The largest integer within the size. */
export const largestInteger = (size: Size): bigint => size.mantissa << size.exponent;
/** The largest degree of a polynomial in t within the size. */
export const largestDegree = (size: Size): bigint => size.degree >> 32n;

/** Fujiwara's bound, 2 max |c_i|^(1/i), and the steepest slope of the Newton polygon. */
export function roughRootBound(coefficients: readonly Size[]): Size {
  const n = coefficients.length - 1;
  let [bits, degree] = [0n, 0n];
  coefficients.slice(0, n).forEach((c, i) => {
    bits = max(bits, divideUp(bitsOf(c), BigInt(n - i)));
    degree = max(degree, divideUp(c.degree, BigInt(n - i)));
  });
  return { ...ONE, exponent: ONE.exponent + bits + 1n, degree };
}

/** Fujiwara's bound is off by a few bits. Beside this many, they cost little precision. */
const BITS_FOR_TIGHTNESS = 100n;
const MOST_COEFFICIENT_BITS = 10_000n;

/** Bounds the roots of a monic f. Each of Graeffe's steps squares them, and so halves the slack. */
export function rootBound<T>(ring: Ring<T>, f: List<T>, sizeOf: (c: T) => Size): Size {
  const n = f.length - 1;
  let [g, steps] = [f, 0];
  let bits = bitsOf(roughRootBound(f.map(sizeOf)));
  for (; bits < BITS_FOR_TIGHTNESS && bits * BigInt(n) < MOST_COEFFICIENT_BITS; bits *= 2n) {
    const mirrored = g.map((c, i) => ((n - i) % 2 === 0 ? c : ring.sub(ring.zero, c)));
    g = product(ring, g, mirrored).filter((_, i) => i % 2 === 0);
    steps++;
  }
  let bound = roughRootBound(g.map(sizeOf));
  for (; steps > 0; steps--) bound = rootOf(bound);
  return bound;
}
