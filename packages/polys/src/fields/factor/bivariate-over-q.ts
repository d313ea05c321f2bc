import {
  type Bivariate,
  bivariateExactDivide,
  bivariatePrimitivePart,
  degreeInT,
} from "../../bivariate/arithmetic.js";
import { Random } from "../../control/random.js";
import { zFactorSquarefree } from "../../factor/over-z.js";
import { zPrimitivePart } from "../../integer-polynomials/arithmetic.js";
import { zSquarefreePart } from "../../integer-polynomials/gcd.js";
import { integers } from "../../integer-polynomials/integers.js";
import { zHeightBits } from "../../integer-polynomials/multiply.js";
import { symmetricMod } from "../../integers/arithmetic.js";
import {
  overCommonDenominator,
  type Rational,
  rational,
  rationals,
} from "../../rationals/rationals.js";
import { polyEvaluate } from "../../univariate/polynomial-ring.js";

function balancedDigits(value: bigint, base: bigint): Rational[] {
  const digits: Rational[] = [];
  for (let rest = value; rest !== 0n; ) {
    const digit = symmetricMod(rest, base);
    digits.push(rational(digit));
    rest = (rest - digit) / base;
  }
  return digits;
}

/**
 * The irreducible factors of a primitive squarefree f in Q[t][x].
 *
 * Put a random integer for t and factor over Z. If the integer is large, the factors of f show in
 * the digits to that base. A divisor found so is irreducible, since its specialisation is; and by
 * Hilbert's theorem almost no integer splits f further than it should.
 */
export function factorBivariateOverQ(f: Bivariate<Rational>): Bivariate<Rational>[] {
  const { denominator } = overCommonDenominator(f.flat());
  const whole = f.map((c) => c.map(({ num, den }) => num * (denominator / den)));
  const enough = zHeightBits(whole.flat()) + degreeInT(f) + 24;
  const rng = new Random();
  // A small integer goes first, because it proves irreducibility cheaply.
  for (let bits = 12; ; bits = Math.max(enough, bits + (bits >> 1))) {
    const point = (1n << BigInt(bits)) + rng.bigintBelow(1n << BigInt(bits));
    const image = whole.map((c) => polyEvaluate(integers, c, point));
    const lead = image[image.length - 1];
    if (lead === 0n || zSquarefreePart(image).length < image.length) continue;
    const parts = zFactorSquarefree(zPrimitivePart(image)).sort((a, b) => a.length - b.length);
    const found: Bivariate<Rational>[] = [];
    let rest: Bivariate<Rational> | null = f;
    for (const part of parts.slice(0, -1)) {
      const scale = lead / part[part.length - 1];
      const factor = bivariatePrimitivePart(
        rationals,
        part.map((c) => balancedDigits(c * scale, point)),
      );
      rest = bivariateExactDivide(rationals, rest, factor);
      if (rest === null) break;
      found.push(factor);
    }
    if (rest !== null) return [...found, rest];
  }
}
