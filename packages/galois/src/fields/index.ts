import { InputError } from "@galoisjs/polys";
import type { BaseField, Equation } from "./base-field.js";
import { rationalBase } from "./rationals/index.js";

/** Text, or integer coefficients in ascending order. */
export type PolynomialInput = string | readonly (bigint | number)[];

export function baseField(name: string): BaseField {
  if (name.trim() === "Q") return rationalBase;
  throw new InputError(`unknown field ${JSON.stringify(name)}`);
}

export function readEquation(polynomial: PolynomialInput, field: string | undefined): Equation {
  return baseField(field ?? "Q").equation(polynomialText(polynomial));
}

export function polynomialText(polynomial: PolynomialInput): string {
  if (typeof polynomial === "string") return polynomial;
  if (!Array.isArray(polynomial)) {
    throw new InputError("a polynomial is text, or a list of coefficients");
  }
  const terms = Array.from(polynomial, (c, i) => {
    if (typeof c === "bigint" || Number.isSafeInteger(c)) return `(${c})*x^${i}`;
    throw new InputError(`coefficient ${i} is not an exact integer: give a bigint, or give text`);
  });
  return terms.join("+") || "0";
}
