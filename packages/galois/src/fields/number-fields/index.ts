import { Order } from "@galoisjs/number-fields/internal";
import {
  type AlgebraicNumber,
  checkpoint,
  factorOver,
  type NumberField,
  type Poly,
} from "@galoisjs/polys";
import { bigGcd, nextPrime, powerModP, residueOf } from "@galoisjs/polys/integers";
import { PadicRoots } from "@galoisjs/polys/padic";
import {
  factorDegreesModP,
  factorsModP,
  polyDerivative,
  polyResultant,
} from "@galoisjs/polys/univariate";
import type { BaseField, Equation, Reduction } from "../base-field.js";
import { generalBase, MonicEquation } from "../monic-equation.js";
import { firstPrime } from "../rationals/equation.js";
import { scaleForDenominators } from "../rationals/model.js";
import { squareRelations } from "../square-relations.js";
import { NumberFieldPlace, type Prime } from "./place.js";

export interface NumberFieldBase extends BaseField<AlgebraicNumber> {
  readonly order: Order;
  isSquare(c: AlgebraicNumber): boolean;
  /** The equation of a monic separable polynomial, whose places are the primes that it `accepts`. */
  restricted(polynomial: Poly<AlgebraicNumber>, accepts: PrimeTest): Equation<AlgebraicNumber>;
  /** A place that is there only to recognise integers of the field. */
  completion(prime: Prime): NumberFieldPlace;
}

type PrimeTest = (prime: Prime) => boolean;

/** The least positive integer whose product with c lies in Z[g]. */
export function denominatorIn({ field }: Order, { num, den }: AlgebraicNumber): bigint {
  const lead = field.modulus[field.degree];
  const power = lead ** BigInt(Math.max(0, num.length - 1));
  const content = num.reduce(
    (gcd, c, j) => bigGcd(gcd, (c * power) / lead ** BigInt(j)),
    den * power,
  );
  return (den * power) / content;
}

export function numberFieldBase(name: string, field: NumberField): NumberFieldBase {
  const order = new Order(field);
  const isSquare = (c: AlgebraicNumber): boolean =>
    factorOver([field.neg(c), field.zero, field.one], field).factors.length === 2;

  class NumberFieldEquation extends MonicEquation<AlgebraicNumber> {
    accepts?: PrimeTest;

    *reductions(seed: number): Iterator<Reduction<AlgebraicNumber>> {
      const scale = this.scale();
      for (const prime of primesFrom(order, firstPrime(this.degree, seed))) {
        if (this.accepts?.(prime) === false) continue;
        const reduced = this.reduce(scale, prime);
        const cycleType = reduced && factorDegreesModP(reduced, prime.p);
        if (!cycleType) continue;
        const open = (): NumberFieldPlace =>
          new NumberFieldPlace(this, order, scale, prime, new PadicRoots(reduced, prime.p));
        yield { name: prime.name, cycleType, cost: 1, open };
      }
    }

    override isEven(): boolean {
      const f = this.coefficients();
      const resultant = polyResultant(field, f, polyDerivative(field, f));
      return isSquare(this.degree % 4 < 2 ? resultant : field.neg(resultant));
    }

    /** The model modulo a prime that divides no denominator, of the model or of the input. */
    private reduce(scale: AlgebraicNumber, { p, root }: Prime): bigint[] | null {
      if (![scale, ...this.coefficients()].every((c) => order.isIntegralAt(p, c))) return null;
      return this.scaled(scale).map(order.embedding(BigInt(root), BigInt(p)));
    }

    private scale(): AlgebraicNumber {
      const denominators = this.coefficients().map((c) => denominatorIn(order, c));
      return field.fromInteger(scaleForDenominators(denominators));
    }
  }

  const base = generalBase(name, field, (base, monic) => new NumberFieldEquation(base, monic), {
    placeCost: 2,
    squareRelations(values: readonly AlgebraicNumber[]): bigint[] {
      const source = primesFrom(order, 1009);
      const primes: Prime[] = [];
      const reduce = (c: AlgebraicNumber, { p, root }: Prime): number =>
        order.isIntegralAt(p, c) ? Number(order.embedding(BigInt(root), BigInt(p))(c)) : 0;
      const character = (value: AlgebraicNumber, i: number): boolean => {
        while (primes.length <= i) {
          const prime = source.next().value;
          if (values.every((c) => reduce(c, prime) !== 0)) primes.push(prime);
        }
        const { p } = primes[i];
        return powerModP(reduce(value, primes[i]), (p - 1) / 2, p) !== 1;
      };
      return squareRelations({ field, character, isSquare }, values);
    },
  });
  const equationOf = (polynomial: Poly<AlgebraicNumber>): NumberFieldEquation =>
    new NumberFieldEquation(base, { polynomial, variable: "x" });
  return Object.assign(base, {
    order,
    isSquare,
    restricted: (polynomial: Poly<AlgebraicNumber>, accepts: PrimeTest) =>
      Object.assign(equationOf(polynomial), { accepts }),
    completion(prime: Prime) {
      const linear = equationOf([field.one, field.one]);
      return new NumberFieldPlace(
        linear,
        order,
        field.one,
        prime,
        new PadicRoots([1n, 1n], prime.p),
      );
    },
  });
}

/** The primes of degree 1 above p, named by p and the image of the integral generator. */
function primesAbove(order: Order, p: number): Prime[] {
  const factors =
    order.degree > 1 ? factorsModP(order.monic, p) : [[residueOf(order.monic[0], p), 1]];
  const linear = (factors ?? []).filter((factor) => factor.length === 2);
  return linear
    .map(([c]) => (p - c) % p)
    .sort((a, b) => a - b)
    .map((root) => ({ name: `(${p}, ${root})`, p, root }));
}

export function* primesFrom(order: Order, first: number): Generator<Prime, never> {
  for (let p = first; ; p = nextPrime(p)) {
    checkpoint();
    yield* primesAbove(order, p);
  }
}
