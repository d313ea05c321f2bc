import { type Field, formatPolynomialOver, parseField, parsePolynomialOver } from "@galoisjs/polys";

import { fieldName } from "./index.js";

/** A polynomial in any notation, as the formula that it is read as. */
export function polynomialAsRead(
  text: string,
  { field: name, descending }: { readonly field?: string; readonly descending?: boolean },
): string {
  const field: Field<unknown> = parseField(fieldName(text, name)).field;
  const { coefficients, variable } = parsePolynomialOver(text, field, { descending });
  return formatPolynomialOver(coefficients, field, variable);
}
