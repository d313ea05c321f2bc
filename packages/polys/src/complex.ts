// An entry point of its own, so that decimal.js is loaded only by those who want digits.
export { Decimal } from "decimal.js";
export { type Complex, type ComplexField, complexField } from "./complex/field.js";
export {
  type ComplexRoot,
  type ComplexRootOptions,
  checkDigits,
  complexRoots,
  formatComplex,
  MAX_DIGITS,
  roundRoot,
} from "./complex/roots.js";
