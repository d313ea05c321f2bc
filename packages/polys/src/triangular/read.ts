import { type ControlOptions, hasControls, withControl } from "../control/checkpoint.js";
import { checkOptions, OPTION } from "../control/options.js";
import { InputError } from "../errors.js";
import { bigLcm } from "../integers/gcd.js";
import { isProbablePrime } from "../integers/primes.js";
import {
  checkedZPoly,
  type IntegerPolynomial,
  isPolynomialValue,
  type PolynomialValue,
} from "../rationals/arguments.js";
import type { Rational } from "../rationals/rationals.js";
import { formatPolynomial } from "../text/format.js";
import { mainVariable, mapIntegers } from "./nested.js";
import type { TowerElement } from "./reduce.js";
import { TriangularSet } from "./triangular-set.js";

export interface TriangularOptions extends ControlOptions {
  /** A prime p, to work over GF(p). By default 0, for Q. */
  readonly characteristic?: number | bigint;
}

const QUOTED_LENGTH = 60;

/**
 * The triangular set of n polynomials in x1 .. xn, in any order: one whose last variable is x1, one
 * whose last is x2, and so on. Each leading coefficient must be a unit modulo the earlier ones.
 */
export function triangularSet(
  given: readonly (string | PolynomialValue<bigint> | PolynomialValue<Rational>)[],
  options: TriangularOptions = {},
): TriangularSet {
  checkOptions("triangularSet", options, { characteristic: OPTION.checkedLater }, arguments);
  const { characteristic } = options;
  if (hasControls(options))
    return withControl(options, () => triangularSet(given, { characteristic }));
  const generators = Array.from(Array.isArray(given) ? given : [null], (f) => {
    if (typeof f === "string") return f;
    if (isPolynomialValue(f))
      return formatPolynomial(checkedZPoly(f as IntegerPolynomial, true), f.variable);
    throw new InputError("a triangular set is a list of polynomials, as text");
  });
  const n = generators.length;
  if (n === 0) throw new InputError("the ideal has no generators");
  const set = new TriangularSet(n, checkedCharacteristic(characteristic ?? 0));
  const named = (i: number): string => {
    const text = generators[i].trim();
    const shown = text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text;
    return `generator ${i + 1} (${shown})`;
  };
  const refuse = (i: number, cause: string): never => {
    throw new InputError(`the ideal is not triangular: ${named(i)} ${cause}`);
  };

  const byVariable: { position: number; polynomial: TowerElement }[] = [];
  generators.forEach((text: string, position) => {
    for (const [name, index] of text.matchAll(/x(\d+)/g)) {
      if (Number(index) > n) {
        refuse(position, `has ${name}, which needs ${index} generators, not ${n}`);
      }
    }
    let polynomial: TowerElement;
    try {
      polynomial = set.read(text);
    } catch (error) {
      if (error instanceof InputError) error.message = `${named(position)}: ${error.message}`;
      throw error;
    }
    const variable = mainVariable(polynomial.numerator);
    if (variable < 0) refuse(position, "is constant");
    const rival = byVariable[variable]?.position;
    if (rival !== undefined) {
      refuse(position, `has the last variable x${variable + 1}, as generator ${rival + 1} does`);
    }
    byVariable[variable] = { position, polynomial };
  });

  byVariable.forEach(({ position, polynomial }, variable) => {
    const coefficients = set.coefficients(polynomial, variable);
    while (coefficients.length > 1 && set.isZero(coefficients[coefficients.length - 1])) {
      coefficients.pop();
    }
    const lead = coefficients.pop() ?? set.zero;
    const scale =
      (coefficients.length > 0 && set.inverse(set.neg(lead))) ||
      refuse(
        position,
        `has a leading coefficient in x${variable + 1} that is not invertible modulo the earlier generators`,
      );
    const tail = coefficients.map((c) => set.mul(c, scale));
    const denominator = tail.reduce((common, c) => bigLcm(common, c.denominator), 1n);
    set.rules.push({
      tail: tail.map((c) => mapIntegers(c.numerator, (a) => a * (denominator / c.denominator))),
      denominator,
    });
  });
  return set;
}

function checkedCharacteristic(given: number | bigint): bigint {
  const p = typeof given === "bigint" || Number.isSafeInteger(given) ? BigInt(given) : -1n;
  if (p === 0n || (p > 1n && isProbablePrime(p))) return p;
  throw new InputError(`the characteristic is 0 or a prime, not ${given}`);
}
