// Karatsuba's method on the coefficients of a polynomial, before any carrying. The accumulators
// work modulo 2^64, so only the final sums have to fit. Each level doubles the digits, which pass
// `size` by a sixteenth at most: up to a size of 10^9, their sums fit 32 bits with a sign.
import { allocate, at, mark, release } from "./arena";
import { accumulateProduct, allocateCoefficients, coefficient, digits, stride } from "./digits";

/** It pays when the square of the digits, times the coefficients, is at least this. */
const THRESHOLD = 1200;

/** The first `half` coefficients of a, plus the other `rest`. */
function foldHalves(a: usize, half: i32, rest: i32): usize {
  const sum = allocateCoefficients(half);
  const upper = coefficient(a, half);
  for (let w = 0; w < half * stride - 4; w += 4) {
    const lower = v128.load(at(a, w));
    v128.store(
      at(sum, w),
      w < rest * stride - 4 ? i32x4.add(lower, v128.load(at(upper, w))) : lower,
    );
  }
  return sum;
}

/** Adds `count` accumulators to those at `plus`, and takes them from those at `minus`. */
function distribute(source: usize, count: i32, plus: usize, minus: usize): void {
  for (let o: usize = 0; o < (<usize>(count * stride)) << 3; o += 16) {
    const value = v128.load(source + o);
    v128.store(plus + o, i64x2.add(v128.load(plus + o), value));
    v128.store(minus + o, i64x2.sub(v128.load(minus + o), value));
    v128.store(source + o, i64x2.splat(0));
  }
}

/** Adds the product of two polynomials of n coefficients, whose digits are at most about `size`. */
export function accumulateKaratsuba(target: usize, a: usize, b: usize, n: i32, size: i32): void {
  if (n < 2 || digits * digits * n < THRESHOLD || size > 1_000_000_000) {
    accumulateProduct(target, a, n, b, n, digits);
    return;
  }
  const marked = mark();
  const half = (n + 1) >> 1;
  const rest = n - half;
  const middle = at(target, 2 * half * stride);
  const part = allocate(2 * (2 * half - 1) * stride);
  accumulateKaratsuba(part, a, b, half, size);
  distribute(part, 2 * half - 1, target, middle);
  accumulateKaratsuba(part, coefficient(a, half), coefficient(b, half), rest, size);
  distribute(part, 2 * rest - 1, at(middle, 2 * half * stride), middle);
  accumulateKaratsuba(middle, foldHalves(a, half, rest), foldHalves(b, half, rest), half, 2 * size);
  release(marked);
}
