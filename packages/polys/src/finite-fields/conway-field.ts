// Small fields GF(p^d), on the generator that GAP, Magma and Sage also use.
import { InputError } from "../errors.js";
import { primeDivisors } from "../integers/primes.js";
import { isIrreducibleModP } from "../modular/polynomials-mod-p.js";
import { residueOf } from "../modular/prime-arithmetic.js";
import { ringPower } from "../rings/power.js";
import { formatPolynomial } from "../text/format.js";
import { polyEvaluate } from "../univariate/polynomial-ring.js";
import { type FiniteField, smallPrimeField } from "./prime-field.js";
import { quotientField } from "./quotient-field.js";

function digitsOf(code: number, p: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => Math.floor(code / p ** i) % p);
}

/**
 * Conway's polynomial: the first, in his order, whose root is primitive and has as its norm to
 * each subfield a root of that field's Conway polynomial.
 */
export function conwayPolynomial(p: number, d: number): number[] {
  const base = smallPrimeField(p);
  const units = p ** d - 1;
  const subfields = primeDivisors(d).map((r) => conwayPolynomial(p, d / r));
  for (let code = 1; ; code++) {
    const m = [...digitsOf(code, p, d).map((c, i) => ((d - i) % 2 === 1 ? base.neg(c) : c)), 1];
    if (m[0] === 0 || !isIrreducibleModP(m, p)) continue;
    const field = quotientField(base, m, "a");
    const power = (exponent: number) => ringPower(field, field.mul([0, 1], [1]), exponent);
    const isCompatible = subfields.every((inner) => {
      const lifted = inner.map((c) => field.fromInteger(BigInt(c)));
      return field.isZero(
        polyEvaluate(field, lifted, power(units / (p ** (inner.length - 1) - 1))),
      );
    });
    if (isCompatible && primeDivisors(units).every((r) => !field.equals(power(units / r), [1])))
      return m;
  }
}

/** GF(p^d) by tables of logarithms. An element is the number with its coordinates as digits. */
export function conwayField(p: number, d: number): FiniteField<number> {
  const m = conwayPolynomial(p, d);
  const units = p ** d - 1;
  const powers = new Int32Array(2 * units);
  const logarithms = new Int32Array(units + 1);
  const digits = digitsOf(1, p, d);
  for (let e = 0; e < units; e++) {
    const code = digits.reduceRight((sum, digit) => sum * p + digit, 0);
    powers[e] = code;
    powers[e + units] = code;
    logarithms[code] = e;
    const top = p - digits[d - 1];
    for (let i = d - 1; i >= 0; i--) digits[i] = ((i > 0 ? digits[i - 1] : 0) + top * m[i]) % p;
  }
  const mul = (a: number, b: number): number =>
    a === 0 || b === 0 ? 0 : powers[logarithms[a] + logarithms[b]];
  // a + b = a (1 + b/a), and adding 1 changes only the lowest digit.
  const addOdd = (a: number, b: number): number => {
    if (a === 0 || b === 0) return a + b;
    const ratio = powers[logarithms[b] + units - logarithms[a]];
    return mul(a, ratio % p === p - 1 ? ratio + 1 - p : ratio + 1);
  };
  const add = p === 2 ? (a: number, b: number): number => a ^ b : addOdd;
  const coordinates = (a: number): bigint[] => digitsOf(a, p, d).map(BigInt);
  return {
    kind: "finite",
    characteristic: BigInt(p),
    order: BigInt(units + 1),
    degree: d,
    modulus: m.map(BigInt),
    symbols: new Map([["a", p]]),
    zero: 0,
    one: 1,
    add,
    sub: p === 2 ? add : (a, b) => add(a, mul(b, p - 1)),
    mul,
    neg: (a) => mul(a, p - 1),
    inv(a) {
      if (a === 0) throw new InputError("division by zero");
      return powers[units - logarithms[a]];
    },
    isZero: (a) => a === 0,
    equals: (a, b) => a === b,
    fromInteger: (n) => residueOf(n, p) | 0,
    format: (a) => formatPolynomial(coordinates(a), "a"),
    coordinates,
    fromCoordinates: (list) =>
      list.reduceRight((sum, c) => add(mul(sum, p), residueOf(c, p) | 0), 0),
    random: (rng) => rng.below(units + 1),
  };
}
