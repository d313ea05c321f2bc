// The questions about number fields, each from text to text. To ask several, keep the extension.
import {
  checkOptions,
  formatPolynomial,
  type Poly,
  type Rational,
  withControl,
} from "@galoisjs/polys";
import type { DegreeLimit } from "../elements/limit.js";
import {
  type FieldInvariants,
  type InvariantOptions,
  invariantsOfField,
} from "../field-invariants/invariants.js";
import {
  compositaOf,
  type FieldCompositum,
  type FieldIsomorphism,
  isomorphismOf,
} from "../field-invariants/pairs.js";
import { type PolynomialInput, readEquation } from "../fields/index.js";
import type { FieldOptions } from "../galois-group.js";
import { withJson } from "../json.js";
import { OPTIONS_OF } from "../options.js";
import { contextOf, GaloisExtension } from "./extension.js";
import type { FixedField } from "./functions.js";

const asText = (coefficients: Poly<Rational>): string => formatPolynomial(coefficients);

export interface FieldInvariantOptions extends FieldOptions, InvariantOptions {}

/**
 * The invariants of the number field that an irreducible polynomial over Q defines.
 *
 * @example
 * ```js
 * import { fieldInvariants } from "@galoisjs/galois";
 *
 * const K = fieldInvariants("x^3 - 4", { compute: ["discriminant", "reduced", "label"] });
 * console.log(K.discriminant, K.reduced, K.label); // -108n x^3 - 2 3T2
 * ```
 */
export function fieldInvariants(
  polynomial: PolynomialInput,
  options: FieldInvariantOptions = {},
): FieldInvariants {
  checkOptions("fieldInvariants", options, OPTIONS_OF.fieldInvariants, arguments);
  const context = contextOf(polynomial, options);
  return withJson(withControl(options, () => invariantsOfField(context, options, asText)));
}

/**
 * Whether two number fields are isomorphic, and every embedding of the first in the second.
 *
 * @example
 * ```js
 * import { isomorphic } from "@galoisjs/galois";
 *
 * console.log(isomorphic("x^3 - 4", "x^3 - 2")); // { isomorphic: true, embeddings: [ 'x^2' ] }
 * ```
 */
export function isomorphic(
  first: PolynomialInput,
  second: PolynomialInput,
  options: FieldOptions = {},
): FieldIsomorphism {
  checkOptions("isomorphic", options, OPTIONS_OF.isomorphic);
  return withControl(options, () => {
    const pair = [first, second].map((f) => readEquation(f, options.field));
    return isomorphismOf(pair, asText);
  });
}

/**
 * Each field that two number fields generate, by ascending degree, with their intersection in it.
 *
 * @example
 * ```js
 * import { composita } from "@galoisjs/galois";
 *
 * const [M] = composita("x^4 - 2", "x^4 + 1");
 * console.log(M.degree, M.intersection.polynomial); // 8 x^2 - 2
 * ```
 */
export function composita(
  first: PolynomialInput,
  second: PolynomialInput,
  options: FieldOptions = {},
): FieldCompositum[] {
  checkOptions("composita", options, OPTIONS_OF.composita);
  return withControl(options, () => {
    const pair = [first, second].map((f) => readEquation(f, options.field));
    return compositaOf(pair, asText);
  });
}

export interface SiblingOptions extends FieldOptions, DegreeLimit {
  /** By default, that of the polynomial. */
  readonly degree?: number;
}

/**
 * The other fields of one degree with the same splitting field, one of each isomorphism class.
 *
 * @example
 * ```js
 * import { siblingFields } from "@galoisjs/galois";
 *
 * console.log(siblingFields("x^7 - 7*x + 3").map((K) => K.degree)); // [ 7 ]
 * ```
 */
export function siblingFields(
  polynomial: PolynomialInput,
  options: SiblingOptions = {},
): FixedField[] {
  checkOptions("siblingFields", options, OPTIONS_OF.siblingFields, arguments);
  const { degree, maxDegree } = options;
  const L = new GaloisExtension(contextOf(polynomial, options));
  return JSON.parse(JSON.stringify(L.siblingFields({ degree, maxDegree })));
}
