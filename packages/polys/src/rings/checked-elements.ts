import { InputError } from "../errors.js";
import type { Field } from "./ring.js";

/** A reduced element of the field is one that multiplying by 1 leaves as it is. */
function isElement<T>(field: Field<T>, value: T): boolean {
  try {
    return typeof value === typeof field.one && field.equals(field.mul(value, field.one), value);
  } catch (error) {
    if (error instanceof TypeError || error instanceof InputError) return false;
    throw error;
  }
}

/** A copy of a caller's coefficients, which must be elements of the field as it holds them. */
export function checkedElements<T>(field: Field<T>, coefficients: readonly T[]): T[] {
  if (!Array.isArray(coefficients)) throw new InputError("a polynomial is a list of coefficients");
  const wrong = coefficients.findIndex((c) => !isElement(field, c));
  if (wrong < 0) return coefficients.slice();
  throw new InputError(
    `coefficient ${wrong} is not an element of the field: make it with field.fromInteger or parseElement`,
  );
}
