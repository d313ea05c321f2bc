// The ring (Z/p^k)[y]/(m), for a monic m of degree d with small integer coefficients.
//
// Range: that of digits.ts, and coefficients of m that fit 32 bits with a sign. A product is reduced
// modulo m before it is carried, which multiplies the accumulators by as much as `productWeight` in
// src/padic/digit-kernel.ts says: about d for a sparse m, but about p^(d - 1) for a dense one.
import { allocate, at, get, put, spend } from "./arena";
import { readBinary, writeBinary } from "./binary";
import {
  accumulateProduct,
  accumulator,
  addCoefficients,
  allocateCoefficients,
  base,
  carryDigit,
  coefficient,
  digits,
  significantDigits,
  stride,
} from "./digits";
import { accumulateKaratsuba } from "./karatsuba";

export let d = 1;
export let modulus: usize = 0;
/** Past this many coefficients, m has none but its leading one. */
let lowTerms = 0;

export function setModulus(address: usize, degree: i32): void {
  modulus = address;
  d = degree;
  lowTerms = degree;
  while (lowTerms > 0 && get(modulus, lowTerms - 1) === 0) lowTerms--;
}

export function element(list: usize, index: i32): usize {
  return coefficient(list, index * d);
}

/** Reduces `count` accumulators modulo m into an element. The d chains of carries overlap. */
function foldAndCarry(out: usize, count: i32): void {
  const step = (<usize>stride) << 3;
  const span = step * <usize>d;
  const terms = at(modulus, lowTerms);
  for (let l = 0, column = accumulator(0); l < digits; l++, column += 8) {
    for (let source = column + step * <usize>(count - 1); source >= column + span; source -= step) {
      const top = load<i64>(source);
      store<i64>(source, 0);
      for (let term = modulus, target = source - span; term < terms; term += 4, target += step) {
        store<i64>(target, load<i64>(target) - top * <i64>load<i32>(term));
      }
    }
    for (
      let source = column, digit = at(out, l);
      source < column + span;
      source += step, digit += step >> 1
    ) {
      inline.always(carryDigit(digit, source));
    }
  }
}

export function carryElement(out: usize): void {
  foldAndCarry(out, d);
}

/** `out` = a * b, plus whatever the accumulators hold. */
export function multiplyElements(out: usize, a: usize, b: usize): void {
  accumulateKaratsuba(accumulator(0), a, b, d, base >> 1);
  foldAndCarry(out, 2 * d - 1);
  if (d * digits > 32) spend(<i64>(d * digits) * (d * digits));
}

export function accumulateScaled(scalar: usize, a: usize): void {
  const length = significantDigits(scalar);
  if (length > 0) accumulateProduct(accumulator(0), scalar, 1, a, d, length);
}

/**
 * Runs register code (see `padic/register-code.ts`) once for each permutation. The first registers
 * are the variables, and the constants follow them; `numbers` holds the inputs, then the constants.
 */
export function runProgram(
  code: usize,
  steps: i32,
  registerCount: i32,
  result: i32,
  variables: i32,
  constants: i32,
  numbers: usize,
  inputs: i32,
  perms: usize,
  permCount: i32,
  out: usize,
  words: i32,
  topBase: i32,
): void {
  const values = allocateCoefficients((inputs + registerCount - variables) * d);
  readBinary(values, numbers, words, inputs * d);
  for (let i = 0; i < constants; i++) {
    readBinary(element(values, inputs + i), at(numbers, (inputs * d + i) * words), words, 1);
  }
  const registers = allocate(registerCount);
  for (let i = variables; i < registerCount; i++)
    put(registers, i, <i32>element(values, inputs + i - variables));
  for (let s = 0; s < permCount; s++) {
    for (let i = 0; i < variables; i++)
      put(registers, i, <i32>element(values, get(perms, s * variables + i)));
    for (let step = code, end = at(code, 4 * steps); step < end; step += 16) {
      const operation = get(step, 0);
      const target = <usize>get(registers, get(step, 1));
      const left = get(step, 2);
      const a = <usize>get(registers, left);
      const b = <usize>get(registers, get(step, 3));
      if (operation !== 0) addCoefficients(target, a, b, operation, d);
      else if (left < variables || left >= variables + constants) multiplyElements(target, a, b);
      else {
        accumulateScaled(a, b);
        carryElement(target);
      }
    }
    writeBinary(at(out, s * d * words), <usize>get(registers, result), words, d, topBase);
    spend(<i64>steps * (16 * d * digits));
  }
}
