import {
  type FunctionField,
  InputError,
  LimitError,
  type ParsedField,
  parseField,
  type Rational,
} from "@galoisjs/polys";
import { impliedField, variablesIn } from "@galoisjs/polys/internal";
import type { BaseField, Equation } from "./base-field.js";
import { finiteBase } from "./finite-field.js";
import { finiteFunctionBase } from "./finite-functions/index.js";
import { numberFieldBase } from "./number-fields/index.js";
import { rationalFunctionBase } from "./rational-functions/index.js";
import { rationalBase } from "./rationals/index.js";

/** Text, or integer coefficients in ascending order. */
export type PolynomialInput = string | readonly (bigint | number)[];

/** A few fields are kept, since a batch is mostly over one. */
const KEPT_FIELDS = 16;
const known = new Map<string, BaseField>();

function baseField(name: string): BaseField {
  if (name === "Q") return rationalBase;
  const base = known.get(name) ?? makeBase(parseField(name));
  if (known.size >= KEPT_FIELDS) known.clear();
  known.set(name, base);
  return base;
}

function makeBase(parsed: ParsedField): BaseField {
  const { name } = parsed;
  if (parsed.kind === "rationals") return rationalBase;
  if (parsed.kind === "finite") return finiteBase(name, parsed.field);
  if (parsed.kind === "number-field") return numberFieldBase(name, parsed.field);
  if (parsed.constants.kind === "finite") return finiteFunctionBase(name, parsed.field);
  if (parsed.constants.kind === "rationals")
    return rationalFunctionBase(name, parsed.field as FunctionField<Rational>);
  throw new LimitError(
    `Galois groups over ${name} are not supported: the constants of a function field must be Q or finite`,
  );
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

export function readEquation(polynomial: PolynomialInput, field: string | undefined): Equation {
  const text = polynomialText(polynomial);
  return baseField(fieldName(text, field)).equation(text);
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
