import { checkpoint } from "../control/checkpoint.js";
import { bigGcd } from "./gcd.js";

/**
 * A proper factor of a composite n that is no prime power, by Pollard's rho with Brent's doubling;
 * or null. It finds a prime p in about √p steps.
 */
export function factorByRho(n: bigint, steps: number): bigint | null {
  let [x, saved, c, product] = [2n, 2n, 1n, 1n];
  let stride = 128;
  for (let step = 1; step <= steps; step++) {
    x = (x * x + c) % n;
    product = (product * (x - saved)) % n;
    if (step % stride === 0) {
      checkpoint();
      const factor = bigGcd(product, n);
      if (factor > 1n && factor < n) return factor;
      // All the primes came at once: take another map, and look after every step.
      if (factor === n) [saved, c, product, stride] = [x, c + 1n, 1n, 1];
    }
    if ((step & (step - 1)) === 0) saved = x;
  }
  return null;
}
