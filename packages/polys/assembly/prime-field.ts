// Polynomials over GF(p), p < 2^26: an address and a length, with coefficients in [0, p).
//
// Range: any length, for a prime below 2^26, which src/modular/polynomials-mod-p.ts checks. A
// product is below 2^52, and a sum is reduced after 2048 of them, so it stays below 2^64.
import { at, get, put, spend } from "./arena";

/** Below this, a sum of 1024 products fits 32 bits, and a sum of two is exact in a 32-bit float. */
const TINY_PRIME_LIMIT = 2048;

export let p: i32 = 2;
let reciprocal: u64 = 0;
let randomState: u32 = 0;

export function setPrime(prime: i32): void {
  p = prime;
  reciprocal = <u64>(0xffffffff / <u32>prime);
  randomState = 0x2545f491;
}

export function randomResidue(): i32 {
  randomState = randomState * 1664525 + 1013904223;
  return <i32>((<u64>(randomState ^ (randomState >> 15)) * <u64>p) >> 32);
}

/** For x < 2^32 the estimate of x/p is short by less than 1, so one correction is enough. */
export function reduce(x: u64): i32 {
  if (x >> 32) return <i32>(x % <u64>p);
  const r = <i32>(x - ((x * reciprocal) >> 32) * <u64>p) - p;
  return r + (p & (r >> 31));
}

export function times(a: i32, b: i32): i32 {
  return inline.always(reduce(<u64>(<u32>a) * <u64>(<u32>b)));
}

export function minus(a: i32, b: i32): i32 {
  const r = a - b;
  return r + (p & (r >> 31));
}

export function plus(a: i32, b: i32): i32 {
  return minus(a, p - b);
}

/** Inverses modulo the primes below 256, remembered as they are met: 256 bytes for each prime. */
const INVERSES = memory.data(1 << 16);

export function invert(a: i32): i32 {
  if (p > 255) return invertByEuclid(a);
  const slot = INVERSES + <usize>((p << 8) | a);
  if (load<u8>(slot) === 0) store<u8>(slot, invertByEuclid(a));
  return load<u8>(slot);
}

function invertByEuclid(a: i32): i32 {
  let r0 = p;
  let r1 = a;
  let s0 = 0;
  let s1 = 1;
  while (r1 > 1) {
    const q = <i32>(<u32>r0 / <u32>r1);
    const r2 = r0 - q * r1;
    const s2 = s0 - q * s1;
    r0 = r1;
    r1 = r2;
    s0 = s1;
    s1 = s2;
  }
  return s1 < 0 ? s1 + p : s1;
}

function loadReversed(last: usize): v128 {
  const y = v128.load(last - 12);
  return v128.shuffle<i32>(y, y, 3, 2, 1, 0);
}

/** The sum of a[t] * b[-t] for t < count, up to a multiple of p; count is a multiple of 4. */
function convolveVectors(a: usize, b: usize, count: i32): u64 {
  let sum: u64 = 0;
  for (let start = 0; start < count; start += 2048) {
    const end = at(a, min(count - start, 2048));
    let low = i64x2.splat(0);
    let high = low;
    if (p < TINY_PRIME_LIMIT) {
      for (; a + 16 < end; a += 32, b -= 32) {
        low = i32x4.add(low, i32x4.dot_i16x8_s(v128.load(a), loadReversed(b)));
        high = i32x4.add(high, i32x4.dot_i16x8_s(v128.load(a, 16), loadReversed(b - 16)));
      }
      high = i32x4.add(low, high);
      low = i64x2.extend_low_i32x4_u(high);
      high = i64x2.extend_high_i32x4_u(high);
    }
    for (; a < end; a += 16, b -= 16) {
      const x = v128.load(a);
      const reversed = loadReversed(b);
      low = i64x2.add(low, i64x2.extmul_low_i32x4_u(x, reversed));
      high = i64x2.add(high, i64x2.extmul_high_i32x4_u(x, reversed));
    }
    low = i64x2.add(low, high);
    if (start > 0) sum %= <u64>p;
    sum += <u64>(i64x2.extract_lane(low, 0) + i64x2.extract_lane(low, 1));
  }
  return sum;
}

/** The sum of a[t] * b[-t] for t < count. Every product and division is made of these. */
export function convolve(a: usize, b: usize, count: i32): i32 {
  let sum: u64 = 0;
  let t = 0;
  if (count >= 12) {
    t = count & ~3;
    sum = convolveVectors(a, b, t);
  }
  for (; t < count; t++) sum += <u64>load<u32>(at(a, t)) * <u64>load<u32>(at(b, -t));
  return inline.always(reduce(sum));
}

