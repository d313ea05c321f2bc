import { checkList, checkRing } from "../control/checks.js";
import { InputError } from "../errors.js";
import type { ZPoly } from "../integer-polynomials/multiply.js";
import {
  checkedElements,
  isPolynomialValue,
  type PolynomialOrList,
  type PolynomialValue,
} from "../rationals/arguments.js";
import { type Rational, rationals } from "../rationals/rationals.js";
import type { Field } from "../rings/ring.js";
import { mapCoefficients } from "../univariate/map-coefficients.js";
import type { Poly } from "../univariate/polynomial-ring.js";

/** Whether a formatted element is a sum, and so needs brackets to be a factor. */
export function isFormattedSum(text: string): boolean {
  let depth = 0;
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === "(") depth++;
    else if (character === ")") depth--;
    else if (depth === 0 && i > 0 && (character === "+" || character === "-")) return true;
  }
  return false;
}

/** Joins terms, each a formatted non-zero coefficient and a monomial (empty for the constant). */
export function formatTerms(terms: Iterable<readonly [string, string]>): string {
  let text = "";
  for (const [coefficient, monomial] of terms) {
    let term: string;
    if (monomial === "") term = coefficient;
    else if (coefficient === "1") term = monomial;
    else if (coefficient === "-1") term = `-${monomial}`;
    else term = `${isFormattedSum(coefficient) ? `(${coefficient})` : coefficient}*${monomial}`;
    if (text === "") text = term;
    else text += term[0] === "-" ? ` - ${term.slice(1)}` : ` + ${term}`;
  }
  return text === "" ? "0" : text;
}

function formatCoefficients(coefficients: readonly string[], variable: string): string {
  if (typeof variable !== "string") throw new InputError("the name of a variable is text");
  const terms: [string, string][] = [];
  for (let k = coefficients.length - 1; k >= 0; k--) {
    if (coefficients[k] === "0") continue;
    terms.push([coefficients[k], k === 0 ? "" : k === 1 ? variable : `${variable}^${k}`]);
  }
  return formatTerms(terms);
}

/** A polynomial over any field, as text that the parser and PARI read back. */
export function formatPolynomialOver<T>(
  f: PolynomialOrList<T>,
  field: Field<T>,
  variable = isPolynomialValue(f) ? f.variable : "x",
): string {
  checkRing(field, "inv");
  const list = Array.isArray(f) ? f : checkedElements(field, f);
  checkList(field, list);
  return formatCoefficients(
    list.map((c) => field.format(c)),
    variable,
  );
}

/** A `Polynomial`, or a list of integers or fractions, as text that the parser and PARI read back. */
export function formatPolynomial(
  f: ZPoly | Poly<Rational> | PolynomialValue<unknown>,
  variable = isPolynomialValue(f) ? f.variable : "x",
): string {
  if (isPolynomialValue(f)) {
    if ("format" in f.ring) return formatPolynomialOver(f, f.ring as Field<unknown>, variable);
    return formatPolynomial(f.coefficients as ZPoly, variable);
  }
  if (!Array.isArray(f)) throw new InputError("expected a Polynomial or a list of coefficients");
  const format = (c: bigint | Rational): string => {
    if (typeof c === "bigint") return `${c}`;
    if (typeof c?.num === "bigint" && typeof c.den === "bigint") return rationals.format(c);
    throw new InputError("a coefficient over Q is a bigint, or a fraction made by `rational`");
  };
  return formatCoefficients(mapCoefficients(f, format), variable);
}
