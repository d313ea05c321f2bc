// The ring (Z/p^k)[y]/(m), for a monic m of degree d with small integer coefficients.
import { allocate, at, get, put, spend } from "./arena";
import {
  accumulateMultiple,
  accumulateProduct,
  addCoefficients,
  allocateCoefficients,
  carry,
  clearAccumulator,
  coefficient,
  digits,
  readBinary,
  significantDigits,
  writeBinary,
} from "./digits";

export let d = 1;
export let modulus: usize = 0;

export function setModulus(address: usize, degree: i32): void {
  modulus = address;
  d = degree;
}

export function element(list: usize, index: i32): usize {
  return coefficient(list, index * d);
}

export function carryElement(out: usize): void {
  for (let i = 0; i < d; i++) carry(coefficient(out, i), i);
}

/** `out` = a * b, plus whatever the accumulators hold. */
export function multiplyElements(out: usize, a: usize, b: usize): void {
  accumulateProduct(a, d, b, d, digits);
  for (let k = 2 * d - 2; k >= d; k--) {
    for (let j = 0; j < d; j++) {
      if (get(modulus, j) !== 0) accumulateMultiple(k - d + j, k, -(<i64>get(modulus, j)));
    }
    clearAccumulator(k);
  }
  carryElement(out);
  if (d * digits > 32) spend(<i64>(d * digits) * (d * digits));
}

export function accumulateScaled(scalar: usize, a: usize): void {
  const length = significantDigits(scalar);
  if (length > 0) accumulateProduct(scalar, 1, a, d, length);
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
