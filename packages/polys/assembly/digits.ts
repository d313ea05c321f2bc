// Polynomials over Z/p^k, with each coefficient in balanced digits to a base that is a power of p.
// A product is then a truncated convolution: no reduction is needed, and p may be 2.
//
// Products are added into 64-bit accumulators and carried once. Each coefficient has four zero
// words before its digits.
//
// Range. Let B <= 2^30 be the base, and W the number of products of digits, with their weights,
// that reach one accumulator. The kernel is exact if W B^2 <= 2^64 and W B <= 2^46, which
// `digitLayout` in src/padic/digit-kernel.ts checks. For if all digits are at most H = B/2 + B/64,
// an accumulator with the carry from below holds a v of at most about W H^2 B/(B - 1). So
//  - |v| < 2^63, by the first condition (by the second, if B < 2^18);
//  - |v|/B < 2^45.1, by the second, and `carryDigit` then gives a digit of at most H again.
// Sums of two digits, Karatsuba's folded digits and `writeBinary` need no more than the bound H.
// Reading a number of at most 16,000 bits (binary.ts) sums to less than 2^33 B, within both bounds.
import { allocateRows, at, clear, copy, get, mark, put } from "./arena";

export let base = 2;
let inverseBase: f64 = 0.5;
let digitsPerBase = 1;
/** The number of digits in use. Any above it are stale, and reach only stale digits. */
export let digits = 1;
/** Words from one coefficient to the next, and 64-bit words from one accumulator to the next. */
export let stride = 8;
let accumulators: usize = 0;
let accumulatorsEnd: usize = 0;

/** The base is p^exponent. */
export function setBase(value: i32, exponent: i32, precision: i32, accumulatorCount: i32): void {
  base = value;
  inverseBase = 1 / <f64>value;
  digitsPerBase = exponent;
  digits = (precision + exponent - 1) / exponent;
  stride = 4 + ((digits + 3) & ~3);
  accumulators = allocateRows(accumulatorCount, 2 * stride);
  accumulatorsEnd = mark();
}

/** Work modulo p^precision, or a little more. This clears the accumulators' stale digits. */
export function setPrecision(precision: i32): void {
  digits = (precision + digitsPerBase - 1) / digitsPerBase;
  memory.fill(accumulators, 0, accumulatorsEnd - accumulators);
}

export function allocateCoefficients(count: i32): usize {
  return at(allocateRows(count, stride), 4);
}

export function coefficient(a: usize, index: i32): usize {
  return at(a, index * stride);
}

export function copyCoefficients(out: usize, a: usize, count: i32): void {
  copy(out, a, count * stride - 4);
}

export function significantDigits(a: usize): i32 {
  let length = digits;
  while (length > 0 && get(a, length - 1) === 0) length--;
  return length;
}

