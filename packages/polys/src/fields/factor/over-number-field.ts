import { checkpoint } from "../../control/checkpoint.js";
import { subsetSums } from "../../factor/over-z.js";
import { zHeightBits } from "../../integer-polynomials/multiply.js";
import { nextPrime } from "../../integers/primes.js";
import { factorDegreesModP, factorsModP } from "../../modular/polynomials-mod-p.js";
import type { Poly } from "../../univariate/polynomial-ring.js";
import type { AlgebraicNumber, NumberField } from "../algebraic-number.js";
import {
  factorAtPrime,
  type Integral,
  integralMultiple,
  type LinearPrime,
  valueAt,
} from "./prime-ideal.js";

type Polynomial = Poly<AlgebraicNumber>;

/** Primes of degree 1 that are compared. */
const IMAGES = 8;

/** The prime of degree 1 with the fewest factors; null if their degrees leave no room for a factor. */
function choosePrime({ T, coefficients }: Integral): LinearPrime | null {
  const n = coefficients.length - 1;
  let isPossible = new Array<boolean>(n + 1).fill(true);
  let best: (LinearPrime & { count: number }) | undefined;
  for (let [p, tries, images] = [2, 0, 0]; ; tries++, p = nextPrime(p)) {
    if (best && (images >= IMAGES || tries > 30 + 5 * T.length)) return best;
    checkpoint();
    for (const [constant] of factorsModP(T, p)
      ?.filter((g) => g.length === 2)
      .slice(0, 2) ?? []) {
      const root = (p - constant) % p;
      const degrees = factorDegreesModP(
        coefficients.map((h) => valueAt(h, BigInt(root), BigInt(p))),
        p,
      );
      if (degrees === null) continue;
      images++;
      if (!best || degrees.length < best.count) best = { p, root, count: degrees.length };
      isPossible = subsetSums(degrees, n).map((isSum, k) => isSum && isPossible[k]);
      if (isPossible.indexOf(true, 1) === n) return null;
    }
  }
}

/** The monic irreducible factors of a monic squarefree f, which may be far smaller times `lead`. */
export function factorSquarefreeOverNumberField(
  field: NumberField,
  f: Polynomial,
  lead = field.one,
): Polynomial[] {
  const height = ({ coefficients }: Integral): number => zHeightBits(coefficients.flat());
  const multiples = lead.num.length > 1 ? [f, f.map((c) => field.mul(c, lead))] : [f];
  const integral = multiples
    .map((g) => integralMultiple(field, g))
    .reduce((a, b) => (height(b) < height(a) ? b : a));
  const prime = choosePrime(integral);
  return prime ? factorAtPrime(field, f, integral, prime) : [f];
}
