import { checkpoint, integers, type ZPoly } from "@galoisjs/polys";
import { isPrime, nextPrime, powerModP, residueOf } from "@galoisjs/polys/integers";
import { convolution, polySub } from "@galoisjs/polys/univariate";
import { centredModel, type Model, modelPolynomial } from "../fields/rationals/model.js";

/** The roots of the model are the x of the points of prime order `level` on y^2 = x^3 + a x + b. */
export interface Curve {
  readonly level: number;
  readonly a: bigint;
  readonly b: bigint;
  /** A root of f times `scale`, plus `shift`, is such an x. */
  readonly model: Model;
}

/** The prime l, from 5 on, for which the degree is (l^2 - 1) / 2; else null. */
export function levelOf(degree: number): number | null {
  const level = Math.round(Math.sqrt(2 * degree + 1));
  return level * level === 2 * degree + 1 && level >= 5 && isPrime(level) ? level : null;
}

/** The n-th division polynomial, divided by 2y where n is even. */
export function divisionPolynomial(n: number, a: bigint, b: bigint): ZPoly {
  const known: ZPoly[] = [
    [],
    [1n],
    [1n],
    [-a * a, 12n * b, 6n * a, 0n, 3n],
    [-8n * b * b - a ** 3n, -4n * a * b, -5n * a * a, 20n * b, 5n * a, 0n, 1n].map((c) => 2n * c),
  ];
  const product = (...factors: ZPoly[]): ZPoly => factors.reduce((f, g) => convolution(f, g));
  const twiceY = [4n * b, 4n * a, 0n, 4n];
  const at = (k: number): ZPoly => {
    if (known[k]) return known[k];
    checkpoint();
    const m = k >> 1;
    const [before, own, after, next] = [m - 1, m, m + 1, m + 2].map(at);
    if (k % 2 === 0) {
      const terms = [product(next, before, before), product(at(m - 2), after, after)];
      known[k] = product(own, polySub(integers, terms[0], terms[1]));
    } else {
      const terms = [product(next, own, own, own), product(before, after, after, after)];
      terms[m % 2] = product(terms[m % 2], twiceY, twiceY);
      known[k] = polySub(integers, terms[0], terms[1]);
    }
    return known[k];
  };
  return at(n);
}

/** The curve whose division polynomial f is, up to a shift and a scale. Three coefficients tell it. */
export function curveOf(f: ZPoly, level: number): Curve | null {
  const n = f.length - 1;
  const l = BigInt(level);
  const ofA = (l * l - 1n) * (l * l + 6n);
  const ofB = (l * l - 1n) * (l ** 4n + l * l + 15n);
  const centred = centredModel(f);
  const g = modelPolynomial(f, centred) ?? [];
  // A further scale makes a and b integers, if they are not.
  const isWhole = (60n * g[n - 2]) % ofA === 0n && (210n * g[n - 3]) % ofB === 0n;
  const s = isWhole ? 1n : ofA * ofB;
  const [a, b] = [(60n * g[n - 2] * s ** 2n) / ofA, (210n * g[n - 3] * s ** 3n) / ofB];
  const fits = divisionPolynomial(level, a, b).every((c, i) => c === l * g[i] * s ** BigInt(n - i));
  return fits
    ? { level, a, b, model: { scale: centred.scale * s, shift: centred.shift * s } }
    : null;
}

/** Far more primes than a full group needs: each kind of element is a sixth of it, or more. */
const MOST_PRIMES = 150;

/**
 * Primes whose Frobenius elements lie in no one maximal subgroup of GL2 that lacks SL2: Serre,
 * "Propriétés galoisiennes des points d'ordre fini des courbes elliptiques", Proposition 19.
 */
export function serrePrimes({ level: l, a, b }: Curve): number[] | null {
  const symbol = (c: number, p: number): number => ((powerModP(c, (p - 1) / 2, p) + 1) % p) - 1;
  const witnesses = [0, 0, 0];
  for (let p = 5, tries = 0; tries < MOST_PRIMES; p = nextPrime(p)) {
    if (p === l || residueOf(4n * a ** 3n + 27n * b * b, p) === 0) continue;
    tries++;
    const [A, B] = [residueOf(a, p), residueOf(b, p)];
    let trace = 0;
    for (let x = 0; x < p; x++) trace -= symbol((((x * x + A) % p) * x + B) % p, p);
    const square = (trace * trace) % l;
    const split = symbol(residueOf(square - 4 * p, l), l);
    const u = (square * powerModP(p % l, l - 2, l)) % l;
    const isLarge = ![0, 1, 2, 4].includes(u) && (u * u - 3 * u + 1) % l !== 0;
    [square > 0 && split === 1, square > 0 && split === -1, isLarge].forEach((shows, k) => {
      if (shows) witnesses[k] ||= p;
    });
    if (!witnesses.includes(0)) return [...new Set(witnesses)];
  }
  return null;
}
