// The public functions: each reads its field, checks its options and runs under their controls.
import {
  type ControlOptions,
  InputError,
  type NumberField,
  numberField,
  parsePolynomial,
  type ZPoly,
} from "@galoisjs/polys";
import { checkOptions, clearDenominators, withControl } from "@galoisjs/polys/internal";
import { Order } from "./orders/order.js";
import { reducedPolynomial } from "./reduction/small-polynomial.js";

/** A field, or its irreducible polynomial: as text, or as coefficients from the constant up. */
export type FieldInput = NumberField | string | ZPoly;

function readField(input: FieldInput): NumberField {
  if (typeof input === "string") {
    return numberField(clearDenominators(parsePolynomial(input).coefficients));
  }
  if (Array.isArray(input)) return numberField(input);
  const field = input as NumberField | undefined;
  if (field?.kind === "number-field") return numberField(field.modulus, field.variable);
  throw new InputError(
    "a number field is given by a polynomial, as text or as bigint coefficients",
  );
}

/**
 * A monic integer polynomial for the same field, with small coefficients, from the constant up.
 * The field is always the same; the polynomial need not be the smallest, and is not canonical.
 *
 * @example
 * ```js
 * import { smallPolynomial } from "@galoisjs/number-fields";
 *
 * console.log(smallPolynomial("x^2 - 45")); // [ -1n, -1n, 1n ]
 * ```
 */
export function smallPolynomial(field: FieldInput, options: ControlOptions = {}): bigint[] {
  checkOptions("smallPolynomial", options, {}, arguments);
  return withControl(options, () => [...reducedPolynomial(new Order(readField(field)).monic, 0n)]);
}
