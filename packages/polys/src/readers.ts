// The public forms of the readers. Text within its limits can still name an integer that is too
// large for the engine.
import { withinCapacity } from "./integers/capacity.js";
import * as elements from "./text/evaluate.js";
import * as fields from "./text/parse-field.js";
import * as polynomials from "./text/parse-polynomial.js";

export const parseElement: typeof elements.parseElement = (...values) =>
  withinCapacity(() => elements.parseElement(...values));

export const parseField: typeof fields.parseField = (...values) =>
  withinCapacity(() => fields.parseField(...values));

export const parsePolynomial: typeof polynomials.parsePolynomial = (...values) =>
  withinCapacity(() => polynomials.parsePolynomial(...values));

export const parsePolynomialOver: typeof polynomials.parsePolynomialOver = (...values) =>
  withinCapacity(() => polynomials.parsePolynomialOver(...values));
