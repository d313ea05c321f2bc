import { type Field, formatPolynomialOver, parseField, parsePolynomialOver } from "@galoisjs/polys";

/** A polynomial in any notation, as the formula that it is read as. */
export function polynomialAsRead(
  text: string,
  { field: name = "Q", descending }: { readonly field?: string; readonly descending?: boolean },
): string {
  const field: Field<unknown> = parseField(name).field;
  const { coefficients, variable } = parsePolynomialOver(text, field, { descending });
  return formatPolynomialOver(coefficients, field, variable);
}
