import { checkpoint, LimitError } from "@galoisjs/polys";
import { bigGcd, bitLength, integerRoot, nextPrime } from "@galoisjs/polys/integers";
import { isProbablePrime } from "@galoisjs/polys/internal";

const TRIAL_BITS = 14;
/** `isProbablePrime` is a proof below this. */
const PROVED_PRIMES = 3n * 10n ** 24n;
/** Steps of Pollard's rho: a second or so, in which it finds most factors of up to 12 digits. */
const RHO_STEPS = 2 ** 21;
/** Longer numbers would make each of those steps slow, and seldom fall into primes so short. */
const RHO_BITS = 512;

/** n without the primes of m. */
export function coprimePart(n: bigint, m: bigint): bigint {
  let rest = n;
  for (let shared = bigGcd(rest, m); shared > 1n; shared = bigGcd(rest, shared * shared)) {
    rest /= shared;
  }
  return rest;
}

/** The least integer of which n is a power, if n is prime or has no prime within trial division. */
export function leastRoot(n: bigint): bigint {
  for (let k = 2; k * TRIAL_BITS <= bitLength(n); k = nextPrime(k)) {
    checkpoint();
    const root = integerRoot(n, k);
    if (root ** BigInt(k) === n) return leastRoot(root);
  }
  return n;
}

/** The primes of a positive n below 2^14, and n without them. */
export function trialDivision(n: bigint): { primes: bigint[]; rest: bigint } {
  const primes: bigint[] = [];
  let rest = n;
  for (let p = 2; p < 2 ** TRIAL_BITS && rest > 1n; p = nextPrime(p)) {
    if (rest % BigInt(p) !== 0n) continue;
    primes.push(BigInt(p));
    rest = coprimePart(rest, BigInt(p));
  }
  return { primes, rest };
}

/** A proper factor of a composite n, by Pollard's rho with Brent's doubling; or null. */
function properFactor(n: bigint): bigint | null {
  let [x, saved, c, product] = [2n, 2n, 1n, 1n];
  let stride = 128;
  for (let step = 1; step <= RHO_STEPS; step++) {
    x = (x * x + c) % n;
    product = (product * (x + n - saved)) % n;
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

/** The primes of a positive discriminant, each proved prime, or a `LimitError`. */
export function primesOf(discriminant: bigint): bigint[] {
  const { primes, rest } = trialDivision(discriminant);
  const open = [rest];
  for (let next = open.pop(); next !== undefined; next = open.pop()) {
    const q = leastRoot(next);
    if (q === 1n) continue;
    const seemsPrime = bitLength(q) <= RHO_BITS && isProbablePrime(q);
    if (seemsPrime && q < PROVED_PRIMES) {
      primes.push(q);
      continue;
    }
    const factor = !seemsPrime && bitLength(q) <= RHO_BITS && properFactor(q);
    if (!factor) {
      const cause = seemsPrime ? "is too long to prove prime" : "could not be factored";
      throw new LimitError(
        `a factor of ${bitLength(q)} bits of the polynomial's discriminant ${cause}`,
      );
    }
    open.push(factor, coprimePart(q, factor));
  }
  return primes;
}
