import { checkInteger } from "../control/checks.js";
import { bigMod, bigPowerMod, bitLength, integerRoot, isSquare } from "./arithmetic.js";

/** Primality of a safe integer. */
export function isPrime(n: number): boolean {
  checkInteger(n);
  if (n < 4) return n === 2 || n === 3;
  if (n >= 2 ** 32) return isProbablePrime(BigInt(n));
  if (n % 2 === 0 || n % 3 === 0) return false;
  for (let d = 5; d * d <= n; d += 6) if (n % d === 0 || n % (d + 2) === 0) return false;
  return true;
}

/** The least prime above n. */
export function nextPrime(n: number): number {
  checkInteger(typeof n === "number" ? Math.floor(n) : n);
  let candidate = Math.max(2, Math.floor(n) + 1);
  while (!isPrime(candidate)) candidate++;
  return candidate;
}

/** The distinct prime factors of a small positive integer, ascending. */
export function primeDivisors(n: number): number[] {
  checkInteger(n, 1);
  const primes: number[] = [];
  let rest = n;
  for (let p = 2; p * p <= rest; p++) {
    if (rest % p === 0) primes.push(p);
    while (rest % p === 0) rest /= p;
  }
  return rest > 1 ? [...primes, rest] : primes;
}

/** The least prime that divides n; 1 for 1. */
export function leastPrimeFactor(n: number): number {
  return primeDivisors(n)[0] ?? n;
}

function isStrongProbablePrime(n: bigint, base: bigint): boolean {
  let odd = n - 1n;
  while (odd % 2n === 0n) odd /= 2n;
  let x = bigPowerMod(base, odd, n);
  if (x === 1n) return true;
  for (let e = odd; e < n - 1n; e *= 2n, x = (x * x) % n) if (x === n - 1n) return true;
  return false;
}

function jacobiSymbol(top: bigint, odd: bigint): number {
  let [a, n, sign] = [bigMod(top, odd), odd, 1];
  while (a !== 0n) {
    for (; a % 2n === 0n; a /= 2n) if (n % 8n === 3n || n % 8n === 5n) sign = -sign;
    if (a % 4n === 3n && n % 4n === 3n) sign = -sign;
    [a, n] = [n % a, a];
  }
  return n === 1n ? sign : 0;
}

/** The strong Lucas test with Q = 1, on the sequence V alone. */
function isLucasProbablePrime(n: bigint): boolean {
  if (isSquare(n)) return false;
  let trace = 3n;
  while (jacobiSymbol(trace * trace - 4n, n) !== -1) trace++;
  let odd = n + 1n;
  while (odd % 2n === 0n) odd /= 2n;
  let [v, next] = [2n, trace];
  for (const bit of odd.toString(2)) {
    const cross = bigMod(v * next - trace, n);
    [v, next] = bit === "1" ? [cross, bigMod(next * next - 2n, n)] : [bigMod(v * v - 2n, n), cross];
  }
  if (v === 2n || v === n - 2n) return true;
  for (let e = odd; 2n * e < n + 1n; e *= 2n, v = bigMod(v * v - 2n, n)) if (v === 0n) return true;
  return false;
}

/**
 * Exact below 3 * 10^24, where the first 13 primes are enough bases for the Miller-Rabin test.
 * Above that it is the Baillie-PSW test, which no known composite passes.
 */
export function isProbablePrime(n: bigint): boolean {
  if (n < 2n ** 32n) return isPrime(Number(n));
  const bases = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];
  if (bases.some((base) => n % base === 0n)) return false;
  if (n < 3n * 10n ** 24n) return bases.every((base) => isStrongProbablePrime(n, base));
  return isStrongProbablePrime(n, 2n) && isLucasProbablePrime(n);
}

/** q as a power of a prime, or null if it is none. */
export function asPrimePower(q: bigint): { prime: bigint; exponent: number } | null {
  if (q < 2n) return null;
  for (let exponent = bitLength(q) - 1; exponent >= 1; exponent--) {
    const root = integerRoot(q, exponent);
    if (root ** BigInt(exponent) !== q) continue;
    return isProbablePrime(root) ? { prime: root, exponent } : null;
  }
  return null;
}
