import { checkInteger } from "../control/checks.js";
import { InputError, LimitError } from "../errors.js";
import { isPrime } from "../integers/primes.js";

/** Primes below this bound are held in doubles: a product of two residues is then exact. */
export const SMALL_PRIME_LIMIT = 2 ** 26;

/** Refuses a modulus at which doubles, or the kernel, would not be exact. */
export function checkSmallPrime(p: number): void {
  checkInteger(p, 2);
  if (p >= SMALL_PRIME_LIMIT) throw new LimitError(`the prime ${p} is not below 2^26`);
}

/** As `checkSmallPrime`, for a modulus that is not known to be prime. */
export function checkPrime(p: number): void {
  if (!isPrime(p)) throw new InputError(`${p} is not a prime`);
  checkSmallPrime(p);
}

/**
 * The residue of an integer x in [0, p), for |x| <= 2^53 - p. The quotient, correctly rounded,
 * is off by less than 1/p, so its floor is exact; and this is several times faster than `%`.
 */
export function residue(x: number, p: number): number {
  return x - Math.floor(x / p) * p;
}

/** The residue in [0, p) of an integer of either type, for p < 2^26. */
export function residueOf(n: bigint | number, p: number): number {
  if (typeof n !== "bigint") checkInteger(n);
  checkSmallPrime(p);
  const x = Number(n);
  return residue(Math.abs(x) < 2 ** 52 ? x : Number(BigInt(n) % BigInt(p)), p);
}

/** The inverse of a modulo p < 2^26, in [0, p). */
export function inverseModP(a: number, p: number): number {
  let r0 = p;
  let r1 = residueOf(a, p);
  let s0 = 0;
  let s1 = 1;
  while (r1 !== 0) {
    const q = Math.floor(r0 / r1);
    const r2 = r0 - q * r1;
    const s2 = s0 - q * s1;
    r0 = r1;
    r1 = r2;
    s0 = s1;
    s1 = s2;
  }
  if (r0 !== 1) throw new InputError(`${a} has no inverse modulo ${p}`);
  return s0 < 0 ? s0 + p : s0;
}

/** a^e modulo p < 2^26, for e >= 0. */
export function powerModP(a: number, e: number, p: number): number {
  checkInteger(e, 0);
  let square = residueOf(a, p);
  let result = 1;
  for (let rest = e; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result = residue(result * square, p);
    square = residue(square * square, p);
  }
  return result;
}
