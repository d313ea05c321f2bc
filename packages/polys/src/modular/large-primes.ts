import { isPrime } from "../integers/primes.js";
import { SMALL_PRIME_LIMIT } from "./prime-arithmetic.js";

const found: number[] = [SMALL_PRIME_LIMIT - 5];

/** The primes below 2^26, from the largest down: the moduli of multi-modular algorithms. */
export function largePrime(index: number): number {
  for (let candidate = found[found.length - 1] - 2; found.length <= index; candidate -= 2) {
    if (isPrime(candidate)) found.push(candidate);
  }
  return found[index];
}
