// Between the caller's binary integers and the kernel's digits.
import { allocate, at, get, put } from "./arena";
import {
  accumulator,
  allocateCoefficients,
  base,
  carry,
  carryDigit,
  coefficient,
  digits,
  setBase,
  stride,
} from "./digits";

/** The powers of 2^24 in digits, filled as far as they are needed, and their lengths. */
let powers: usize = 0;
let lengths: usize = 0;
let knownPowers = 0;
let unsigned: usize = 0;

/** Sets the base as `setBase` does, for integers of `words` words. */
export function startDigits(
  value: i32,
  exponent: i32,
  precision: i32,
  accumulatorCount: i32,
  words: i32,
): void {
  setBase(value, exponent, precision, accumulatorCount);
  const count = (4 * words) / 3 + 1;
  powers = allocateCoefficients(count);
  lengths = allocate(count);
  unsigned = allocate(stride);
  put(powers, 0, 1);
  put(lengths, 0, 1);
  knownPowers = 1;
}

function extendPowers(count: i32): void {
  const sum = accumulator(0);
  for (; knownPowers < count; knownPowers++) {
    const previous = coefficient(powers, knownPowers - 1);
    const next = coefficient(powers, knownPowers);
    const length = get(lengths, knownPowers - 1);
    let l = 0;
    for (; l < digits && (l < length || load<i64>(at(sum, 2 * l)) !== 0); l++) {
      store<i64>(at(sum, 2 * l), load<i64>(at(sum, 2 * l)) + ((<i64>get(previous, l)) << 24));
      inline.always(carryDigit(at(next, l), at(sum, 2 * l)));
    }
    put(lengths, knownPowers, l);
  }
}

/**
 * Reads integers in two's complement, of `words` words each, at the full precision. Each is a sum
 * of its 24-bit pieces times the powers, which is far cheaper than dividing by the base.
 */
export function readBinary(out: usize, source: usize, words: i32, count: i32): void {
  const sum = accumulator(0);
  for (let i = 0; i < count; i++, source = at(source, words)) {
    // The complement of a negative n is -n - 1.
    const mask = get(source, words - 1) >> 31;
    let bytes = 4 * words;
    while (bytes > 0 && load<i8>(source + bytes - 1) === mask) bytes--;
    extendPowers((bytes + 2) / 3);
    store<i64>(sum, mask);
    for (let k = 0; 3 * k < bytes; k++) {
      const piece = (load<i32>(source + 3 * k) ^ mask) & ((1 << (8 * min(3, bytes - 3 * k))) - 1);
      const factor = i32x4.splat(mask ? -piece : piece);
      const power = coefficient(powers, k);
      for (let l = 0, length = get(lengths, k), target = sum; l < length; l += 4, target += 32) {
        const window = v128.load(at(power, l));
        v128.store(target, i64x2.add(v128.load(target), i64x2.extmul_low_i32x4_s(factor, window)));
        v128.store(
          target,
          i64x2.add(v128.load(target, 16), i64x2.extmul_high_i32x4_s(factor, window)),
          16,
        );
      }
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
