// What can be learnt of the factors of integers without a search: small primes, roots and gcds.
import { checkpoint } from "../control/checkpoint.js";
import { bitLength, integerRoot, isSquare } from "./arithmetic.js";
import { bigGcd } from "./gcd.js";
import { isPrime, nextPrime } from "./primes.js";
import { sieve } from "./sieve.js";

const TRIAL_BITS = 12;

/** The primes of trial division, in runs whose products are exact in doubles. */
let runs: { product: bigint; primes: number[] }[] | undefined;

function runsOfPrimes(): NonNullable<typeof runs> {
  const primes = [...sieve(2 ** TRIAL_BITS).entries()].flatMap(([n, flag]) => (flag ? n : []));
  return Array.from({ length: Math.ceil(primes.length / 4) }, (_, i) => {
    const run = primes.slice(4 * i, 4 * i + 4);
    return { product: BigInt(run.reduce((a, b) => a * b)), primes: run };
  });
}

/** The greatest k for which q^k divides n, and the quotient; for n other than 0, and q above 1. */
export function removePowers(n: bigint, q: bigint): [exponent: number, rest: bigint] {
  if (n % q !== 0n) return [0, n];
  const [half, rest] = removePowers(n / q, q * q);
  return rest % q === 0n ? [2 * half + 2, rest / q] : [2 * half + 1, rest];
}

/** The primes of a positive n below 2^12, and n without them. */
export function trialDivision(n: bigint): { primes: bigint[]; rest: bigint } {
  runs ??= runsOfPrimes();
  const primes: bigint[] = [];
  let rest = n;
  for (let i = 0; i < runs.length && rest > 1n; i++) {
    const residue = Number(rest % runs[i].product);
    for (const p of runs[i].primes) {
      if (residue % p !== 0) continue;
      primes.push(BigInt(p));
      [, rest] = removePowers(rest, BigInt(p));
    }
  }
  return { primes, rest };
}

/** Modulo a prime that is 1 modulo k, only one residue in k is a k-th power. */
function seemsPower(n: bigint, k: number): boolean {
  if (k === 2) return isSquare(n);
  let p = 2 * k + 1;
  while (!isPrime(p)) p += 2 * k;
  const residue = Number(n % BigInt(p));
  let power = 1;
  for (let e = 0; e < (p - 1) / k; e++) power = (power * residue) % p;
  return power <= 1 || p >= 2 ** 26;
}

/** The least integer of which n is a power, if n is prime or has no prime within trial division. */
export function leastRoot(n: bigint): bigint {
  const bits = bitLength(n);
  for (let k = 2; k * TRIAL_BITS < bits; k = nextPrime(k)) {
    checkpoint();
    if (!seemsPower(n, k)) continue;
    const root = integerRoot(n, k);
    if (root ** BigInt(k) === n) return leastRoot(root);
  }
  return n;
}

/** Coprime integers above 1, of which each of the given positive ones is a product of powers. */
export function coprimeBase(numbers: readonly bigint[]): bigint[] {
  const base: bigint[] = [];
  const open = [...numbers];
  for (let n = open.pop(); n !== undefined; n = open.pop()) {
    checkpoint();
    for (let i = 0; i < base.length && n > 1n; i++) {
      const shared = bigGcd(n, base[i]);
      if (shared === 1n) continue;
      const [other] = base.splice(i, 1);
      open.push(shared, removePowers(other, shared)[1], removePowers(n, shared)[1]);
      n = 1n;
    }
    if (n > 1n) base.push(n);
  }
  return base;
}
