// The primality proof of Adleman, Pomerance and Rumely, with Jacobi sums: Cohen and Lenstra,
// "Primality testing and Jacobi sums". The tests force each divisor of n to be a power of n modulo
// e(t), the largest modulus whose units have an exponent that divides t; and e(t) is above √n.
import { checkpoint } from "../control/checkpoint.js";
import { ringPower } from "../rings/power.js";
import { bigMod, bigPowerMod, isSquare } from "./arithmetic.js";
import { isPrime, primeDivisors } from "./primes.js";

/** Each t has many divisors q - 1. The last serves to 1,500 bits. */
const EXPONENTS = [60, 180, 720, 1260, 2520, 5040, 15120, 55440, 110880, 720720];
/** A prime n passes the further test at each new q with a chance of a half or more. */
const FURTHER_PRIMES = 100;

type Element = readonly bigint[];

/** (Z/n)[ζ], for a root of unity ζ whose order is a power of p. */
class CyclotomicRing {
  readonly one: Element;
  readonly order: number;
  private readonly n: bigint;
  private readonly degree: number;

  constructor(n: bigint, p: number, order: number) {
    this.n = n;
    this.order = order;
    this.degree = order - order / p;
    this.one = this.root(0);
  }

  /** From the coefficients of 1, ζ, .., ζ^(order - 1). */
  element(terms: Element): Element {
    const { order, degree, n } = this;
    return terms.slice(0, degree).map((c, i) => (c - terms[degree + (i % (order - degree))]) % n);
  }

  root(exponent: number): Element {
    return this.element(Array.from({ length: this.order }, (_, i) => BigInt(i === exponent)));
  }

  mul(a: Element, b: Element): Element {
    const { order, degree } = this;
    const terms = new Array<bigint>(order).fill(0n);
    for (let i = 0; i < degree; i++) {
      if (a === b) {
        const twice = 2n * a[i];
        terms[(2 * i) % order] += a[i] * a[i];
        for (let j = 0; j < i; j++) terms[(i + j) % order] += twice * a[j];
      } else for (let j = 0; j < degree; j++) terms[(i + j) % order] += a[i] * b[j];
    }
    return this.element(terms);
  }

  /** The image under the inverse of ζ -> ζ^x. */
  pulledBack(a: Element, x: number): Element {
    const { order } = this;
    return this.element(Array.from({ length: order }, (_, i) => a[(i * x) % order] ?? 0n));
  }

  /** The i with a = ζ^i, or -1. */
  logarithm(a: Element): number {
    return [...new Array(this.order).keys()].findIndex((i) =>
      this.root(i).every((c, j) => (c - a[j]) % this.n === 0n),
    );
  }
}

/** Logarithms modulo a prime q, to a primitive root. */
function logarithms(q: number): Int32Array {
  const orders = primeDivisors(q - 1).map((p) => (q - 1) / p);
  let g = 2;
  while (orders.some((e) => bigPowerMod(BigInt(g), BigInt(e), BigInt(q)) === 1n)) g++;
  const table = new Int32Array(q);
  for (let i = 0, power = 1; i < q - 1; i++, power = (power * g) % q) table[power] = i;
  return table;
}

/**
 * The test for a character modulo q whose order is the full power of p in q - 1. Null if n fails it,
 * and so is composite. Otherwise whether it also shows the condition at p: that each divisor of n,
 * to the power p - 1, is a p-adic power of n^(p - 1).
 */
