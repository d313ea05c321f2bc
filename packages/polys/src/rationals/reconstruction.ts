import { bigAbs, bigMod, integerSqrt, symmetricMod } from "../integers/arithmetic.js";
import { bigGcd } from "../integers/gcd.js";
import { type Rational, rational } from "./rationals.js";

/** The one fraction congruent to n whose two parts are at most sqrt(modulus / 2), if there is one. */
export function reconstructRational(n: bigint, modulus: bigint): Rational | null {
  const bound = integerSqrt((modulus - 1n) / 2n);
  let [a, b, s, t] = [modulus, bigMod(n, modulus), 0n, 1n];
  while (b > bound) {
    const q = a / b;
    [a, b, s, t] = [b, a - q * b, t, s - q * t];
  }
  if (bigAbs(t) > bound || bigGcd(b, t) !== 1n) return null;
  return t < 0n ? { num: -b, den: -t } : { num: b, den: t };
}

/** A fraction is believed when it needs this much less than the whole modulus. */
const MARGIN = 1024n;

/** Likely fractions for all the values. They tend to share a denominator, which is tried first. */
export function reconstructAll(values: readonly bigint[], modulus: bigint): Rational[] | null {
  const isSmall = (num: bigint, den: bigint): boolean => bigAbs(num) * den * MARGIN < modulus;
  const fractions: Rational[] = [];
  let den = 1n;
  for (const value of values) {
    const num = symmetricMod(value * den, modulus);
    if (isSmall(num, den)) {
      fractions.push(rational(num, den));
      continue;
    }
    const fraction = reconstructRational(value, modulus);
    if (fraction === null || !isSmall(fraction.num, fraction.den)) return null;
    den = fraction.den;
    fractions.push(fraction);
  }
  return fractions;
}
