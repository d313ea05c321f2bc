import type { ZPoly } from "../integer-polynomials/multiply.js";
import { clearDenominators, rationals } from "../rationals/rationals.js";
import type { Poly } from "../univariate/polynomial-ring.js";
import { fromPowerSums, powerSums } from "../univariate/power-sums.js";
import type { AlgebraicNumber, NumberField } from "./algebraic-number.js";

/** The product of the conjugates of a monic f, made primitive. Its power sums are the traces of f's. */
export function normOfPolynomial(field: NumberField, f: Poly<AlgebraicNumber>): ZPoly {
  const sums = powerSums(field, f, (f.length - 1) * field.degree);
  return clearDenominators(fromPowerSums(rationals, sums.map(field.trace)));
}
