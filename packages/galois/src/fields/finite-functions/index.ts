import {
  type FiniteField,
  type FunctionField,
  formatPolynomialOver,
  LimitError,
  type Poly,
  type RationalFunction,
  ringPower,
} from "@galoisjs/polys";
import { smallGcd } from "@galoisjs/polys/integers";
import {
  type CountedField,
  type Place as Prime,
  places,
  ramificationIndices,
  SMALL_PRIME_LIMIT,
} from "@galoisjs/polys/internal";
import { polyMul } from "@galoisjs/polys/univariate";
import type { BaseField, Reduction } from "../base-field.js";
import { generalBase, MonicEquation } from "../monic-equation.js";
import { isScaledSquare, polynomialScale, withoutFactor } from "../polynomials-in-t.js";
import { squareRelations } from "../square-relations.js";
import { SeriesPlace } from "./place.js";
import { ResidueField } from "./residue-field.js";

export { ramificationIndices };

type Element = RationalFunction<unknown>;

/** A polynomial over GF(q)(t). Its places are the monic irreducible polynomials in t. */
export class FiniteFunctionEquation extends MonicEquation<Element> {
  private readonly field = this.base.field as FunctionField;
  private readonly constants = this.field.constants as FiniteField;

  /** Places of a higher degree extend the constants, so there are enough even over GF(2). */
  *reductions(seed: number): Iterator<Reduction<Element>> {
    const { field, constants } = this;
    const scale = field.element(polynomialScale(field, this.coefficients()));
    const monic = this.scaled(scale).map(({ num }) => num);
    let skip = constants.order > 50n ? seed % 7 : 0;
    for (const { modulus: prime } of places(constants)) {
      if (skip-- > 0) continue;
      const residues = new ResidueField(constants, prime, monic);
      const cycleType = residues.cycleType();
      if (!cycleType) continue;
      const order = cycleType.reduce((a, b) => (a / smallGcd(a, b)) * b);
      yield {
        name: formatPolynomialOver(prime, constants, field.variable),
        cycleType,
        cost: (prime.length - 1) ** 1.5,
        open: () => new SeriesPlace(this, scale, prime, residues.roots(order)),
      };
    }
  }
}

export function finiteFunctionBase(name: string, field: FunctionField): BaseField<Element> {
  const constants = field.constants as FiniteField;
  if (constants.characteristic >= SMALL_PRIME_LIMIT) {
    throw new LimitError("Galois groups over GF(q)(t) need a characteristic below 2^26");
  }
  const isResidue = (residues: CountedField<unknown>, c: unknown): boolean =>
    residues.equals(ringPower(residues, c, residues.order / 2n), residues.one);
  const whole = ({ num, den }: Element): Poly<unknown> => polyMul(constants, num, den);

  const relations = (values: readonly Element[]): bigint[] => {
    const source = places(constants);
    const primes: Prime<unknown>[] = [];
    const character = (value: Element, i: number): boolean => {
      while (primes.length <= i) primes.push(source.next().value);
      const { modulus, field: residues, reduce } = primes[i];
      return !isResidue(
        residues as CountedField<unknown>,
        reduce(withoutFactor(constants, whole(value), modulus).rest),
      );
    };
    const isSquare = (value: Element): boolean =>
      isResidue(constants, value.num.at(-1)) && isScaledSquare(constants, whole(value));
    return squareRelations({ field, character, isSquare }, values);
  };
  return generalBase(name, field, (base, monic) => new FiniteFunctionEquation(base, monic), {
    placeCost: constants.degree === 1 && constants.order > 50n ? 0.3 : 3,
    squareRelations: constants.characteristic > 2n ? relations : null,
  });
}
