import {
  type AlgebraicNumber,
  type NumberField,
  numberField,
  type ParsedConstants,
  type Poly,
  type Rational,
  rational,
} from "@galoisjs/polys";
import { bigLcm } from "@galoisjs/polys/integers";
import { denominatorIn, type NumberFieldBase, numberFieldBase } from "../number-fields/index.js";

/** The constants K of K(t), in characteristic 0. A cover sees Q as a number field of degree 1. */
export interface Constants {
  readonly numbers: NumberFieldBase;
  readonly field: NumberField;
  readonly isRational: boolean;
  /** The base field is C(t), and K only holds the coefficients. */
  readonly isComplex: boolean;
  toNumber(c: unknown): AlgebraicNumber;
  fromNumber(c: AlgebraicNumber): unknown;
  /** The least positive integer that takes a polynomial over K into Z[g][t]. */
  denominator(f: Poly<unknown>): bigint;
}

export function constantsOf(parsed: ParsedConstants, isComplex: boolean): Constants {
  const isRational = parsed.kind !== "number-field";
  const field = isRational ? numberField([0n, 1n]) : parsed.field;
  const numbers = numberFieldBase(parsed.name, field);
  const toNumber = (c: unknown): AlgebraicNumber =>
    isRational ? field.element([(c as Rational).num], (c as Rational).den) : (c as AlgebraicNumber);
  return {
    numbers,
    field,
    isRational,
    isComplex,
    toNumber,
    fromNumber: (c) => (isRational ? rational(c.num[0] ?? 0n, c.den) : c),
    denominator: (f) => f.map((c) => denominatorIn(numbers.order, toNumber(c))).reduce(bigLcm, 1n),
  };
}
