import {
  type CoefficientField,
  InputError,
  Polynomial,
  parseCoefficientField,
  parseField,
} from "@galoisjs/polys";
import { impliedField, ringName, variablesIn } from "@galoisjs/polys/internal";
import { Cache } from "../cache.js";
import type { BaseField, Equation } from "./base-field.js";
import { finiteBase } from "./finite-field.js";
import { finiteFunctionBase } from "./finite-functions/index.js";
import { numberFieldBase } from "./number-fields/index.js";
import { constantsOf } from "./rational-functions/constants.js";
import { isOverComplex, rationalFunctionBase } from "./rational-functions/index.js";
import { rationalBase } from "./rationals/index.js";

/** Text, a `Polynomial`, or integer coefficients in ascending order. */
export type PolynomialInput = string | Polynomial<unknown> | readonly (bigint | number)[];

/** A few fields are kept, since a batch is mostly over one. */
const known = new Cache<string, BaseField>(16);

const baseField = (name: string): BaseField =>
  name === "Q" ? rationalBase : known.get(name, () => makeBase(parseCoefficientField(name)));

function makeBase(parsed: CoefficientField): BaseField {
  const { name } = parsed;
  if (parsed.kind === "rationals") return rationalBase;
  if (parsed.kind === "finite") return finiteBase(name, parsed.field);
  if (parsed.kind === "number-field") return numberFieldBase(name, parsed.field);
  if (parsed.constants.kind === "finite") return finiteFunctionBase(name, parsed.field);
  return rationalFunctionBase(name, parsed.field, constantsOf(parsed.constants, parsed.isComplex));
}

/**
 * The field that was given; else the one that elements such as Mod(3, 7) name, or Q. A polynomial
 * that holds t beside its variable is over the functions in t.
 */
export function fieldName(text: string, given: string | undefined): string {
  if (given !== undefined) return given;
  const implied = impliedField(text);
  const constants = implied?.name ?? "Q";
  if (!text.includes("t")) return constants;
  const variables = implied?.variables ?? variablesIn(text);
  const holdsT = variables.includes("t") && (variables.length > 1 || /^\s*\[/.test(text));
  return holdsT ? `${constants}(t)` : constants;
}

/** The text of an input, and the name of the field to read it over. */
export function readInput(
  polynomial: PolynomialInput,
  given: string | undefined,
): { text: string; field: string } {
  const text = polynomialText(polynomial);
  if (!(polynomial instanceof Polynomial)) return { text, field: fieldName(text, given) };
  const own = ringName(polynomial.ring);
  if (own === "Z" || own === "Q") return { text, field: given ?? "Q" };
  const asked = given === undefined ? own : ringName(parseCoefficientField(given).field);
  if (asked !== own && !asked.startsWith(`${own}(`))
    throw new InputError(`the polynomial is over ${own}, so it cannot be read over ${asked}`);
  return { text, field: given ?? own };
}

/** Over any field. Over C(t), the equation serves only to find the group. */
export function readForGroup(polynomial: PolynomialInput, given: string | undefined): Equation {
  const { text, field } = readInput(polynomial, given);
  return baseField(field).equation(text);
}

/** Over a field whose elements can be written down. `parseField` refuses C(t), and says why. */
export function readEquation(polynomial: PolynomialInput, given: string | undefined): Equation {
  const equation = readForGroup(polynomial, given);
  if (isOverComplex(equation)) parseField(equation.base.name);
  return equation;
}

export function polynomialText(polynomial: PolynomialInput): string {
  if (typeof polynomial === "string") return polynomial;
  if (polynomial instanceof Polynomial) return `${polynomial}`;
  if (!Array.isArray(polynomial)) {
    throw new InputError("a polynomial is text, a Polynomial, or a list of coefficients");
  }
  const terms = Array.from(polynomial, (c, i) => {
    if (typeof c === "bigint" || Number.isSafeInteger(c)) return `(${c})*x^${i}`;
    throw new InputError(`coefficient ${i} is not an exact integer: give a bigint, or give text`);
  });
  return terms.join("+") || "0";
}