export function trim(a: usize, length: i32): i32 {
  while (length > 0 && get(a, length - 1) === 0) length--;
  return length;
}

/** `out` is apart from a and b. Gives the product's length. */
export function multiply(out: usize, a: usize, la: i32, b: usize, lb: i32): i32 {
  if (la === 0 || lb === 0) return 0;
  for (let k = 0; k < la + lb - 1; k++) {
    const first = max(0, k - lb + 1);
    put(out, k, inline.always(convolve(at(a, first), at(b, k - first), min(k + 1, la) - first)));
  }
  return la + lb - 1;
}

/** a += (q0 + q1 x) g on the first n coefficients: the usual step of Euclid's algorithm. */
function addLinearMultiple(a: usize, g: usize, n: i32, q0: i32, q1: i32): void {
  if (n > 0) put(a, 0, inline.always(reduce(<u64>get(a, 0) + <u64>q0 * <u64>get(g, 0))));
  let k = 1;
  if (p < TINY_PRIME_LIMIT && n > 12) {
    const factors = i32x4.splat(q0 | (q1 << 16));
    const inverse = f32x4.splat(1 / <f32>p);
    const modulus = i32x4.splat(p);
    // Adding this to a float rounds it to an integer, which is then in the low 16 bits.
    const rounder = f32x4.splat(12582912);
    for (; k + 4 <= n; k += 4) {
      const pairs = v128.or(v128.load(at(g, k)), i32x4.shl(v128.load(at(g, k - 1)), 16));
      const x = i32x4.add(v128.load(at(a, k)), i32x4.dot_i16x8_s(pairs, factors));
      const q = f32x4.add(f32x4.mul(f32x4.convert_i32x4_s(x), inverse), rounder);
      const r = i32x4.sub(x, i32x4.dot_i16x8_s(q, modulus));
      v128.store(at(a, k), i32x4.add(r, v128.and(modulus, i32x4.shr_s(r, 31))));
    }
  }
  for (; k < n; k++) {
    put(
      a,
      k,
      inline.always(
        reduce(<u64>get(a, k) + <u64>q0 * <u64>get(g, k) + <u64>q1 * <u64>get(g, k - 1)),
      ),
    );
  }
}

/** Leaves the remainder in a, and gives its length. The quotient is left from a[lg - 1] on. */
export function divide(a: usize, la: i32, g: usize, lg: i32): i32 {
  if (la < lg) return trim(a, la);
  const n = lg - 1;
  const scale = invert(get(g, n));
  const quotient = at(a, n);
  const lq = la - n;
  if (n > 64) spend(<i64>n * lq);
  for (let i = lq - 1; i >= 0; i--) {
    const q = minus(
      get(quotient, i),
      inline.always(convolve(at(quotient, i + 1), at(g, n - 1), min(n, lq - 1 - i))),
    );
    put(quotient, i, scale === 1 ? q : times(q, scale));
  }
  if (lq === 2) {
    addLinearMultiple(a, g, n, minus(0, get(quotient, 0)), minus(0, get(quotient, 1)));
  } else {
    for (let k = 0; k < n; k++)
      put(a, k, minus(get(a, k), inline.always(convolve(quotient, at(g, k), min(k + 1, lq)))));
  }
  return trim(a, n);
}

export function makeMonic(out: usize, a: usize, length: i32): void {
  const scale = invert(get(a, length - 1));
  for (let i = 0; i < length; i++) put(out, i, times(get(a, i), scale));
}

/** Leaves the monic gcd in a, and gives its length. Destroys b; a is not zero. */
export function gcd(a: usize, la: i32, b: usize, lb: i32): i32 {
  const out = a;
  while (lb > 1) {
    const rest = a;
    const length = divide(a, la, b, lb);
    a = b;
    la = lb;
    b = rest;
    lb = length;
  }
  if (lb === 1) {
    put(out, 0, 1);
    return 1;
  }
  makeMonic(out, a, la);
  return la;
}

/** The resultant of two non-zero polynomials. Destroys both. */
export function resultant(a: usize, la: i32, b: usize, lb: i32): i32 {
  let result = 1;
  while (true) {
    const rest = a;
    const length = lb === 1 ? 1 : divide(a, la, b, lb);
    if (length === 0) return 0;
    if (((la | lb) & 1) === 0) result = minus(0, result);
    for (let i = length; i < la; i++) result = times(result, get(b, lb - 1));
    if (lb === 1) return result;
    a = b;
    la = lb;
    b = rest;
    lb = length;
  }
}

export function differentiate(out: usize, a: usize, length: i32): i32 {
  for (let i = 1; i < length; i++) put(out, i - 1, times(get(a, i), i));
  return trim(out, length - 1);
}
