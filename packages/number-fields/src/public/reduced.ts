import {
  type AlgebraicNumber,
  type ControlOptions,
  checkOptions,
  LimitError,
  type NumberField,
  withControl,
} from "@galoisjs/polys";
import { maximalOrder } from "../orders/maximal-order.js";
import { Order } from "../orders/order.js";
import { type FieldGenerator, reducedGenerator } from "../reduction/small-polynomial.js";
import { type FieldInput, readField } from "./input.js";

/** The lattice has this dimension, and is reduced in doubles. */
const MAX_DEGREE = 100;

/** Another polynomial for a field, with the isomorphism both ways. */
export interface ReducedField {
  /** Monic, from the constant up. */
  readonly polynomial: readonly bigint[];
  /** A root of it, in terms of a root of the given polynomial. */
  readonly root: AlgebraicNumber;
  /** That root of the given polynomial, in terms of `root`. */
  readonly original: AlgebraicNumber;
}

function generatorOf(field: NumberField): FieldGenerator {
  if (field.degree > MAX_DEGREE) {
    throw new LimitError(
      `degree ${field.degree} is past the limit of ${MAX_DEGREE} for a reduced polynomial`,
    );
  }
  const { basis } = maximalOrder(field.modulus, { withBasis: true });
  return reducedGenerator(new Order(field).monic, { basis });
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
  return withControl(options, () => [...generatorOf(readField(field)).polynomial]);
}

/**
 * The polynomial of `smallPolynomial`, with the maps to it and from it.
 *
 * @example
 * ```js
 * import { reducedField } from "@galoisjs/number-fields";
 *
 * const { polynomial, root, original } = reducedField("x^2 - 8");
 * console.log(polynomial, root, original); // [ -2n, 0n, 1n ] { num: [ 0n, 1n ], den: 2n } { num: [ 0n, 2n ], den: 1n }
 * ```
 */
export function reducedField(field: FieldInput, options: ControlOptions = {}): ReducedField {
  checkOptions("reducedField", options, {}, arguments);
  return withControl(options, () => {
    const K = readField(field);
    const { polynomial, root, inverse } = generatorOf(K);
    const { num, den } = inverse();
    return {
      polynomial,
      root: K.element(new Order(K).element(root.num).num, root.den),
      original: K.element(num, den * K.modulus[K.degree]),
    };
  });
}
