import { isPrime } from "../integers/primes.js";
import { inverseModP, residue, residueOf, SMALL_PRIME_LIMIT } from "./prime-arithmetic.js";

const found: number[] = [SMALL_PRIME_LIMIT - 5];

/** The primes below 2^26, from the largest down: the moduli of multi-modular algorithms. */
export function largePrime(index: number): number {
  for (let candidate = found[found.length - 1] - 2; found.length <= index; candidate -= 2) {
    if (isPrime(candidate)) found.push(candidate);
  }
  return found[index];
}

/**
 * One step of the Chinese remainder theorem, for an odd modulus and an odd prime p. It takes a value
 * that is least in size modulo `modulus`, and an image modulo p, to the least value that has both.
 */
export function chineseRemainder(
  modulus: bigint,
  p: number,
): (value: bigint, image: number) => bigint {
  const scale = inverseModP(residueOf(modulus, p), p);
  return (value, image) => {
    const digit = residue((image - residueOf(value, p)) * scale, p);
    return value + modulus * BigInt(2 * digit > p ? digit - p : digit);
  };
}
