import {
  type ControlOptions,
  checkOptions,
  factorOverZ,
  InputError,
  type IntegerPolynomial,
  LimitError,
  OPTION,
  polynomial,
  type Rational,
  withControl,
  type ZPoly,
} from "@galoisjs/polys";
import { isProvedPrime, symmetricMod } from "@galoisjs/polys/integers";
import { localFactors } from "../padic/factors.js";

/** The factors gain a fraction of a digit at each step. */
const MOST_DIGITS = 1000;

export interface PadicFactor {
  /** Monic, from the constant up. Each coefficient is that of the true factor, modulo p^digits. */
  readonly factor: ZPoly;
  readonly multiplicity: number;
  /** The ramification index and the residue degree of its field. */
  readonly e: number;
  readonly f: number;
}

/**
 * The irreducible factors over Q_p of a monic polynomial over Z, to a proved number of `digits`: 20 by
 * default, and at most 1,000.
 *
 * @example
 * ```js
 * import { padicFactors } from "@galoisjs/number-fields";
 *
 * const [linear, quadratic] = padicFactors("x^3 - 10", 3, { digits: 4 });
 * console.log(linear.factor, quadratic.e); // [ -13n, 1n ] 2
 * ```
 */
export function padicFactors(
  input: IntegerPolynomial | string,
  p: bigint | number,
  options: ControlOptions & { readonly digits?: number } = {},
): PadicFactor[] {
  checkOptions("padicFactors", options, { digits: OPTION.number }, arguments);
  const { digits = 20 } = options;
  if (!Number.isInteger(digits) || digits < 1)
    throw new InputError("the digits are a positive integer");
  if (digits > MOST_DIGITS)
    throw new LimitError(`${digits} digits are past the limit of ${MOST_DIGITS}`);
  return withControl(options, () => {
    if (!(typeof p === "bigint" || Number.isSafeInteger(p)) || !isProvedPrime(BigInt(p)))
      throw new InputError(`${String(p)} is not a prime`);
    const coefficients = polynomial(input as bigint[], "Q").coefficients as readonly Rational[];
    if (coefficients.at(-1)?.num !== 1n || coefficients.some(({ den }) => den !== 1n))
      throw new InputError("the polynomial must be monic, with integer coefficients");
    const modulus = BigInt(p) ** BigInt(digits);
    return factorOverZ(coefficients.map(({ num }) => num)).factors.flatMap(
      ({ factor, multiplicity }) =>
        localFactors(factor, BigInt(p), digits).map(({ key, e, f }) => ({
          factor: key.map((c) => symmetricMod(c, modulus)),
          multiplicity,
          e,
          f,
        })),
    );
  });
}
