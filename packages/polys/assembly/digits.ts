// Polynomials over Z/p^k, with each coefficient in balanced digits to a base that is a power of p.
// A product is then a truncated convolution: no reduction is needed, and p may be 2.
//
// Products are added into 64-bit accumulators and carried once. The caller chooses the base so
// that these cannot overflow. Each coefficient has four zero words before its digits.
import { allocate, at, clear, copy, get, put } from "./arena";

let base = 2;
let inverseBase: f64 = 0.5;
let digitsPerBase = 1;
/** The number of digits in use. Any above it are stale, and reach only stale digits. */
export let digits = 1;
/** Words from one coefficient to the next, and 64-bit words from one accumulator to the next. */
export let stride = 8;
let accumulators: usize = 0;
let unsigned: usize = 0;

/** The base is p^exponent. */
export function setBase(value: i32, exponent: i32, precision: i32, accumulatorCount: i32): void {
  base = value;
  inverseBase = 1 / <f64>value;
  digitsPerBase = exponent;
  setPrecision(precision);
  stride = 4 + ((digits + 3) & ~3);
  accumulators = allocate(2 * accumulatorCount * stride);
  unsigned = allocate(stride);
}

/** Work modulo p^precision, or a little more. */
export function setPrecision(precision: i32): void {
  digits = (precision + digitsPerBase - 1) / digitsPerBase;
}

export function allocateCoefficients(count: i32): usize {
  return at(allocate(count * stride), 4);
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
export function accumulate(index: i32, a: usize, b: usize, count: i32, length: i32): void {
  const step = (<usize>stride) << 2;
  let target = accumulators + 2 * step * <usize>index;
  for (let l = 0; l < digits; l += 4, target += 32) {
    const span = (<usize>min(min(l + 4, digits), length)) << 2;
    let low = v128.load(target);
    let high = v128.load(target, 16);
    for (let t = 0, x = a, y = at(b, l); t < count; t++, x += step, y -= step) {
      for (let offset: usize = 0; offset < span; offset += 4) {
        const digit = v128.load32_splat(x + offset);
        const window = v128.load(y - offset);
        low = i64x2.add(low, i64x2.extmul_low_i32x4_s(digit, window));
        high = i64x2.add(high, i64x2.extmul_high_i32x4_s(digit, window));
      }
    }
    v128.store(target, low);
    v128.store(target, high, 16);
  }
}

/** Adds the product of two polynomials to the accumulators, using `length` digits of a. */
export function accumulateProduct(a: usize, la: i32, b: usize, lb: i32, length: i32): void {
  for (let k = 0; k < la + lb - 1; k++) {
    const first = max(0, k - lb + 1);
    accumulate(k, coefficient(a, first), coefficient(b, k - first), min(k + 1, la) - first, length);
  }
}

function accumulator(index: i32): usize {
  return at(accumulators, 2 * index * stride);
}

export function accumulateMultiple(target: i32, source: i32, factor: i64): void {
  const to = accumulator(target);
  const from = accumulator(source);
  for (let offset: usize = 0; offset < (<usize>digits) << 3; offset += 8) {
    store<i64>(to + offset, load<i64>(to + offset) + factor * load<i64>(from + offset));
  }
}

export function clearAccumulator(index: i32): void {
  for (let l = 0, target = accumulator(index); l < digits; l += 4, target += 32) {
    v128.store(target, i64x2.splat(0));
    v128.store(target, i64x2.splat(0), 16);
  }
}

/** Adding this to a double rounds it to an integer, which is then in the low bits. */
const ROUNDER: f64 = 6755399441055744;

/** Moves an accumulator into a coefficient, and clears it. */
export function carry(out: usize, index: i32): void {
  const source = accumulator(index);
  let quotient: i64 = 0;
  for (let l = 0; l < digits; l++) {
    const value = load<i64>(at(source, 2 * l)) + quotient;
    quotient = reinterpret<i64>(<f64>value * inverseBase + ROUNDER) - reinterpret<i64>(ROUNDER);
    put(out, l, <i32>(value - quotient * base));
  }
  clearAccumulator(index);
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

/** Reads integers in two's complement, of `words` words each, and destroys them. */
export function readBinary(out: usize, source: usize, words: i32, count: i32): void {
  for (let i = 0; i < count; i++, source = at(source, words)) {
    // The complement of a negative n is -n - 1.
    const mask = get(source, words - 1) >> 31;
    for (let w = 0; w < words; w++) put(source, w, get(source, w) ^ mask);
    let length = words;
    for (let l = 0; l < digits; l++) {
      while (length > 0 && get(source, length - 1) === 0) length--;
      let rest: u64 = 0;
      for (let w = length - 1; w >= 0; w--) {
        const value = (rest << 32) | <u64>load<u32>(at(source, w));
        const quotient = value / <u64>base;
        rest = value - quotient * <u64>base;
        put(source, w, <i32>quotient);
      }
      const digit = <i64>rest - (l === 0 ? mask : 0);
      store<i64>(at(accumulators, 2 * l), mask ? -digit : digit);
    }
    carry(coefficient(out, i), 0);
  }
}

/** Writes least residues in `words` zeroed words each. The top digit is taken modulo `topBase`. */
export function writeBinary(out: usize, a: usize, words: i32, count: i32, topBase: i32): void {
  for (let i = 0; i < count; i++, out = at(out, words)) {
    let borrow = 0;
    for (let l = 0; l < digits; l++) {
      const value = get(coefficient(a, i), l) + borrow;
      borrow = value >> 31;
      put(unsigned, l, value + (base & borrow));
    }
    put(out, 0, get(unsigned, digits - 1) % topBase);
    let length = 1;
    for (let l = digits - 2; l >= 0; l--) {
      let carried = <u64>get(unsigned, l);
      for (let w = 0; w < length; w++) {
        carried += <u64>load<u32>(at(out, w)) * <u64>base;
        put(out, w, <i32>carried);
        carried >>= 32;
      }
      if (carried !== 0) put(out, length++, <i32>carried);
    }
  }
}
