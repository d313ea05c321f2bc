// What callers may pass for a polynomial in one variable, and the checks of it.
import { checkRing } from "../control/checks.js";
import { InputError } from "../errors.js";
import { zTrim } from "../integer-polynomials/arithmetic.js";
import { integers } from "../integer-polynomials/integers.js";
import type { ZPoly } from "../integer-polynomials/multiply.js";
import type { Ring } from "../rings/ring.js";
import type { Poly } from "../univariate/polynomial-ring.js";
import { overCommonDenominator, type Rational, rationals } from "./rationals.js";

/** Coefficients that know their ring and their variable, as those of a `Polynomial` do. */
export interface PolynomialValue<T> {
  readonly coefficients: Poly<T>;
  readonly variable: string;
  readonly ring: Ring<T>;
}

/** A `Polynomial`, or the list of its coefficients from the constant term up. */
export type PolynomialOrList<T> = Poly<T> | PolynomialValue<T>;

/** A list of `bigint`, or a `Polynomial` over Z or Q. */
export type IntegerPolynomial = PolynomialOrList<bigint> | PolynomialValue<Rational>;

export function isPolynomialValue(value: unknown): value is PolynomialValue<unknown> {
  const { coefficients, ring } = (value ?? {}) as PolynomialValue<unknown>;
  return Array.isArray(coefficients) && typeof ring?.mul === "function";
}

/** The members by which our fields describe themselves. */
export interface Described extends Ring<unknown> {
  readonly kind?: string;
  readonly characteristic?: bigint;
  readonly modulus?: ZPoly;
  readonly constants?: Described;
  readonly symbols?: ReadonlyMap<string, unknown>;
}

/** Whether two rings are the same and hold their elements alike, though made by different calls. */
export function isSameRing(a: Described, b: Described): boolean {
  if (a === b) return true;
  if (a.constants && b.constants && !isSameRing(a.constants, b.constants)) return false;
  const key = (ring: Described): string =>
    `${ring.kind} ${ring.characteristic} ${ring.modulus} ${typeof ring.one} ${[...(ring.symbols?.keys() ?? [])]}`;
  return (a.modulus ?? a.constants) !== undefined && key(a) === key(b);
}

/** A reduced element of the ring is one that multiplying by 1 leaves as it is. */
export function isElement<T>(ring: Ring<T>, value: unknown): value is T {
  try {
    return (
      typeof value === typeof ring.one && ring.equals(ring.mul(value as T, ring.one), value as T)
    );
  } catch (error) {
    if (error instanceof TypeError || error instanceof InputError) return false;
    throw error;
  }
}

/** A copy of a caller's coefficients, which must be elements of the ring as it holds them. */
export function checkedElements<T>(ring: Ring<T>, f: PolynomialOrList<T>): T[] {
  checkRing(ring);
  if (isPolynomialValue(f)) {
    if (isSameRing(f.ring, ring)) return f.coefficients.slice();
    throw new InputError("the polynomial is over another ring: move it with its method `over`");
  }
  if (!Array.isArray(f)) throw new InputError("expected a Polynomial or a list of coefficients");
  const wrong = f.findIndex((c) => !isElement(ring, c));
  if (wrong < 0) return f.slice();
  throw new InputError(
    `coefficient ${wrong} is not an element of the field: make it with field.fromInteger or parseElement`,
  );
}

/** A caller's polynomial as a `ZPoly`. If only its roots matter, its denominators are cleared. */
export function checkedZPoly(f: IntegerPolynomial, onlyRoots = false): ZPoly {
  if (isPolynomialValue(f)) {
    if (f.ring === integers) return checkedZPoly(f.coefficients as ZPoly);
    if (f.ring !== rationals) throw new InputError("the polynomial must be over Z or Q");
    const { numerators, denominator } = overCommonDenominator(f.coefficients as Poly<Rational>);
    if (onlyRoots || denominator === 1n) return numerators;
    throw new InputError("the coefficients must be integers: over Q, use the Polynomial's methods");
  }
  if (!Array.isArray(f) || [...f].some((c) => typeof c !== "bigint")) {
    throw new InputError("a polynomial over Z is a list of bigint values, constant term first");
  }
  return zTrim(f.slice());
}
