// The public forms of the readers. Text within its limits can still name an integer that is too
// large for the engine.

import { withinCapacity } from "./control/capacity.js";
import { checkRing } from "./control/checks.js";
import { checkOptions, OPTION } from "./control/options.js";
import { OWN, Polynomial } from "./polynomial/polynomial.js";
import { type Rational, rationals } from "./rationals/rationals.js";
import * as fields from "./reading/parse-field.js";
import * as polynomials from "./reading/parse-polynomial.js";
import type { Field } from "./rings/ring.js";
import * as elements from "./text/evaluate.js";

/** Reads an element of a field, such as `(a + 1)/2`. */
export function parseElement<T>(text: string, field: Field<T>): T {
  checkRing(field, "inv");
  return withinCapacity(() => elements.parseElement(text, field));
}

/**
 * Reads `Q`, `GF(7)`, `GF(9)` or `GF(3^2)`, `Q[a]/(a^2-2)` or `GF(3)[a]/(a^2+1)`, each perhaps
 * followed by `(t)`.
 */
export function parseField(text: string): fields.ParsedField {
  return withinCapacity(() => fields.parseField(text));
}

/**
 * As `parseField`, but also reads `C(t)` and `C[a]/(a^2+3)(t)`, where a is a complex root. For those
 * it gives the field in which coefficients are written, Q(t) or `Q[a]/(a^2+3)(t)`.
 */
export function parseCoefficientField(text: string): fields.CoefficientField {
  return withinCapacity(() => fields.parseCoefficientField(text));
}

/**
 * Reads a polynomial over Q: a formula, an equation, a definition such as `f(x) = x^2 + 1`, or a
 * list of coefficients. Throws `ParseError` with the position, or `LimitError`.
 */
export function parsePolynomial(
  text: string,
  options?: polynomials.ParseOptions,
): Polynomial<Rational> {
  const rules = { descending: OPTION.boolean, field: OPTION.onlyQ };
  checkOptions("parsePolynomial", options ?? undefined, rules, arguments);
  const read = withinCapacity(() => polynomials.parsePolynomial(text, options));
  return new Polynomial(read.coefficients, rationals, read.variable, OWN);
}

/** As `parsePolynomialOver`, by default over Q, as a bare list and its variable. */
export function parseCoefficients<T = Rational>(
  text: string,
  field = rationals as Field<unknown> as Field<T>,
  options?: polynomials.ParseOptions,
): polynomials.ParsedPolynomial<T> {
  checkOptions("parseCoefficients", options ?? undefined, { descending: OPTION.boolean });
  checkRing(field, "inv");
  return withinCapacity(() =>
    (field as Field<unknown>) === rationals
      ? (polynomials.parsePolynomial(text, options) as polynomials.ParsedPolynomial<T>)
      : polynomials.parsePolynomialOver(text, field, options ?? {}),
  );
}

/** Reads a polynomial in one variable over any field; its coefficients may use `field.symbols`. */
export function parsePolynomialOver<T>(
  text: string,
  field: Field<T>,
  options?: polynomials.ParseOptions,
): Polynomial<T> {
  checkOptions("parsePolynomialOver", options ?? undefined, { descending: OPTION.boolean });
  checkRing(field, "inv");
  const read = parseCoefficients(text, field, options);
  return new Polynomial(read.coefficients, field, read.variable, OWN);
}
