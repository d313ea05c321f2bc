import { checkpoint } from "../control/checkpoint.js";
import { checkBigint, checkInteger } from "../control/checks.js";
import { InputError } from "../errors.js";
import { bigAbs, bigMod, bitLength } from "./arithmetic.js";

/** The greatest common divisor of two safe integers. */
export function smallGcd(a: number, b: number): number {
  checkInteger(a);
  checkInteger(b);
  let [x, y] = [Math.abs(a), Math.abs(b)];
  while (y !== 0) [x, y] = [y, x % y];
  return x;
}

/** A matrix of determinant 1 or -1, by rows. */
type Matrix = readonly [bigint, bigint, bigint, bigint];

const LEHMER_THRESHOLD = 2n ** 64n;
const HALF_GCD_BITS = 3000;

/** Euclid's steps on the leading 52 bits of a >= b, for as long as they still shrink a and b. */
function lehmerMatrix(a: bigint, b: bigint, bits: number): Matrix {
  const shift = BigInt(Math.max(0, bits - 52));
  let x = Number(a >> shift);
  let y = Number(b >> shift);
  let [u0, v0, u1, v1] = [1, 0, 0, 1];
  while (y > 2 ** 27) {
    const q = Math.floor(x / y);
    [x, y, u0, v0, u1, v1] = [y, x - q * y, u1, v1, u0 - q * u1, v0 - q * v1];
  }
  return [BigInt(u0), BigInt(v0), BigInt(u1), BigInt(v1)];
}

/**
 * Shrinks a >= b >= 0 until b has at most `target` bits. Any unimodular matrix keeps the gcd, so
 * the matrices found from leading bits (Lehmer; Schoenhage when large) need not be Euclid's own.
 */
function shrink(first: bigint, second: bigint, target: number, track: boolean) {
  let [a, b] = [first, second];
  let total: Matrix = [1n, 0n, 0n, 1n];
  const limit = 1n << BigInt(target);
  const apply = (matrix: Matrix): void => {
    let [p, q, r, s] = matrix;
    [a, b] = [p * a + q * b, r * a + s * b];
    if (a < 0n) [a, p, q] = [-a, -p, -q];
    if (b < 0n) [b, r, s] = [-b, -r, -s];
    if (a < b) [a, b, p, q, r, s] = [b, a, r, s, p, q];
    if (!track) return;
    const [w, x, y, z] = total;
    total = [p * w + q * y, p * x + q * z, r * w + s * y, r * x + s * z];
  };
  while (b >= limit) {
    const before = b;
    const bits = bitLength(a);
    const gain = Math.min(bits - target, bits >> 2);
    if (gain > HALF_GCD_BITS / 4) {
      checkpoint();
      const shift = BigInt(bits - 2 * gain);
      apply(shrink(a >> shift, b >> shift, gain + 8, true).total);
    } else if (b > LEHMER_THRESHOLD) apply(lehmerMatrix(a, b, bits));
    if (b >= before) apply([0n, 1n, 1n, -(a / b)]);
  }
  return { a, b, total };
}

/** The greatest common divisor, never negative. */
export function bigGcd(first: bigint, second: bigint): bigint {
  let a = bigAbs(first);
  let b = bigAbs(second);
  if (a > LEHMER_THRESHOLD && b > LEHMER_THRESHOLD) {
    ({ a, b } = a > b ? shrink(a, b, 64, false) : shrink(b, a, 64, false));
  }
  while (b !== 0n) {
    const r = a % b;
    a = b;
    b = r;
  }
  return a;
}

/** The least common multiple, never negative. */
export function bigLcm(a: bigint, b: bigint): bigint {
  checkBigint(a);
  checkBigint(b);
  return a === 0n || b === 0n ? 0n : bigAbs((a / bigGcd(a, b)) * b);
}

/** The inverse of n in [0, modulus). */
export function bigInverseMod(n: bigint, modulus: bigint): bigint {
  const { a, total } = shrink(modulus, bigMod(n, modulus), 0, true);
  if (a !== 1n) throw new InputError(`${n} has no inverse modulo ${modulus}`);
  return bigMod(total[1], modulus);
}
