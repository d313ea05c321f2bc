// Maps between fields. A map is given by the image of the generator.
import {
  type AlgebraicNumber,
  type ControlOptions,
  checkOptions,
  withControl,
} from "@galoisjs/polys";
import { compositaOf, intersectionsOf } from "../maps/composita.js";
import { automorphismBound, rootsIn } from "../maps/embeddings.js";
import { type FieldInput, readField } from "./input.js";

/** A field that holds two others, and that they generate. */
export interface Compositum {
  /** Monic, from the constant up; reduced to degree 32. */
  readonly polynomial: readonly bigint[];
  /** The generator of the first field, in terms of a root of `polynomial`. */
  readonly first: AlgebraicNumber;
  readonly second: AlgebraicNumber;
}

/** The part that two fields share inside a compositum. */
export interface Intersection {
  /** Monic, from the constant up; reduced to degree 32. */
  readonly polynomial: readonly bigint[];
  /** A root of `polynomial` in the first field. */
  readonly first: AlgebraicNumber;
  /** The same element of the compositum, in the second field. */
  readonly second: AlgebraicNumber;
}

/**
 * The images of the generator under the automorphisms. The identity is first.
 *
 * @example
 * ```js
 * import { automorphisms } from "@galoisjs/number-fields";
 *
 * console.log(automorphisms("x^4 - 2").map(({ num }) => num)); // [ [ 0n, 1n ], [ 0n, -1n ] ]
 * ```
 */
export function automorphisms(field: FieldInput, options: ControlOptions = {}): AlgebraicNumber[] {
  checkOptions("automorphisms", options, {}, arguments);
  return withControl(options, () => {
    const K = readField(field);
    return rootsIn(K, K.modulus);
  });
}

/**
 * Whether the field holds every root of its polynomial.
 *
 * @example
 * ```js
 * import { isGalois } from "@galoisjs/number-fields";
 *
 * console.log(isGalois("x^3 - 3*x - 1"), isGalois("x^3 - 2")); // true false
 * ```
 */
export function isGalois(field: FieldInput, options: ControlOptions = {}): boolean {
  checkOptions("isGalois", options, {}, arguments);
  return withControl(options, () => {
    const K = readField(field);
    return automorphismBound(K.modulus) === K.degree && rootsIn(K, K.modulus).length === K.degree;
  });
}

/**
 * The roots of the first field's polynomial in the second field.
 *
 * @example
 * ```js
 * import { embeddings } from "@galoisjs/number-fields";
 *
 * console.log(embeddings("x^2 + 1", "x^4 + 1").length, embeddings("x^2 - 3", "x^4 + 1")); // 2 []
 * ```
 */
export function embeddings(
  first: FieldInput,
  second: FieldInput,
  options: ControlOptions = {},
): AlgebraicNumber[] {
  checkOptions("embeddings", options);
  return withControl(options, () => {
    const { modulus } = readField(first);
    return rootsIn(readField(second), modulus);
  });
}

/**
 * The embeddings, if the two fields have one degree; otherwise none.
 *
 * @example
 * ```js
 * import { isomorphisms } from "@galoisjs/number-fields";
 *
 * console.log(isomorphisms("x^3 - 4", "x^3 - 2")); // [ { num: [ 0n, 0n, 1n ], den: 1n } ]
 * ```
 */
export function isomorphisms(
  first: FieldInput,
  second: FieldInput,
  options: ControlOptions = {},
): AlgebraicNumber[] {
  checkOptions("isomorphisms", options);
  return withControl(options, () => {
    const [K, L] = [readField(first), readField(second)];
    return K.degree === L.degree ? rootsIn(L, K.modulus) : [];
  });
}

/**
 * The factors of the tensor product of two fields, by ascending degree: one for each way in which
 * they can lie in a larger field. Some may be isomorphic.
 *
 * @example
 * ```js
 * import { composita } from "@galoisjs/number-fields";
 *
 * console.log(composita("x^3 - 2", "x^3 - 2").map((M) => M.polynomial.length - 1)); // [ 3, 6 ]
 * ```
 */
export function composita(
  first: FieldInput,
  second: FieldInput,
  options: ControlOptions = {},
): Compositum[] {
  checkOptions("composita", options);
  return withControl(options, () => compositaOf(readField(first), readField(second)));
}

/**
 * The intersection of two fields in each of their `composita`, in the same order. If either field
 * is Galois, all are isomorphic.
 *
 * @example
 * ```js
 * import { intersections } from "@galoisjs/number-fields";
 *
 * console.log(intersections("x^4 - 2", "x^4 + 1")[0].polynomial); // [ -2n, 0n, 1n ]
 * ```
 */
export function intersections(
  first: FieldInput,
  second: FieldInput,
  options: ControlOptions = {},
): Intersection[] {
  checkOptions("intersections", options);
  return withControl(options, () => intersectionsOf(readField(first), readField(second)));
}
