import type { Rational } from "../rings/rationals.js";
import { bigAbs, bigMod, integerSqrt } from "./arithmetic.js";
import { bigGcd } from "./gcd.js";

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
