import type { Bivariate } from "../bivariate/arithmetic.js";
import { bivariateGcd } from "../bivariate/gcd.js";
import { checkRing } from "../control/checks.js";
import { InputError } from "../errors.js";
import type { Field } from "../rings/ring.js";
import { formatPolynomialOver, isFormattedSum } from "../text/format.js";
import { checkVariableName } from "../text/tokens.js";
import { polyDivide, polyGcd } from "../univariate/euclid.js";
import {
  mulNested,
  type Poly,
  polyMul,
  polynomialRing,
  polyScale,
  polyTrim,
} from "../univariate/polynomial-ring.js";

/** A quotient of coprime polynomials, with a monic denominator. */
export interface RationalFunction<T> {
  readonly num: Poly<T>;
  readonly den: Poly<T>;
}

/** K(t). */
export interface FunctionField<T = unknown> extends Field<RationalFunction<T>> {
  readonly kind: "function-field";
  readonly constants: Field<T>;
  readonly variable: string;
  /** num / den, brought to lowest terms. */
  element(num: Poly<T>, den?: Poly<T>): RationalFunction<T>;
}

/** The least common denominator of a list of rational functions, and the numerators over it. */
export function overCommonPolynomial<T>(
  constants: Field<T>,
  list: readonly RationalFunction<T>[],
): { numerators: Bivariate<T>; denominator: Poly<T> } {
  const over = (a: Poly<T>, b: Poly<T>): Poly<T> =>
    b.length === 1 ? a : polyDivide(constants, a, b).quotient;
  let denominator: Poly<T> = [constants.one];
  for (const { den } of list) {
    if (den.length > 1)
      denominator = polyMul(
        constants,
        denominator,
        over(den, polyGcd(constants, denominator, den)),
      );
  }
  const numerators = list.map(({ num, den }) =>
    den.length === denominator.length ? num : polyMul(constants, num, over(denominator, den)),
  );
  return { numerators, denominator };
}

/** The field of rational functions in one variable. */
export function functionField<T>(constants: Field<T>, variable = "t"): FunctionField<T> {
  checkRing(constants, "inv");
  checkVariableName(variable);
  if (constants.symbols?.has(variable)) {
    throw new InputError(`the name ${variable} is already used by the field of constants`);
  }
  const ring = polynomialRing(constants);
  const { one } = ring;
  const withMonicDenominator = (num: Poly<T>, den: Poly<T>): RationalFunction<T> => {
    if (den.length === 0) throw new InputError("division by zero");
    if (constants.equals(den[den.length - 1], constants.one)) return { num, den };
    const scale = constants.inv(den[den.length - 1]);
    return { num: polyScale(constants, num, scale), den: polyScale(constants, den, scale) };
  };
  const element = (num: Poly<T>, den = one): RationalFunction<T> => {
    const common = den.length > 1 ? polyGcd(constants, num, den) : one;
    if (common.length === 1) return withMonicDenominator(num, den);
    const [top, bottom] = [num, den].map((f) => polyDivide(constants, f, common).quotient);
    return withMonicDenominator(top, bottom);
  };
  const add = (a: RationalFunction<T>, b: RationalFunction<T>): RationalFunction<T> =>
    ring.equals(a.den, b.den)
      ? element(ring.add(a.num, b.num), a.den)
      : element(ring.add(ring.mul(a.num, b.den), ring.mul(b.num, a.den)), ring.mul(a.den, b.den));
  const neg = (a: RationalFunction<T>): RationalFunction<T> => ({
    num: ring.neg(a.num),
    den: a.den,
  });
  const symbols = new Map<string, RationalFunction<T>>();
  for (const [name, c] of constants.symbols ?? [])
    symbols.set(name, element(polyTrim(constants, [c])));
  symbols.set(variable, element([constants.zero, constants.one]));
  return {
    kind: "function-field",
    characteristic: constants.characteristic,
    constants,
    variable,
    symbols,
    element,
    zero: element([]),
    one: element(one),
    add,
    sub: (a, b) => add(a, neg(b)),
    mul: (a, b) => element(ring.mul(a.num, b.num), ring.mul(a.den, b.den)),
    neg,
    inv: (a) => withMonicDenominator(a.den, a.num),
    isZero: (a) => a.num.length === 0,
    equals: (a, b) => ring.equals(a.num, b.num) && ring.equals(a.den, b.den),
    fromInteger: (n) => element(ring.fromInteger(n)),
    format(a) {
      const [top, bottom] = [a.num, a.den].map((f) => formatPolynomialOver(f, constants, variable));
      if (a.den.length === 1) return top;
      return [top, bottom].map((text) => (isFormattedSum(text) ? `(${text})` : text)).join("/");
    },
    mulPolynomials(f, g) {
      const [a, b] = [f, g].map((h) => overCommonPolynomial(constants, h));
      const denominator = ring.mul(a.denominator, b.denominator);
      return mulNested(constants, a.numerators, b.numerators).map((c) => element(c, denominator));
    },
    gcdPolynomials(f, g) {
      const [a, b] = [f, g].map((h) => overCommonPolynomial(constants, h).numerators);
      const common = bivariateGcd(constants, a, b);
      return common.map((c) => element(c, common[common.length - 1]));
    },
  };
}
