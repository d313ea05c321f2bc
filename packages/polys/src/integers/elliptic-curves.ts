// Lenstra's method, on Montgomery's curves in Suyama's family, whose orders are multiples of 12.
import { checkpoint } from "../control/checkpoint.js";
import { bigGcd, bigInverseMod } from "./gcd.js";
import { sieve } from "./sieve.js";

/** A point up to its sign. */
type Point = readonly [x: bigint, z: bigint];

/** The second stage meets each prime as a multiple of this, plus or minus a small unit. */
const STRIDE = 2310;
/** The bound of the second stage over that of the first, at which they cost about the same. */
const REACH = 100;
const LARGEST_BOUND = 250_000;

class Curve {
  private readonly n: bigint;
  /** (A + 2) / 4, for the curve B y^2 = x^3 + A x^2 + x. */
  private readonly a: bigint;

  constructor(n: bigint, a: bigint) {
    this.n = n;
    this.a = a;
  }

  double([x, z]: Point): Point {
    const { n, a } = this;
    const [s, d] = [x + z, x - z];
    const [u, v] = [(s * s) % n, (d * d) % n];
    const t = u - v;
    return [(u * v) % n, (t * (v + a * t)) % n];
  }

  add(P: Point, Q: Point, difference: Point): Point {
    const { n } = this;
    const u = ((P[0] - P[1]) * (Q[0] + Q[1])) % n;
    const v = ((P[0] + P[1]) * (Q[0] - Q[1])) % n;
    const [s, d] = [u + v, u - v];
    return [(s * s * difference[1]) % n, (d * d * difference[0]) % n];
  }

  multiple(P: Point, k: bigint): Point {
    let [low, high] = [P, this.double(P)];
    for (const bit of k.toString(2).slice(1)) {
      const sum = this.add(low, high, P);
      if (bit === "1") [low, high] = [sum, this.double(high)];
      else [low, high] = [this.double(low), sum];
    }
    return low;
  }
}

/** Each x / z, by one inversion; or else a divisor of n above 1. */
function abscissas(points: readonly Point[], n: bigint): bigint[] | bigint {
  const products = [1n];
  for (const [, z] of points) products.push((products[products.length - 1] * z) % n);
  const shared = bigGcd(products[points.length], n);
  if (shared > 1n) return shared;
  let inverse = bigInverseMod(products[points.length], n);
  const values: bigint[] = [];
  for (let i = points.length - 1; i >= 0; i--) {
    values.push((((inverse * products[i]) % n) * points[i][0]) % n);
    inverse = (inverse * points[i][1]) % n;
  }
  return values.reverse();
}

/** A divisor of n: it has each prime modulo which the order of the point is smooth but for one prime. */
function tryCurve(n: bigint, sigma: bigint, bound: number, isPrime: Uint8Array): bigint {
  const [u, v] = [sigma * sigma - 5n, 4n * sigma];
  const parameter = abscissas([[(v - u) ** 3n * (3n * u + v), 16n * u ** 3n * v]], n);
  if (typeof parameter === "bigint") return parameter;
  const curve = new Curve(n, parameter[0]);
  let P: Point = [u ** 3n, v ** 3n];
  for (let p = 2, k = 1n; p <= bound; p++) {
    if (isPrime[p]) for (let power = p; power <= bound; power *= p) k *= BigInt(p);
    if (p % 256 !== 0 && p < bound) continue;
    checkpoint();
    // With z = 1 the ladder saves a product in each step.
    const x = abscissas([curve.multiple(P, k)], n);
    if (typeof x === "bigint") return x;
    [P, k] = [[x[0], 1n], 1n];
  }

  const progression = (first: Point, second: Point, step: Point, count: number): Point[] => {
    const list = [first, second];
    for (let i = 2; i < count; i++) list.push(curve.add(list[i - 1], step, list[i - 2]));
    return list;
  };
  const odd = progression(P, curve.multiple(P, 3n), curve.double(P), Math.ceil(STRIDE / 4));
  const units = [...odd.keys()]
    .map((i) => 2 * i + 1)
    .filter((j) => j % 3 && j % 5 && j % 7 && j % 11);
  const S = curve.multiple(P, BigInt(STRIDE));
  const strides = progression(S, curve.double(S), S, Math.floor((REACH * bound) / STRIDE));
  const xs = abscissas([...units.map((j) => odd[j >> 1]), ...strides], n);
  if (typeof xs === "bigint") return xs;
  let product = 1n;
  for (let i = 0; i < strides.length; i++) {
    checkpoint();
    const [middle, x] = [(i + 1) * STRIDE, xs[units.length + i]];
    for (let k = 0; k < units.length; k++) {
      if (isPrime[middle + units[k]] || isPrime[middle - units[k]])
        product = (product * (x - xs[k])) % n;
    }
  }
  return bigGcd(product, n);
}

/** Tries one curve after another. The bound grows, so that short factors come first. */
export class EllipticCurves {
  private isPrime: Uint8Array = new Uint8Array(0);

  /** A proper factor of n by the curve of this number, from 0; or null. */
  factor(n: bigint, curve: number): bigint | null {
    // About 2,000 for the 25 curves that find 15 digits, and 11,000 for the 90 that find 20.
    const bound = Math.min(LARGEST_BOUND, 500 + 120 * curve);
    const last = REACH * bound + STRIDE;
    if (this.isPrime.length <= last) this.isPrime = sieve(Math.ceil(1.5 * last));
    const divisor = tryCurve(n, BigInt(6 + curve), bound, this.isPrime);
    return divisor > 1n && divisor < n ? divisor : null;
  }
}
