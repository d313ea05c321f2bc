import {
  type AlgebraicNumber,
  factorOverZ,
  type NumberField,
  numberField,
  parsePolynomial,
  type Random,
  type ZPoly,
} from "@galoisjs/polys";
import { clearDenominators } from "@galoisjs/polys/univariate";
import { imageOf } from "./elements/image.js";

export const fieldOf = (text: string): NumberField => numberField(parsePolynomial(text));

export const isRoot = (f: ZPoly, field: NumberField, a: AlgebraicNumber): boolean =>
  field.isZero(imageOf({ num: f, den: 1n }, field, a));

export const isIrreducible = (f: ZPoly): boolean =>
  factorOverZ(f).factors[0].factor.length === f.length;

/** The polynomial of another generator, whose conjugates lie in clusters within clusters at q. */
export function disguised(field: NumberField, q: bigint, random: Random): ZPoly {
  for (;;) {
    const terms = field.modulus
      .slice(1)
      .map(() => BigInt(random.below(5) - 2) * q ** BigInt(random.below(4)));
    const element = field.element(terms, random.below(4) === 0 ? q : 1n);
    const f = clearDenominators(field.characteristicPolynomial(element));
    if (isIrreducible(f)) return f;
  }
}
