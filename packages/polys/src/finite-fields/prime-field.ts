import type { Random } from "../control/random.js";
import { InputError } from "../errors.js";
import { zMul } from "../integer-polynomials/multiply.js";
import { bigMod } from "../integers/arithmetic.js";
import { bigInverseMod } from "../integers/gcd.js";
import { gcdModP, mulModP } from "../modular/polynomials-mod-p.js";
import { checkSmallPrime, inverseModP, residue, residueOf } from "../modular/prime-arithmetic.js";
import type { Field } from "../rings/ring.js";

/** GF(p^degree). How an element is held depends on the size of the field. */
export interface FiniteField<T = unknown> extends Field<T> {
  readonly kind: "finite";
  readonly order: bigint;
  readonly degree: number;
  /** The monic polynomial over GF(p) of the generator; `[0n, 1n]` in a prime field. */
  readonly modulus: readonly bigint[];
  /** The `degree` coordinates of an element, in [0, p), on the powers of the generator. */
  coordinates(a: T): bigint[];
  fromCoordinates(coordinates: readonly bigint[]): T;
  random(rng: Random): T;
}

/** GF(p) for a prime p < 2^26, on the numbers from 0 to p - 1. */
export function smallPrimeField(p: number): FiniteField<number> {
  checkSmallPrime(p);
  return {
    kind: "finite",
    characteristic: BigInt(p),
    order: BigInt(p),
    degree: 1,
    modulus: [0n, 1n],
    zero: 0,
    one: 1,
    add: (a, b) => (a + b >= p ? a + b - p : a + b),
    sub: (a, b) => (a < b ? a - b + p : a - b),
    mul: (a, b) => residue(a * b, p) | 0,
    neg: (a) => (a === 0 ? 0 : p - a),
    inv(a) {
      if (a === 0) throw new InputError("division by zero");
      return inverseModP(a, p);
    },
    isZero: (a) => a === 0,
    equals: (a, b) => a === b,
    fromInteger: (n) => residueOf(n, p) | 0,
    format: (a) => `${a}`,
    coordinates: (a) => [BigInt(a)],
    fromCoordinates: (c) => residueOf(c[0] ?? 0n, p) | 0,
    random: (rng) => rng.below(p),
    mulPolynomials: (f, g) => mulModP(f, g, p),
    gcdPolynomials: (f, g) => gcdModP(f, g, p) ?? [],
  };
}

/** GF(p) for a prime of any size. */
export function bigPrimeField(p: bigint): FiniteField<bigint> {
  return {
    kind: "finite",
    characteristic: p,
    order: p,
    degree: 1,
    modulus: [0n, 1n],
    zero: 0n,
    one: 1n,
    add: (a, b) => (a + b >= p ? a + b - p : a + b),
    sub: (a, b) => (a < b ? a - b + p : a - b),
    mul: (a, b) => (a * b) % p,
    neg: (a) => (a === 0n ? 0n : p - a),
    inv(a) {
      if (a === 0n) throw new InputError("division by zero");
      return bigInverseMod(a, p);
    },
    isZero: (a) => a === 0n,
    equals: (a, b) => a === b,
    fromInteger: (n) => bigMod(n, p),
    format: (a) => `${a}`,
    coordinates: (a) => [a],
    fromCoordinates: (c) => bigMod(c[0] ?? 0n, p),
    random: (rng) => rng.bigintBelow(p),
    mulPolynomials: (f, g) => zMul(f, g).map((c) => c % p),
  };
}
