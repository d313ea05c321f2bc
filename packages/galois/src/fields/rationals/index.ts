import {
  formatPolynomial,
  parsePolynomial,
  type Rational,
  rationals,
  squarefreePart,
} from "@galoisjs/polys";
import { isSquare, nextPrime, powerModP } from "@galoisjs/polys/integers";
import { clearDenominators } from "@galoisjs/polys/univariate";
import type { BaseField } from "../base-field.js";
import { checkHasRoots } from "../monic-equation.js";
import { squareRelations } from "../square-relations.js";
import { RationalEquation } from "./equation.js";

export const rationalBase: BaseField<Rational> = {
  name: "Q",
  field: rationals,
  isFinite: false,
  placeCost: 1,
  format: (polynomial) => formatPolynomial(polynomial),

  equation(text: string): RationalEquation {
    const read = parsePolynomial(text);
    checkHasRoots(read.coefficients.length);
    const squarefree = squarefreePart(clearDenominators(read.coefficients));
    return new RationalEquation(rationalBase, squarefree, { asRead: read });
  },

  squareRelations(values: readonly Rational[]): bigint[] {
    const primes = [1009];
    const character = ({ num, den }: Rational, i: number): boolean => {
      while (primes.length <= i) primes.push(nextPrime(primes[primes.length - 1]));
      return isNonResidue(num * den, primes[i]);
    };
    const classes = { field: rationals, character, isSquare: isRationalSquare };
    return squareRelations(classes, values);
  },
};

function isRationalSquare({ num, den }: Rational): boolean {
  return num > 0n && isSquare(num * den);
}

/** Euler's criterion, on the part of `value` that is prime to p. */
function isNonResidue(value: bigint, p: number): boolean {
  const prime = BigInt(p);
  let unit = value;
  while (unit % prime === 0n) unit /= prime;
  return powerModP((Number(unit % prime) + p) % p, (p - 1) / 2, p) !== 1;
}
