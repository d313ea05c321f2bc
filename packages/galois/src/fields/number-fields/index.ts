import { Order } from "@galoisjs/number-fields/internal";
import { type AlgebraicNumber, checkpoint, factorOver, type NumberField } from "@galoisjs/polys";
import { bigGcd, nextPrime, powerModP } from "@galoisjs/polys/integers";
import { PadicRoots } from "@galoisjs/polys/padic";
import {
  factorDegreesModP,
  factorsModP,
  polyDerivative,
  polyResultant,
} from "@galoisjs/polys/univariate";
import type { BaseField, Reduction } from "../base-field.js";
import { generalBase, MonicEquation } from "../monic-equation.js";
import { firstPrime } from "../rationals/equation.js";
import { scaleForDenominators } from "../rationals/model.js";
import { squareRelations } from "../square-relations.js";
import { NumberFieldPlace, type Prime } from "./place.js";

export function numberFieldBase(name: string, field: NumberField): BaseField<AlgebraicNumber> {
  const order = new Order(field);
  const isSquare = (c: AlgebraicNumber): boolean =>
    factorOver([field.neg(c), field.zero, field.one], field).factors.length === 2;

  class NumberFieldEquation extends MonicEquation<AlgebraicNumber> {
    *reductions(seed: number): Iterator<Reduction<AlgebraicNumber>> {
      const scale = this.scale();
      for (const prime of primesFrom(order, firstPrime(this.degree, seed))) {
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

    /** The generator times its leading coefficient is integral, which bounds each denominator. */
    private scale(): AlgebraicNumber {
      const lead = field.modulus[field.degree];
      const denominators = this.coefficients().map(({ num, den }) => {
        const power = lead ** BigInt(Math.max(0, num.length - 1));
        const content = num.reduce(
          (gcd, c, j) => bigGcd(gcd, (c * power) / lead ** BigInt(j)),
          den * power,
        );
        return (den * power) / content;
      });
      return field.fromInteger(scaleForDenominators(denominators));
    }
  }

  return generalBase(name, field, (base, monic) => new NumberFieldEquation(base, monic), {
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
}

/** The primes of degree 1 above p, named by p and the image of the integral generator. */
function primesAbove(order: Order, p: number): Prime[] {
  const linear = (factorsModP(order.monic, p) ?? []).filter((factor) => factor.length === 2);
  return linear
    .map(([c]) => (p - c) % p)
    .sort((a, b) => a - b)
    .map((root) => ({ name: `(${p}, ${root})`, p, root }));
}

function* primesFrom(order: Order, first: number): Generator<Prime, never> {
  for (let p = first; ; p = nextPrime(p)) {
    checkpoint();
    yield* primesAbove(order, p);
  }
}
