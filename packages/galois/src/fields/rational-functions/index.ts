import { type FunctionField, once, type RationalFunction } from "@galoisjs/polys";
import { PadicRoots } from "@galoisjs/polys/padic";
import { factorDegreesModP } from "@galoisjs/polys/univariate";
import type { BaseField, Equation, Reduction } from "../base-field.js";
import { generalBase, MonicEquation } from "../monic-equation.js";
import { primesFrom } from "../number-fields/index.js";
import { isScaledSquare, polynomialScale } from "../polynomials-in-t.js";
import { firstPrime } from "../rationals/equation.js";
import { scaleForDenominators } from "../rationals/model.js";
import type { Constants } from "./constants.js";
import { Cover } from "./cover.js";
import { KroneckerPlace, placeName, reducedAt } from "./place.js";

type Element = RationalFunction<unknown>;

/**
 * A polynomial over K(t), where K is Q or a number field. A place is a prime of K of degree 1, with
 * a value of t. Over C(t) too, the places and the factors are those over K(t).
 */
export class RationalFunctionEquation extends MonicEquation<Element> {
  readonly constants = (this.base as BaseField<Element> & { constants: Constants }).constants;

  *reductions(seed: number): Iterator<Reduction<Element>> {
    const cover = this.cover();
    const points = cover.points(seed);
    const { order } = this.constants.numbers;
    for (const prime of primesFrom(order, firstPrime(this.degree, seed))) {
      if (!order.isIntegralAt(prime.p, order.field.one)) continue;
      const point = points.next().value;
      const special = reducedAt(cover, prime, point);
      const cycleType = factorDegreesModP(special, prime.p);
      const open = (): KroneckerPlace =>
        new KroneckerPlace(cover, prime, point, new PadicRoots(special, prime.p));
      if (cycleType) yield { name: placeName(cover, prime, point), cycleType, cost: 1, open };
    }
  }

  override isEven(): boolean {
    const { numbers, field } = this.constants;
    const discriminant = this.cover().discriminant();
    return (
      isScaledSquare(field, discriminant) && numbers.isSquare(discriminant[discriminant.length - 1])
    );
  }

  readonly cover = once((): Cover => {
    const field = this.base.field as FunctionField;
    const { denominator } = this.constants;
    const monic = polynomialScale(field, this.coefficients());
    const inT = field.mul(field.element(monic), field.fromInteger(denominator(monic)));
    const denominators = this.scaled(inT).map(({ num }) => denominator(num));
    const scale = field.mul(inT, field.fromInteger(scaleForDenominators(denominators)));
    return new Cover(this, this.constants, scale);
  });
}

export const isOverComplex = (equation: Equation): boolean =>
  equation instanceof RationalFunctionEquation && equation.constants.isComplex;

export function rationalFunctionBase(
  name: string,
  field: FunctionField,
  constants: Constants,
): BaseField<Element> {
  const base = generalBase(name, field, (own, monic) => new RationalFunctionEquation(own, monic), {
    placeCost: 1,
    squareRelations: null,
  });
  return Object.assign(base, { constants });
}
