import { withinCapacity } from "../control/capacity.js";
import { checkRing } from "../control/checks.js";
import { InputError } from "../errors.js";
import { integers } from "../integer-polynomials/integers.js";
import type { Described } from "../rationals/arguments.js";
import { isPolynomialValue } from "../rationals/arguments.js";
import { type Rational, rationals } from "../rationals/rationals.js";
import { parseField } from "../reading/parse-field.js";
import type { Ring } from "../rings/ring.js";
import { type Scalar, toElement } from "./coefficients.js";
import { Polynomial, readPolynomial } from "./polynomial.js";

/** Text, a list of coefficients from the constant term up, a constant, or a `Polynomial`. */
export type PolynomialSource<T> =
  | string
  | number
  | bigint
  | readonly Scalar<T>[]
  | Polynomial<T>
  | Polynomial<Rational>
  | Polynomial<bigint>;

/**
 * A polynomial over a ring, by default Q. The ring is an object, `"Z"`, or a name that `parseField`
 * reads. `variable` names the variable of a list, and renames that of text.
 *
 * @example
 * ```js
 * import { polynomial } from "@galoisjs/polys";
 *
 * console.log(`${polynomial([1, 0, "1/2"]).add("x")}`); // 1/2*x^2 + x + 1
 * console.log(polynomial("x + a", "GF(4)").power(2)); // Polynomial(x^2 + a + 1 over GF(4))
 * ```
 */
export function polynomial<T>(source: Polynomial<T>): Polynomial<T>;
export function polynomial(
  source: PolynomialSource<Rational>,
  ring?: "Q",
  variable?: string,
): Polynomial<Rational>;
export function polynomial(
  source: PolynomialSource<bigint>,
  ring: "Z",
  variable?: string,
): Polynomial<bigint>;
export function polynomial<T = unknown>(
  source: PolynomialSource<NoInfer<T>>,
  ring: Ring<T> | string,
  variable?: string,
): Polynomial<T>;
export function polynomial(
  source: unknown,
  over?: Ring<unknown> | string,
  variable?: string,
): Polynomial<unknown> {
  // `texts.map(polynomial)` passes an index and the list.
  if (typeof over === "number" && Array.isArray(variable)) return polynomial(source as string);
  const ring = ringOf(over ?? (source instanceof Polynomial ? source.ring : rationals));
  if (typeof source === "string" || source instanceof Polynomial) {
    const f = typeof source === "string" ? readPolynomial(source, ring) : source.over(ring);
    return variable === undefined ? f : new Polynomial(f.coefficients, ring, variable);
  }
  const list = typeof source === "number" || typeof source === "bigint" ? [source] : source;
  if (!Array.isArray(list))
    throw new InputError("a polynomial is made from text, a list of coefficients or a constant");
  const free = [..."xyz"].find((name) => !ring.symbols?.has(name));
  const elements = withinCapacity(() => Array.from(list, (c) => toElement(ring, c)));
  return new Polynomial(elements, ring, variable ?? free);
}

function ringOf(given: Ring<unknown> | string): Described {
  if (typeof given === "string")
    return /^\s*(ZZ?|ℤ)\s*$/.test(given) ? integers : withinCapacity(() => parseField(given).field);
  if (given !== integers) checkRing(given, "inv");
  return given;
}

/** Unlike `instanceof`, it does not bring the class into a bundle. */
export function isPolynomial(value: unknown): value is Polynomial<unknown> {
  return isPolynomialValue(value) && "compose" in value;
}
