import {
  type Field,
  type FunctionField,
  factorOver,
  type Poly,
  type RationalFunction,
} from "@galoisjs/polys";
import { polyDivideMonic, polyMonic, polyMul } from "@galoisjs/polys/univariate";

// What the function fields share.

/** The least monic polynomial in t whose product with each root of the monic `f` is integral. */
export function polynomialScale<T>(
  { constants }: FunctionField<T>,
  f: Poly<RationalFunction<T>>,
): Poly<T> {
  let scale: Poly<T> = [constants.one];
  f.forEach(({ den }, i) => {
    for (const { factor, multiplicity } of den.length > 1
      ? factorOver(den, constants).factors
      : []) {
      const missing =
        multiplicity / (f.length - 1 - i) - withoutFactor(constants, scale, factor).count;
      for (let k = 0; k < missing; k++) scale = polyMul(constants, scale, factor);
    }
  });
  return scale;
}

/** Divides the monic `factor` out of a non-zero polynomial as often as it goes. */
export function withoutFactor<T>(
  constants: Field<T>,
  f: Poly<T>,
  factor: Poly<T>,
): { rest: Poly<T>; count: number } {
  for (let rest = f, count = 0; ; count++) {
    const { quotient, remainder } = polyDivideMonic(constants, rest, factor);
    if (remainder.length > 0) return { rest, count };
    rest = quotient;
  }
}

/** The largest order of a pole at infinity among the roots of a monic polynomial over K[t]. */
export function rootDegree<T>(f: readonly Poly<T>[]): number {
  const n = f.length - 1;
  const slope = f.slice(0, n).reduce((most, c, i) => Math.max(most, (c.length - 1) / (n - i)), 0);
  return slope * (1 + 2 ** -40);
}

/** Whether a non-zero polynomial is a constant times a square, in characteristic other than 2. */
export function isScaledSquare<T>(constants: Field<T>, polynomial: Poly<T>): boolean {
  const f = polyMonic(constants, polynomial).toReversed();
  if (f.length % 2 === 0) return false;
  const half = constants.inv(constants.fromInteger(2n));
  const root = [constants.one];
  for (let k = 1; 2 * k < f.length; k++) {
    let rest = f[k];
    for (let i = 1; i < k; i++) rest = constants.sub(rest, constants.mul(root[i], root[k - i]));
    root.push(constants.mul(rest, half));
  }
  const square = polyMul(constants, root.toReversed(), root.toReversed()).reverse();
  return square.every((c, i) => constants.equals(c, f[i]));
}
