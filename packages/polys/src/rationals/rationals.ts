import { InputError } from "../errors.js";
import { zPrimitivePart } from "../integer-polynomials/arithmetic.js";
import { zGcd } from "../integer-polynomials/gcd.js";
import { type ZPoly, zMul } from "../integer-polynomials/multiply.js";
import { bigGcd, bigLcm } from "../integers/gcd.js";
import type { Field } from "../rings/ring.js";
import { mapCoefficients } from "../univariate/map-coefficients.js";
import type { Poly } from "../univariate/polynomial-ring.js";

/** A fraction in lowest terms, with a positive denominator. */
export interface Rational {
  readonly num: bigint;
  readonly den: bigint;
}

/** num/den, brought to lowest terms. */
export function rational(num: bigint, den = 1n): Rational {
  if (typeof num !== "bigint" || typeof den !== "bigint") {
    throw new InputError("a fraction is made of two bigint values");
  }
  if (den === 1n) return { num, den };
  if (den === 0n) throw new InputError("division by zero");
  const divisor = den < 0n ? -bigGcd(num, den) : bigGcd(num, den);
  return { num: num / divisor, den: den / divisor };
}

/** The least common denominator of a list, and the numerators over it. */
export function overCommonDenominator(list: readonly Rational[]): {
  numerators: bigint[];
  denominator: bigint;
} {
  if (!Array.isArray(list) || !list.every((c) => typeof c?.den === "bigint"))
    throw new InputError("expected a list of fractions, such as `rational` makes");
  let denominator = 1n;
  for (const { den } of list) if (den !== 1n) denominator = bigLcm(denominator, den);
  const numerators = mapCoefficients(list, (c) =>
    c.den === denominator ? c.num : c.num * (denominator / c.den),
  );
  return { numerators, denominator };
}

/** The primitive integer multiple of f whose leading coefficient is positive. */
export function clearDenominators(f: Poly<Rational>): ZPoly {
  return zPrimitivePart(overCommonDenominator(f).numerators);
}

function add(a: Rational, b: Rational): Rational {
  if (a.den === b.den) return rational(a.num + b.num, a.den);
  const sum = a.num * b.den + b.num * a.den;
  if (a.den === 1n || b.den === 1n) return { num: sum, den: a.den * b.den };
  return rational(sum, a.den * b.den);
}

/** Frozen, with its zero and its one, which are parts of many results. */
export const rationals: Field<Rational> = /* @__PURE__ */ Object.freeze<Field<Rational>>({
  characteristic: 0n,
  zero: /* @__PURE__ */ Object.freeze({ num: 0n, den: 1n }),
  one: /* @__PURE__ */ Object.freeze({ num: 1n, den: 1n }),
  add,
  sub: (a, b) => add(a, { num: -b.num, den: b.den }),
  mul: (a, b) => rational(a.num * b.num, a.den * b.den),
  neg: (a) => ({ num: -a.num, den: a.den }),
  inv(a) {
    if (a.num === 0n) throw new InputError("division by zero");
    return a.num < 0n ? { num: -a.den, den: -a.num } : { num: a.den, den: a.num };
  },
  isZero: (a) => a.num === 0n,
  equals: (a, b) => a.num === b.num && a.den === b.den,
  fromInteger: (num) => ({ num, den: 1n }),
  format: (a) => (a.den === 1n ? `${a.num}` : `${a.num}/${a.den}`),
  gcdPolynomials(f, g) {
    const common = zGcd(clearDenominators(f), clearDenominators(g));
    return common.map((c) => rational(c, common[common.length - 1]));
  },
  mulPolynomials(f, g) {
    const [a, b] = [overCommonDenominator(f), overCommonDenominator(g)];
    const denominator = a.denominator * b.denominator;
    return zMul(a.numerators, b.numerators).map((c) => rational(c, denominator));
  },
});
