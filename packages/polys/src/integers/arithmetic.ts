import { checkpoint } from "../control/checkpoint.js";
import { checkBigint, checkInteger } from "../control/checks.js";
import { InputError, LimitError } from "../errors.js";

/** |n|. */
export function bigAbs(n: bigint): bigint {
  checkBigint(n);
  return n < 0n ? -n : n;
}

/** The number of binary digits of |n|; 0 for 0. */
export function bitLength(n: bigint): number {
  checkBigint(n);
  const size = Math.abs(Number(n));
  if (size < 2 ** 32) return 32 - Math.clz32(size);
  if (size < 2 ** 53) return 64 - Math.clz32(size / 2 ** 32);
  if (size < Number.POSITIVE_INFINITY) {
    const shift = Math.floor(Math.log2(size)) - 16;
    return shift + bitLength(bigAbs(n) >> BigInt(shift));
  }
  // A shift past the top costs nothing, so descend from above to the leading few hundred bits.
  const magnitude = bigAbs(n);
  let shift = 2 ** 30;
  while (magnitude >> BigInt(shift) === 0n) shift /= 2;
  return shift + bitLength(magnitude >> BigInt(shift));
}

/** log2 |n|, to the accuracy of a double, at any size; -Infinity for 0. */
export function log2Abs(n: bigint): number {
  checkBigint(n);
  const size = Math.abs(Number(n));
  if (size < Number.POSITIVE_INFINITY) return Math.log2(size);
  const shift = bitLength(n) - 64;
  return shift + Math.log2(Math.abs(Number(n >> BigInt(shift))));
}

/** The residue of n in [0, modulus). */
export function bigMod(n: bigint, modulus: bigint): bigint {
  checkBigint(n);
  checkBigint(modulus);
  if (modulus <= 0n) throw new InputError("a modulus must be positive");
  const r = n % modulus;
  return r < 0n ? r + modulus : r;
}

/** The residue of n in (-modulus/2, modulus/2]. */
export function symmetricMod(n: bigint, modulus: bigint): bigint {
  const r = bigMod(n, modulus);
  return r > modulus >> 1n ? r - modulus : r;
}

/** The floor of the square root. */
export function integerSqrt(n: bigint): bigint {
  if (n < 0n) throw new InputError("a negative number has no integer square root");
  if (n < 2n ** 52n) return BigInt(Math.floor(Math.sqrt(Number(n))));
  // The root of the top half is right to half the digits, and one Newton step lands just above.
  const shift = BigInt((bitLength(n) >> 2) - 1);
  const estimate = integerSqrt(n >> (2n * shift)) << shift;
  let root = (estimate + n / estimate) >> 1n;
  while (root * root > n) root--;
  return root;
}

/** Whether n is the square of an integer. */
export function isSquare(n: bigint): boolean {
  checkBigint(n);
  if (n < 0n) return false;
  const low = Number(n & 15n);
  if (low !== 0 && low !== 1 && low !== 4 && low !== 9) return false;
  return integerSqrt(n) ** 2n === n;
}

/** The floor of the k-th root of n >= 0. */
export function integerRoot(n: bigint, k: number): bigint {
  checkBigint(n);
  checkInteger(k, 1);
  if (n < 0n) throw new InputError("a negative number has no integer root");
  if (n < 2n || k === 1) return n;
  if (k >= bitLength(n)) return 1n;
  const logarithm = log2Abs(n) / k;
  const shift = Math.max(0, Math.floor(logarithm) - 40);
  const exponent = BigInt(k);
  let root = BigInt(Math.ceil(2 ** (logarithm - shift) * (1 + 1e-6))) << BigInt(shift);
  for (;;) {
    const next = ((exponent - 1n) * root + n / root ** (exponent - 1n)) / exponent;
    if (next >= root) return root;
    root = next;
  }
}

/** base^exponent in [0, modulus), for exponent >= 0. */
export function bigPowerMod(base: bigint, exponent: bigint, modulus: bigint): bigint {
  checkBigint(base);
  checkBigint(exponent);
  if (exponent < 0n) throw new InputError("the exponent cannot be negative");
  let result = bigMod(1n, modulus);
  for (const bit of exponent.toString(2)) {
    result = (result * result) % modulus;
    if (bit === "1") result = (result * base) % modulus;
    checkpoint();
  }
  return bigMod(result, modulus);
}

/** n!, for n up to a million. It has no checkpoint, so work that was stopped may call it. */
export function factorial(n: number): bigint {
  checkInteger(n, 0);
  if (n > 1e6) throw new LimitError(`${n}! is past the limit of 1,000,000!`);
  const product = (above: number, last: number): bigint => {
    const middle = (above + last) >> 1;
    return middle === above ? BigInt(last) : product(above, middle) * product(middle, last);
  };
  return n === 0 ? 1n : product(0, n);
}
