import {
  type ControlOptions,
  checkOptions,
  type Field,
  formatPolynomialOver,
  InputError,
  OPTION,
  parseCoefficientField,
  parsePolynomialOver,
  withControl,
} from "@galoisjs/polys";
import { fieldName } from "./index.js";

export interface ReadingOptions extends ControlOptions {
  readonly field?: string;
  /** A list of coefficients begins with the leading one. */
  readonly descending?: boolean;
}

/**
 * How every function reads a text in any notation: as this formula, over this field.
 *
 * @example
 * ```js
 * import { polynomialAsRead } from "@galoisjs/galois";
 *
 * console.log(polynomialAsRead("[Mod(9, 7), 0, 1]")); // { polynomial: 'x^2 + 2', field: 'GF(7)' }
 * ```
 */
export function polynomialAsRead(
  text: string,
  options: ReadingOptions = {},
): { readonly polynomial: string; readonly field: string } {
  const rules = { field: OPTION.text, descending: OPTION.boolean };
  checkOptions("polynomialAsRead", options, rules, arguments);
  if (typeof text !== "string") throw new InputError("the polynomial must be text");
  return withControl(options, () => {
    const parsed = parseCoefficientField(fieldName(text, options.field));
    const field: Field<unknown> = parsed.field;
    const read = parsePolynomialOver(text, field, { descending: options.descending });
    const polynomial = formatPolynomialOver(read.coefficients, field, read.variable);
    return { polynomial, field: parsed.name };
  });
}
