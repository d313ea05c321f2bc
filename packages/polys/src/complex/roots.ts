import { Decimal } from "decimal.js";
import { type ControlOptions, withControl } from "../control/checkpoint.js";
import { checkOptions, OPTION } from "../control/options.js";
import { InputError, LimitError } from "../errors.js";
import { zPrimitivePart } from "../integer-polynomials/arithmetic.js";
import { zSquarefreeDecomposition } from "../integer-polynomials/gcd.js";
import type { ZPoly } from "../integer-polynomials/multiply.js";
import { checkedZPoly, type IntegerPolynomial } from "../rationals/arguments.js";
import { clearDenominators } from "../rationals/rationals.js";
import { parsePolynomial } from "../reading/parse-polynomial.js";
import { type Gaussian, isolateRoots, log2Length } from "./aberth.js";
import type { Complex } from "./field.js";

export const MAX_DIGITS = 100_000;
const MAX_DEGREE = 1000;

export interface ComplexRoot extends Complex {
  /** The root is within this distance of re + i im: a proved bound, below 10^(1 - digits) |root|. */
  readonly error: Decimal;
  /** Proved. A root that is not real may still round to an `im` of zero. */
  readonly real: boolean;
  readonly multiplicity: number;
}

export interface ComplexRootOptions extends ControlOptions {
  /** Significant digits of each root's absolute value; by default 20. */
  readonly digits?: number;
}

/** The distinct roots: the real ones ascending, then the rest by real and imaginary part. */
export function complexRoots(
  polynomial: string | IntegerPolynomial,
  options: ComplexRootOptions = {},
): ComplexRoot[] {
  checkOptions("complexRoots", options, { digits: OPTION.number, field: OPTION.onlyQ }, arguments);
  const { digits = 20 } = options;
  checkDigits(digits);
  return withControl(options, () => {
    const f =
      typeof polynomial === "string"
        ? clearDenominators(parsePolynomial(polynomial).coefficients)
        : checkedZPoly(polynomial, true);
    if (f.length === 0) throw new InputError("every number is a root of the zero polynomial");
    if (f.length > MAX_DEGREE + 1) {
      throw new LimitError(
        `degree ${f.length - 1} is past the limit of ${MAX_DEGREE} for complex roots`,
      );
    }
    const zeros = f.findIndex((c) => c !== 0n);
    const rest = zPrimitivePart(f.slice(zeros));
    const parts = rest.length > 1 ? zSquarefreeDecomposition(rest) : [];
    const roots = parts.flatMap((part, i) => simpleRoots(part, digits, i + 1));
    const zero = new Decimal(0);
    if (zeros > 0) roots.push({ re: zero, im: zero, error: zero, real: true, multiplicity: zeros });
    return sorted(roots);
  });
}

export function checkDigits(digits: number): void {
  if (!Number.isInteger(digits) || digits < 1) {
    throw new InputError(`the number of digits is a positive integer, not ${digits}`);
  }
  if (digits > MAX_DIGITS) {
    throw new LimitError(`${digits} digits are past the limit of ${MAX_DIGITS}`);
  }
}

/** Real parts that agree within the errors count as equal, so that rounding does not set the order. */
function sorted(roots: readonly ComplexRoot[]): ComplexRoot[] {
  const byRealPart = roots.toSorted((a, b) => a.re.cmp(b.re));
  const columns: ComplexRoot[][] = [];
  let last: ComplexRoot | undefined;
  for (const root of byRealPart.filter(({ real }) => !real)) {
    if (!last || root.re.sub(last.re).gt(root.error.add(last.error))) columns.push([]);
    columns[columns.length - 1].push(root);
    last = root;
  }
  const others = columns.flatMap((column) => column.sort((a, b) => a.im.cmp(b.im)));
  return [...byRealPart.filter(({ real }) => real), ...others];
}

function checkedComplex<Z extends Complex>(z: Z): Z {
  if (Decimal.isDecimal(z?.re) && Decimal.isDecimal(z.im)) return z;
  throw new InputError("a complex number has the Decimal parts re and im");
}

/** The same root to fewer digits. */
export function roundRoot(root: ComplexRoot, digits: number): ComplexRoot {
  checkDigits(digits);
  if (!checkedComplex(root).error) throw new InputError("expected a root, as complexRoots gives");
  const place = Decimal.hypot(root.re.toSD(20), root.im.toSD(20)).e + 1 - digits;
  const error = new Decimal(`0.8e${place}`);
  if (root.error.isZero() || error.lte(root.error)) return root;
  const [re, im] = [root.re, root.im].map((part) => part.toNearest(`1e${place}`));
  return { ...root, re, im, error };
}

function simpleRoots(f: ZPoly, digits: number, multiplicity: number): ComplexRoot[] {
  if (f.length < 2) return [];
  const { bits, centres } = isolateRoots(f, Math.ceil((digits + 6) * Math.log2(10)));
  return centres.map((centre) => ({
    ...rounded(centre, bits, digits),
    real: centre[1] === 0n,
    multiplicity,
  }));
}

/** Both parts to one decimal place. Rounding moves the point 0.71 units at most, the disc far less. */
function rounded(centre: Gaussian, bits: number, digits: number): Complex & { error: Decimal } {
  const place = Math.floor((log2Length(centre) - bits) * Math.log10(2) + 1e-9) + 1 - digits;
  const numerator = 10n ** BigInt(Math.max(0, -place));
  const denominator = (10n ** BigInt(Math.max(0, place))) << BigInt(bits);
  const [re, im] = centre.map((part) => {
    const units = (2n * (part < 0n ? -part : part) * numerator + denominator) / (2n * denominator);
    return new Decimal(`${part < 0n ? -units : units}e${place}`);
  });
  return { re, im, error: new Decimal(`0.8e${place}`) };
}

/** As text that PARI reads: `1.5`, `-2*I`, `0.5 + 0.866*I`. */
export function formatComplex(z: Complex): string {
  const { re, im } = checkedComplex(z);
  if (im.isZero()) return re.isZero() ? "0" : `${re}`;
  if (re.isZero()) return `${im}*I`;
  return `${re} ${im.isNegative() ? "-" : "+"} ${im.abs()}*I`;
}
