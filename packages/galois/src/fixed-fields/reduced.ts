// Small polynomials for the fields inside a splitting field over Q.
import { imageOf, reducedGenerator } from "@galoisjs/number-fields/internal";
import {
  type AlgebraicNumber,
  discriminant,
  once,
  type Poly,
  type Rational,
  rational,
} from "@galoisjs/polys";
import { numberFieldOfIrreducible } from "@galoisjs/polys/internal";
import { overCommonDenominator } from "@galoisjs/polys/univariate";
import { integerPolynomial } from "../elements/numbered-roots.js";
import type { Equation } from "../fields/base-field.js";
import type { StemSubfield } from "./subfields.js";

/** A field past the first degree can have hundreds of subfields past the second, each slow to reduce. */
const [LARGE_FIELD, SMALL_SUBFIELD] = [48, 8];

export const coefficientsOf = ({ num, den }: AlgebraicNumber): Rational[] =>
  num.map((c) => rational(c, den));

/**
 * From the polynomial of an integer of the splitting field to a small one for the same field, and its
 * root in terms of that integer. Null over any base but Q.
 */
export function reducer<K>(
  equation: Equation<K>,
): ((minimal: Poly<K>) => { polynomial: Poly<K>; root: Poly<K> }) | null {
  const f = integerPolynomial(equation);
  if (!f) return null;
  const ramified = once(() => discriminant(f) * f[f.length - 1]);
  return (minimal) => {
    const monic = (minimal as Poly<Rational>).map(({ num }) => num);
    const { polynomial, root } = reducedGenerator(monic, { ramified: ramified() });
    return {
      polynomial: polynomial.map((c) => rational(c) as K),
      root: coefficientsOf(root) as K[],
    };
  };
}

/** Over Q, the same subfields with small polynomials. The whole field keeps the one that it was given. */
export function reducedSubfields<K>(
  equation: Equation<K>,
  subfields: readonly StemSubfield<K>[],
): readonly StemSubfield<K>[] {
  const [f, reduce] = [integerPolynomial(equation), reducer(equation)];
  if (!f || !reduce) return subfields;
  const field = numberFieldOfIrreducible(f);
  const element = (h: Poly<K>): AlgebraicNumber => {
    const { numerators, denominator } = overCommonDenominator(h as Poly<Rational>);
    return { num: numerators, den: denominator };
  };
  const length = ({ polynomial }: StemSubfield<K>): number =>
    equation.base.format(polynomial).length;
  return subfields
    .map((subfield) => {
      const degree = subfield.polynomial.length - 1;
      const isCostly = equation.degree > LARGE_FIELD && degree > SMALL_SUBFIELD;
      if (degree === 1 || degree === equation.degree || isCostly) return subfield;
      const { polynomial, root } = reduce(subfield.polynomial);
      const image = imageOf(element(root), field, element(subfield.embedding));
      return { ...subfield, polynomial, embedding: coefficientsOf(image) as K[] };
    })
    .sort((a, b) => a.polynomial.length - b.polynomial.length || length(a) - length(b));
}
