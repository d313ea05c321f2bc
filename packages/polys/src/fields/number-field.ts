import { InputError, LimitError } from "../errors.js";
import { factorOverZ } from "../factor/over-z.js";
import { zPrimitivePart, zTrim } from "../integer-polynomials/arithmetic.js";
import { integers } from "../integer-polynomials/integers.js";
import { type ZPoly, zMul } from "../integer-polynomials/multiply.js";
import { bigGcd } from "../integers/gcd.js";
import { checkedZPoly, type IntegerPolynomial, isPolynomialValue } from "../rationals/arguments.js";
import { overCommonDenominator, rational, rationals } from "../rationals/rationals.js";
import { formatPolynomial } from "../text/format.js";
import { checkVariableName } from "../text/tokens.js";
import { polyMonic } from "../univariate/euclid.js";
import { polyAdd, polySub } from "../univariate/polynomial-ring.js";
import { fromPowerSums, powerSums } from "../univariate/power-sums.js";
import type { AlgebraicNumber, NumberField } from "./algebraic-number.js";
import { gcdOverNumberField } from "./number-field-gcd.js";

const MAX_DEGREE = 1000;

function lowestTerms(num: ZPoly, den: bigint): AlgebraicNumber {
  let divisor = den;
  for (let i = 0; i < num.length && divisor !== 1n; i++) divisor = bigGcd(num[i], divisor);
  if (den < 0n && divisor > 0n) divisor = -divisor;
  return divisor === 1n ? { num, den } : { num: num.map((c) => c / divisor), den: den / divisor };
}

/** As `numberField`, for a primitive modulus that is already known to be irreducible. */
export function numberFieldOfIrreducible(modulus: ZPoly, variable = "a"): NumberField {
  const degree = modulus.length - 1;
  const lead = modulus[degree];
  const element = (polynomial: ZPoly, denominator = 1n): AlgebraicNumber => {
    if (denominator === 0n) throw new InputError("division by zero");
    const scale = lead === 1n ? 1n : lead ** BigInt(Math.max(0, polynomial.length - degree));
    const rest = scale === 1n ? polynomial.slice() : polynomial.map((c) => c * scale);
    for (let k = rest.length - 1; k >= degree; k--) {
      const q = (rest.pop() ?? 0n) / lead;
      if (q === 0n) continue;
      for (let j = 0; j < degree; j++)
        if (modulus[j] !== 0n) rest[k - degree + j] -= q * modulus[j];
    }
    return lowestTerms(zTrim(rest), denominator * scale);
  };
  const combine = (
    a: AlgebraicNumber,
    b: AlgebraicNumber,
    operation: typeof polyAdd,
  ): AlgebraicNumber =>
    a.den === b.den
      ? lowestTerms(operation(integers, a.num, b.num), a.den)
      : lowestTerms(operation(integers, zMul(a.num, [b.den]), zMul(b.num, [a.den])), a.den * b.den);
  const powersOf = (a: AlgebraicNumber): AlgebraicNumber[] => {
    const powers = [field.one];
    while (powers.length <= degree) powers.push(field.mul(powers[powers.length - 1], a));
    return powers;
  };
  let traces: { numerators: bigint[]; denominator: bigint } | undefined;
  const generator = element([0n, 1n]);

  const field: NumberField = {
    kind: "number-field",
    characteristic: 0n,
    modulus,
    degree,
    variable,
    generator,
    symbols: new Map([[variable, generator]]),
    zero: { num: [], den: 1n },
    one: { num: [1n], den: 1n },
    element,
    add: (a, b) => combine(a, b, polyAdd),
    sub: (a, b) => combine(a, b, polySub),
    mul: (a, b) => element(zMul(a.num, b.num), a.den * b.den),
    neg: (a) => ({ num: a.num.map((c) => -c), den: a.den }),
    inv(a) {
      if (a.num.length <= 1) return element([a.den], a.num[0] ?? 0n);
      // By Cayley and Hamilton, the inverse is a combination of the powers.
      const powers = powersOf({ num: a.num, den: 1n });
      const [constant, ...rest] = overCommonDenominator(
        fromPowerSums(rationals, powers.map(field.trace)),
      ).numerators;
      const sum = rest.reduce(
        (total, c, i) => field.add(total, field.mul(powers[i], field.fromInteger(c))),
        field.zero,
      );
      return element(zMul(sum.num, [-a.den]), sum.den * constant);
    },
    isZero: (a) => a.num.length === 0,
    equals: (a, b) =>
      a.den === b.den && a.num.length === b.num.length && a.num.every((c, i) => c === b.num[i]),
    fromInteger: (n) => ({ num: n === 0n ? [] : [n], den: 1n }),
    format: (a) => formatPolynomial(field.coordinates(a), variable),
    coordinates: (a) => Array.from({ length: degree }, (_, i) => rational(a.num[i] ?? 0n, a.den)),
    fromCoordinates(coordinates) {
      const { numerators, denominator } = overCommonDenominator(coordinates);
      return element(numerators, denominator);
    },
    trace(a) {
      traces ??= overCommonDenominator(
        powerSums(
          rationals,
          polyMonic(
            rationals,
            modulus.map((c) => rational(c)),
          ),
          degree - 1,
        ),
      );
      const { numerators, denominator } = traces;
      return rational(
        a.num.reduce((sum, c, i) => sum + c * numerators[i], 0n),
        a.den * denominator,
      );
    },
    characteristicPolynomial: (a) => fromPowerSums(rationals, powersOf(a).map(field.trace)),
    gcdPolynomials: (f, g) => gcdOverNumberField(field, f, g),
  };
  return field;
}

/**
 * Q[variable]/(modulus). The modulus must be irreducible, and need not be monic. The generator is
 * by default `a`, or the variable of a `Polynomial` that is not in x.
 */
export function numberField(modulus: IntegerPolynomial, name?: string): NumberField {
  const own = isPolynomialValue(modulus) && modulus.variable !== "x" ? modulus.variable : "a";
  const variable = name ?? own;
  checkVariableName(variable);
  const m = zPrimitivePart(checkedZPoly(modulus, true));
  if (m.length < 2) throw new InputError("the defining polynomial of a field cannot be constant");
  if (m.length - 1 > MAX_DEGREE) {
    throw new LimitError(
      `a number field of degree ${m.length - 1} is past the limit of ${MAX_DEGREE}`,
    );
  }
  const [{ factor }] = factorOverZ(m).factors;
  if (factor.length < m.length) {
    const [whole, part] = [m, factor].map((f) => formatPolynomial(f, variable));
    throw new InputError(
      `the defining polynomial ${whole} is reducible (${part} divides it), so it gives no field`,
    );
  }
  return numberFieldOfIrreducible(m, variable);
}
