// The rings that a `Polynomial` may be over: their names, and how a caller's value gets into one.
import { InputError } from "../errors.js";
import { integers } from "../integer-polynomials/integers.js";
import { type Described, isElement } from "../rationals/arguments.js";
import { type Rational, rational, rationals } from "../rationals/rationals.js";
import { withPlainElements } from "../reading/residues.js";
import type { Field, Ring } from "../rings/ring.js";
import { parseElement } from "../text/evaluate.js";
import { formatPolynomial } from "../text/format.js";

/** An element of the ring, an integer, a fraction, or text such as `"(a + 1)/2"`. */
export type Scalar<T> = T | bigint | number | Rational | string;

/** As `parseField` reads it. */
export function ringName(ring: Described): string {
  if (ring === integers || ring === rationals) return ring === integers ? "Z" : "Q";
  const { characteristic: p, constants, modulus, symbols } = ring;
  const variable = [...(symbols?.keys() ?? [])].pop();
  if (constants) return `${ringName(constants)}(${variable})`;
  if (!modulus) return "an unnamed field";
  if (p && (modulus.length === 2 || typeof ring.one === "number"))
    return `GF(${p ** BigInt(modulus.length - 1)})`;
  return `${p ? `GF(${p})` : "Q"}[${variable}]/(${formatPolynomial(modulus, variable)})`;
}

/** The image of a fraction, which must have one. */
export function fromFraction<T>(ring: Ring<T>, { num, den }: Rational): T {
  if (den === 1n) return ring.fromInteger(num);
  const divisor = ring.fromInteger(den);
  if (!("inv" in ring) || ring.isZero(divisor))
    throw new InputError(`${num}/${den} is not in ${ringName(ring)}`);
  return ring.mul(ring.fromInteger(num), (ring as Field<T>).inv(divisor));
}

export function toElement<T>(ring: Ring<T>, value: Scalar<T>): T {
  if (typeof value === "bigint") return ring.fromInteger(value);
  const field = ring as Field<T>;
  if (typeof value === "string") {
    if ("inv" in ring) return parseElement(withPlainElements(value, field), field);
    return fromFraction(ring, parseElement(value, rationals));
  }
  if (typeof value === "number") {
    if (!Number.isSafeInteger(value))
      throw new InputError(`${value} is not a safe integer: write it as text, such as "1/3"`);
    // A small GF(p^d) holds its elements as the numbers below p^d.
    if (typeof ring.one === "number" && value >= field.characteristic && isElement(ring, value)) {
      throw new InputError(
        `${value} is ambiguous in ${ringName(ring)}: write ${value}n for the integer, or "${field.format(value)}" for the element`,
      );
    }
    return ring.fromInteger(BigInt(value));
  }
  const { num, den } = (value ?? {}) as Rational;
  if (typeof num === "bigint") return fromFraction(ring, rational(num, den));
  if (isElement(ring, value)) return value;
  throw new InputError(`expected an element of ${ringName(ring)}, an integer or text`);
}