function testCharacter(n: bigint, p: number, q: number, logs: Int32Array): boolean | null {
  let order = p;
  while ((q - 1) % (order * p) === 0) order *= p;
  const euler = (a: number): bigint => bigPowerMod(bigMod(BigInt(a), n), n >> 1n, n);
  if (order === 2) {
    const sign = euler(-q);
    return sign === n - 1n ? n % 4n === 1n : sign === 1n ? false : null;
  }
  const R = new CyclotomicRing(n, p, order);
  /** The Jacobi sum of the a-th and b-th powers of the character. */
  const jacobi = (a: number, b: number): Element => {
    const counts = new Array<number>(order).fill(0);
    for (let x = 2; x < q; x++) counts[(a * logs[x] + b * logs[q + 1 - x]) % order]++;
    return R.element(counts.map(BigInt));
  };
  const square = (a: Element): Element => R.mul(a, a);
  const [quotient, r] = [n / BigInt(order), Number(n % BigInt(order))];
  let value: Element;
  if (order === 4) {
    const J = square(jacobi(1, 1));
    const base = J.map((c) => c * BigInt(q));
    value = R.mul(ringPower(R, base, quotient), r === 1 ? R.one : J);
  } else {
    const J = p === 2 ? R.mul(jacobi(1, 1), jacobi(2, 1)) : jacobi(1, 1);
    const counts = (x: number): boolean => (p === 2 ? x % 8 === 1 || x % 8 === 3 : x % p !== 0);
    const product = (exponent: (x: number) => number): Element =>
      [...new Array(order).keys()]
        .filter(counts)
        .reduce((sum, x) => R.mul(sum, ringPower(R, R.pulledBack(J, x), exponent(x))), R.one);
    const base = product((x) => x);
    value = R.mul(
      ringPower(R, base, quotient),
      product((x) => Math.floor((r * x) / order)),
    );
    if (p === 2 && !counts(r)) value = R.mul(value, square(jacobi((3 * order) / 8, order / 8)));
  }
  const exponent = R.logarithm(value);
  if (exponent < 0) return null;
  return exponent % p !== 0 && (p > 2 || euler(q) === n - 1n);
}

/** The primes q for which q - 1 divides t, and e(t). */
function modulusFor(t: number): { primes: number[]; modulus: bigint } {
  const primes: number[] = [];
  let modulus = 2n;
  for (let d = 1; d <= t; d++) {
    if (t % d !== 0 || !isPrime(d + 1)) continue;
    primes.push(d + 1);
    for (let rest = t * (d + 1); rest % (d + 1) === 0; rest /= d + 1) modulus *= BigInt(d + 1);
  }
  return { primes, modulus };
}

/** True only for a prime. False for a composite, and where n is too long; n is above 2^32. */
export function isPrimeByJacobiSums(n: bigint): boolean {
  const t = EXPONENTS.find((exponent) => modulusFor(exponent).modulus ** 2n > n);
  if (t === undefined || isSquare(n)) return false;
  const { primes, modulus } = modulusFor(t);
  const divides = (q: number): boolean => n % BigInt(q) === 0n;
  if (primes.some(divides) || primeDivisors(t).some(divides)) return false;

  const open = new Set(
    primeDivisors(t).filter((p) => p === 2 || bigPowerMod(n, BigInt(p - 1), BigInt(p * p)) === 1n),
  );
  const passes = (q: number, ps: readonly number[]): boolean => {
    const logs = logarithms(q);
    return ps.every((p) => {
      const shows = testCharacter(n, p, q, logs);
      if (shows) open.delete(p);
      return shows !== null;
    });
  };
  if (!primes.slice(1).every((q) => passes(q, primeDivisors(q - 1)))) return false;
  for (const p of [...open]) {
    for (let q = 2 * p + 1, tries = 0; open.has(p); q += 2 * p) {
      if (!isPrime(q) || primes.includes(q) || (q - 1) % (p === 2 ? 32 : p * p) === 0) continue;
      if (tries++ === FURTHER_PRIMES || divides(q) || !passes(q, [p])) return false;
    }
  }

  for (let i = 1, r = n % modulus; i < t && r > 1n; i++, r = (r * n) % modulus) {
    if (i % 1024 === 0) checkpoint();
    if (r < n && n % r === 0n) return false;
  }
  return true;
}
