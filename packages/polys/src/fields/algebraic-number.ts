import type { ZPoly } from "../integer-polynomials/multiply.js";
import type { Rational } from "../rationals/rationals.js";
import type { Field } from "../rings/ring.js";
import type { Poly } from "../univariate/polynomial-ring.js";

/** num(a) / den in lowest terms, with `num` of a lower degree than the field and `den` positive. */
export interface AlgebraicNumber {
  readonly num: ZPoly;
  readonly den: bigint;
}

export interface NumberField extends Field<AlgebraicNumber> {
  readonly kind: "number-field";
  /** The defining polynomial: irreducible and primitive, with a positive leading coefficient. */
  readonly modulus: ZPoly;
  readonly degree: number;
  readonly variable: string;
  readonly generator: AlgebraicNumber;
  /** num(a) / den, for a polynomial of any degree. */
  element(num: ZPoly, den?: bigint): AlgebraicNumber;
  /** The `degree` coordinates on the powers of the generator. */
  coordinates(a: AlgebraicNumber): Rational[];
  fromCoordinates(coordinates: readonly Rational[]): AlgebraicNumber;
  trace(a: AlgebraicNumber): Rational;
  /** Monic, of the field's degree; a power of the minimal polynomial. */
  characteristicPolynomial(a: AlgebraicNumber): Poly<Rational>;
}
