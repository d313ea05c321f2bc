// What two number fields have to do with each other.
import { composita, embeddings, intersections } from "@galoisjs/number-fields";
import { type AlgebraicNumber, type Poly, type Rational, rational } from "@galoisjs/polys";
import type { Equation } from "../fields/base-field.js";
import { coefficientsOf } from "../fixed-fields/reduced.js";
import { fieldPolynomial } from "./invariants.js";

/** `P` is text, or `Polynomial` from an extension. */
export interface FieldIsomorphism<P = string> {
  readonly isomorphic: boolean;
  /** The roots of the first polynomial, in terms of a root x of the second. The degrees may differ. */
  readonly embeddings: readonly P[];
}

/** A field that two others generate. `P` is text, or `Polynomial` from an extension. */
export interface FieldCompositum<P = string> {
  readonly degree: number;
  readonly polynomial: P;
  /** A root of the first polynomial, in terms of a root x of `polynomial`. */
  readonly first: P;
  readonly second: P;
  /** The field that the two share in this one. */
  readonly intersection: {
    readonly degree: number;
    readonly polynomial: P;
    /** A root of that polynomial, in terms of a root x of the first. */
    readonly first: P;
    /** The same element, in terms of a root x of the second. */
    readonly second: P;
  };
}

type Show<P> = (coefficients: Poly<Rational>) => P;

export function isomorphismOf<P>(pair: readonly Equation[], show: Show<P>): FieldIsomorphism<P> {
  const [f, g] = pair.map((equation) => fieldPolynomial(equation, "embeddings"));
  const roots = embeddings(f, g);
  return {
    isomorphic: roots.length > 0 && f.degree === g.degree,
    embeddings: roots.map((root) => show(coefficientsOf(root))),
  };
}

export function compositaOf<P>(pair: readonly Equation[], show: Show<P>): FieldCompositum<P>[] {
  const [f, g] = pair.map((equation) => fieldPolynomial(equation, "composita"));
  const shown = (span: {
    polynomial: readonly bigint[];
    first: AlgebraicNumber;
    second: AlgebraicNumber;
  }): FieldCompositum<P>["intersection"] => ({
    degree: span.polynomial.length - 1,
    polynomial: show(span.polynomial.map((c) => rational(c))),
    first: show(coefficientsOf(span.first)),
    second: show(coefficientsOf(span.second)),
  });
  const [above, below] = [composita(f, g), intersections(f, g)];
  return above.map((span, i) => ({ ...shown(span), intersection: shown(below[i]) }));
}
