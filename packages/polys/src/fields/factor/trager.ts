// Factoring over a number field through the norm, as in Trager's "Algebraic factoring and rational
// function integration".
import { checkpoint } from "../../control/checkpoint.js";
import { subsetSums, zFactorSquarefree } from "../../factor/over-z.js";
import { smallPrimeField } from "../../finite-fields/prime-field.js";
import { zSquarefreePart } from "../../integer-polynomials/gcd.js";
import type { ZPoly } from "../../integer-polynomials/multiply.js";
import { nextPrime } from "../../integers/primes.js";
import { factorDegreesModP, factorsModP } from "../../modular/polynomials-mod-p.js";
import { clearDenominators, rationals } from "../../rationals/rationals.js";
import { polyDivideMonic, polyGcd } from "../../univariate/euclid.js";
import { type Poly, polyCompose, polyEvaluate } from "../../univariate/polynomial-ring.js";
import { fromPowerSums, powerSums } from "../../univariate/power-sums.js";
import type { AlgebraicNumber, NumberField } from "../algebraic-number.js";

type Polynomial = Poly<AlgebraicNumber>;

/** Whether the degrees of the factors at a few primes of degree 1 leave no room for a factor. */
function isPlainlyIrreducible(field: NumberField, f: Polynomial): boolean {
  const n = f.length - 1;
  let isPossible = new Array<boolean>(n + 1).fill(true);
  for (
    let [p, tries, images] = [2, 0, 0];
    tries < 30 + 5 * field.degree && images < 12;
    tries++, p = nextPrime(p)
  ) {
    checkpoint();
    const base = smallPrimeField(p);
    if (f.some(({ den }) => base.fromInteger(den) === 0)) continue;
    for (const linear of factorsModP(field.modulus, p)
      ?.filter((g) => g.length === 2)
      .slice(0, 3) ?? []) {
      const image = f.map(({ num, den }) =>
        base.mul(
          polyEvaluate(base, num.map(base.fromInteger), base.neg(linear[0])),
          base.inv(base.fromInteger(den)),
        ),
      );
      const degrees = factorDegreesModP(image, p);
      if (degrees === null) continue;
      images++;
      isPossible = subsetSums(degrees, n).map((isSum, k) => isSum && isPossible[k]);
      if (isPossible.indexOf(true, 1) === n) return true;
    }
  }
  return false;
}

/** The product of the conjugates of a monic f, made primitive. Its power sums are the traces of f's. */
export function normOfPolynomial(field: NumberField, f: Polynomial): ZPoly {
  const sums = powerSums(field, f, (f.length - 1) * field.degree);
  return clearDenominators(fromPowerSums(rationals, sums.map(field.trace)));
}

/** The monic irreducible factors of a monic squarefree f. */
export function factorSquarefreeOverNumberField(field: NumberField, f: Polynomial): Polynomial[] {
  if (f.length === 2 || isPlainlyIrreducible(field, f)) return [f];
  const isRational = f.every(({ num }) => num.length <= 1);
  for (let k = isRational ? 2n : 0n; ; k = k > 0n ? -k : 1n - k) {
    const shift = field.element([0n, k * field.modulus[field.degree]]);
    const shifted = polyCompose(field, f, [shift, field.one]);
    const norm = normOfPolynomial(field, shifted);
    if (zSquarefreePart(norm).length < norm.length) continue;
    const parts = zFactorSquarefree(norm).sort((a, b) => a.length - b.length);
    let rest: Polynomial = shifted;
    const factors = parts.slice(0, -1).map((part) => {
      const factor = polyGcd(field, part.map(field.fromInteger), rest);
      rest = polyDivideMonic(field, rest, factor).quotient;
      return factor;
    });
    return [...factors, rest].map((g) => polyCompose(field, g, [field.neg(shift), field.one]));
  }
}
