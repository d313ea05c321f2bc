// The public functions: each reads its field, checks its options and runs under their controls.
import {
  type AlgebraicNumber,
  type ControlOptions,
  checkOptions,
  discriminant,
  type IntegerPolynomial,
  type NumberField,
  numberField,
  parsePolynomial,
  withControl,
} from "@galoisjs/polys";
import { indexOf } from "./orders/basis.js";
import { maximalOrder } from "./orders/maximal-order.js";
import { Order } from "./orders/order.js";
import { reducedPolynomial } from "./reduction/small-polynomial.js";

/** A field, or its irreducible polynomial: as text, a `Polynomial`, or coefficients from the constant up. */
export type FieldInput = NumberField | IntegerPolynomial | string;

function readField(input: FieldInput): NumberField {
  const { kind, modulus, variable } = (input ?? {}) as NumberField;
  if (kind === "number-field") return numberField(modulus, variable);
  return numberField(
    typeof input === "string" ? parsePolynomial(input) : (input as IntegerPolynomial),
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

/**
 * A basis of the ring of integers. Element i has degree i in the field's generator, and the first is 1.
 * It needs the primes of the polynomial's discriminant, and throws `LimitError` if it cannot find them.
 *
 * @example
 * ```js
 * import { integralBasis } from "@galoisjs/number-fields";
 *
 * console.log(integralBasis("x^2 - 5")[1]); // { num: [ 1n, 1n ], den: 2n }
 * ```
 */
export function integralBasis(field: FieldInput, options: ControlOptions = {}): AlgebraicNumber[] {
  checkOptions("integralBasis", options, {}, arguments);
  return withControl(options, () => {
    const order = maximalOrder(readField(field));
    return order.basis.map(({ numerator, denominator }) =>
      order.field.element(order.element(numerator).num, denominator),
    );
  });
}

/**
 * The discriminant of the ring of integers, within the limits of `integralBasis`.
 *
 * @example
 * ```js
 * import { fieldDiscriminant } from "@galoisjs/number-fields";
 *
 * console.log(fieldDiscriminant("x^3 - x^2 - 2*x - 8")); // -503n
 * ```
 */
export function fieldDiscriminant(field: FieldInput, options: ControlOptions = {}): bigint {
  checkOptions("fieldDiscriminant", options, {}, arguments);
  return withControl(options, () => {
    const { monic, basis } = maximalOrder(readField(field));
    return discriminant(monic) / indexOf(basis) ** 2n;
  });
}
