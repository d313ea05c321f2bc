import { formatPolynomialOver, parsePolynomialOver } from "@galoisjs/polys";
import { baseField } from "./index.js";

/** A polynomial in any notation, as the formula that it is read as. */
export function polynomialAsRead(
  text: string,
  { field: name = "Q", descending }: { readonly field?: string; readonly descending?: boolean },
): string {
  const { field } = baseField(name);
  const { coefficients, variable } = parsePolynomialOver(text, field, { descending });
  return formatPolynomialOver(coefficients, field, variable);
}
