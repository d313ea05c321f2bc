// The modular gcd of Langemyr and McCallum, with rational reconstruction as in Encarnación's.
import { checkpoint } from "../control/checkpoint.js";
import { InputError } from "../errors.js";
import { smallPrimeField } from "../finite-fields/prime-field.js";
import { quotientField } from "../finite-fields/quotient-field.js";
import { zDerivative } from "../integer-polynomials/arithmetic.js";
import { chineseRemainder, largePrime } from "../modular/large-primes.js";
import { gcdModP } from "../modular/polynomials-mod-p.js";
import { reconstructAll } from "../rationals/reconstruction.js";
import { polyDivide, polyGcd, polyMonic } from "../univariate/euclid.js";
import { type Poly, polyScale } from "../univariate/polynomial-ring.js";
import type { AlgebraicNumber, NumberField } from "./algebraic-number.js";

type Polynomial = Poly<AlgebraicNumber>;

/** The coordinates modulo p of the gcd's coefficients, end to end; null if p will not do. */
function gcdImage(field: NumberField, f: Polynomial, g: Polynomial, p: number): number[] | null {
  const { modulus, degree } = field;
  if (gcdModP(modulus, zDerivative(modulus), p)?.length !== 1) return null;
  const base = smallPrimeField(p);
  const residues = quotientField(base, polyMonic(base, modulus.map(base.fromInteger)), "a");
  try {
    const reduce = ({ num, den }: AlgebraicNumber): Poly<number> =>
      polyScale(base, num.map(base.fromInteger), base.inv(base.fromInteger(den)));
    const [a, b] = [f, g].map((h) => polyMonic(residues, h.map(reduce)));
    const common = polyGcd(residues, a, b);
    return common.flatMap((c) => Array.from({ length: degree }, (_, i) => c[i] ?? 0));
  } catch (error) {
    // A denominator or a leading coefficient was no unit modulo p.
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** The monic gcd. No image has a lower degree than it, so an image that lifts to a divisor is it. */
export function gcdOverNumberField(field: NumberField, f: Polynomial, g: Polynomial): Polynomial {
  const { degree } = field;
  let values: bigint[] = [];
  let [modulus, primes, nextTry] = [1n, 0, 1];
  for (let index = 0; ; index++) {
    checkpoint();
    const p = largePrime(index);
    const image = gcdImage(field, f, g, p);
    if (image === null || (primes > 0 && image.length > values.length)) continue;
    if (image.length === degree) return [field.one];
    if (image.length !== values.length)
      [values, modulus, primes, nextTry] = [image.map(() => 0n), 1n, 0, 1];
    const extend = chineseRemainder(modulus, p);
    values = values.map((value, i) => extend(value, image[i]));
    modulus *= BigInt(p);
    if (++primes < nextTry) continue;
    nextTry = Math.ceil(1.2 * primes);
    const fractions = reconstructAll(values, modulus);
    if (fractions === null) continue;
    const candidate = Array.from({ length: values.length / degree }, (_, k) =>
      field.fromCoordinates(fractions.slice(k * degree, (k + 1) * degree)),
    );
    if ([f, g].every((h) => polyDivide(field, h, candidate).remainder.length === 0))
      return candidate;
  }
}
