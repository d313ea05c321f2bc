import {
  type FunctionField,
  type Rational,
  type RationalFunction,
  rational,
  rationals,
} from "@galoisjs/polys";
import { isSquare, nextPrime } from "@galoisjs/polys/integers";
import { PadicRoots } from "@galoisjs/polys/padic";
import { factorDegreesModP, overCommonDenominator } from "@galoisjs/polys/univariate";
import type { BaseField, Reduction } from "../base-field.js";
import { generalBase, MonicEquation } from "../monic-equation.js";
import { isScaledSquare, polynomialScale } from "../polynomials-in-t.js";
import { firstPrime } from "../rationals/equation.js";
import { scaleForDenominators } from "../rationals/model.js";
import { Cover } from "./cover.js";
import { specialise } from "./discriminant.js";
import { KroneckerPlace, placeName } from "./place.js";

type Element = RationalFunction<Rational>;

/** A polynomial over Q(t). A place is a prime p with a value of t modulo p. */
export class RationalFunctionEquation extends MonicEquation<Element> {
  private knownCover?: Cover;

  *reductions(seed: number): Iterator<Reduction<Element>> {
    const cover = this.cover();
    let p = firstPrime(this.degree, seed);
    for (const point of cover.points(seed)) {
      const special = specialise(cover.monic, point);
      const [prime, cycleType] = [p, factorDegreesModP(special, p)];
      const open = (): KroneckerPlace =>
        new KroneckerPlace(cover, point, new PadicRoots(special, prime));
      if (cycleType) yield { name: placeName(point, p), cycleType, cost: 1, open };
      p = nextPrime(p);
    }
  }

  override isEven(): boolean {
    const discriminant = this.cover().discriminant();
    return (
      isSquare(discriminant[discriminant.length - 1]) &&
      isScaledSquare(
        rationals,
        discriminant.map((c) => rational(c)),
      )
    );
  }

  cover(): Cover {
    if (!this.knownCover) {
      const field = this.base.field as FunctionField<Rational>;
      const { numerators } = overCommonDenominator(polynomialScale(field, this.coefficients()));
      const inT = field.element(numerators.map((c) => rational(c)));
      const denominators = this.scaled(inT).map(
        ({ num }) => overCommonDenominator(num).denominator,
      );
      this.knownCover = new Cover(
        this,
        field.mul(inT, field.fromInteger(scaleForDenominators(denominators))),
      );
    }
    return this.knownCover;
  }
}

export function rationalFunctionBase(
  name: string,
  field: FunctionField<Rational>,
): BaseField<Element> {
  return generalBase(name, field, (base, monic) => new RationalFunctionEquation(base, monic), {
    placeCost: 1,
    squareRelations: null,
  });
}