/** Adds the sum of a[t] * b[-t] for t < count to an accumulator, using `length` digits of a. */
export function accumulate(target: usize, a: usize, b: usize, count: i32, length: i32): void {
  const step = (<usize>stride) << 2;
  const total = digits;
  // Eight digits of the product at a time, and four at the end.
  let l = 0;
  for (; l + 4 < total; l += 8, target += 64) {
    const both = (<usize>min(l + 4, length)) << 2;
    const span = (<usize>min(l + 8, length)) << 2;
    let sum0 = v128.load(target);
    let sum1 = v128.load(target, 16);
    let sum2 = v128.load(target, 32);
    let sum3 = v128.load(target, 48);
    for (let t = 0, x = a, y = at(b, l); t < count; t++, x += step, y -= step) {
      let source = x;
      let window = y;
      for (; source < x + both; source += 4, window -= 4) {
        const digit = v128.load32_splat(source);
        const low = v128.load(window);
        const high = v128.load(window, 16);
        sum0 = i64x2.add(sum0, i64x2.extmul_low_i32x4_s(digit, low));
        sum1 = i64x2.add(sum1, i64x2.extmul_high_i32x4_s(digit, low));
        sum2 = i64x2.add(sum2, i64x2.extmul_low_i32x4_s(digit, high));
        sum3 = i64x2.add(sum3, i64x2.extmul_high_i32x4_s(digit, high));
      }
      for (; source < x + span; source += 4, window -= 4) {
        const digit = v128.load32_splat(source);
        const high = v128.load(window + 16);
        sum2 = i64x2.add(sum2, i64x2.extmul_low_i32x4_s(digit, high));
        sum3 = i64x2.add(sum3, i64x2.extmul_high_i32x4_s(digit, high));
      }
    }
    v128.store(target, sum0);
    v128.store(target, sum1, 16);
    v128.store(target, sum2, 32);
    v128.store(target, sum3, 48);
  }
  if (l >= total) return;
  let sum0 = v128.load(target);
  let sum1 = v128.load(target, 16);
  for (let t = 0, x = a, y = at(b, l); t < count; t++, x += step, y -= step) {
    for (let source = x, window = y; source < at(x, length); source += 4, window -= 4) {
      const digit = v128.load32_splat(source);
      const low = v128.load(window);
      sum0 = i64x2.add(sum0, i64x2.extmul_low_i32x4_s(digit, low));
      sum1 = i64x2.add(sum1, i64x2.extmul_high_i32x4_s(digit, low));
    }
  }
  v128.store(target, sum0);
  v128.store(target, sum1, 16);
}

export function accumulator(index: i32): usize {
  return at(accumulators, 2 * index * stride);
}

/** Adds the product of two polynomials to a list of accumulators, using `length` digits of a. */
export function accumulateProduct(
  target: usize,
  a: usize,
  la: i32,
  b: usize,
  lb: i32,
  length: i32,
): void {
  for (let k = 0; k < la + lb - 1; k++, target = at(target, 2 * stride)) {
    const first = max(0, k - lb + 1);
    const count = min(k + 1, la) - first;
    inline.always(
      accumulate(target, coefficient(a, first), coefficient(b, k - first), count, length),
    );
  }
}

/** Adding this to a double of at most 2^51 rounds it to an integer, which is then in the low bits. */
const ROUNDER: f64 = 6755399441055744;

/**
 * Moves one digit of an accumulator to `out`, and its excess to the next digit. The quotient goes
 * through three roundings, so it is within 1/2 + 3 * 2^-53 |value|/base of the true one: within
 * 1/2 + 1/64, while |value|/base < 2^45.1. The digit is then found exactly, in integers.
 */
export function carryDigit(out: usize, source: usize): void {
  const value = load<i64>(source);
  const quotient = reinterpret<i64>(<f64>value * inverseBase + ROUNDER) - reinterpret<i64>(ROUNDER);
  store<i32>(out, <i32>(value - quotient * base));
  store<i64>(source, 0);
  store<i64>(source, load<i64>(source, 8) + quotient, 8);
}

/** Moves an accumulator into a coefficient, and clears it. */
export function carry(out: usize, index: i32): void {
  const source = accumulator(index);
  for (let l = 0; l < digits; l++) inline.always(carryDigit(at(out, l), at(source, 2 * l)));
}

/** `out` = a + sign * b, on `count` coefficients. */
export function addCoefficients(out: usize, a: usize, b: usize, sign: i32, count: i32): void {
  const half = base >> 1;
  for (let i = 0; i < count; i++) {
    let carried = 0;
    for (let l = i * stride, end = l + digits; l < end; l++) {
      const value = get(a, l) + sign * get(b, l) + carried;
      carried = <i32>(value > half) - <i32>(value < -half);
      put(out, l, value - carried * base);
    }
  }
}

/** Sets coefficients to residues in [0, p). */
export function setResidues(out: usize, residues: usize, count: i32): void {
  for (let i = 0; i < count; i++) {
    const value = get(residues, i);
    clear(coefficient(out, i), stride - 4);
    const isHigh = value > base >> 1;
    put(coefficient(out, i), 0, isHigh ? value - base : value);
  }
}
