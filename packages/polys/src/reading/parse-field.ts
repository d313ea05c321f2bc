import { GaloisError, InputError } from "../errors.js";
import type { NumberField } from "../fields/algebraic-number.js";
import { type FunctionField, functionField } from "../fields/function-field.js";
import { numberField } from "../fields/number-field.js";
import { isIrreducibleOverFinite } from "../finite-fields/cantor-zassenhaus.js";
import { checkFieldSize, finiteField } from "../finite-fields/finite-field.js";
import type { FiniteField } from "../finite-fields/prime-field.js";
import { primeFieldExtension } from "../finite-fields/quotient-field.js";
import { clearDenominators, type Rational, rationals } from "../rationals/rationals.js";
import type { Field } from "../rings/ring.js";
import { formatPolynomial } from "../text/format.js";
import { variablesIn } from "../text/statement.js";
import { quote } from "../text/syntax.js";
import { checkText } from "../text/tokens.js";
import { polyMonic } from "../univariate/euclid.js";
import type { Poly } from "../univariate/polynomial-ring.js";
import { parsePolynomialOver } from "./parse-polynomial.js";

/** A field that can be the constants of a function field. `name` is its standard spelling. */
export type ParsedConstants = { readonly name: string } & (
  | { readonly kind: "rationals"; readonly field: Field<Rational> }
  | { readonly kind: "finite"; readonly field: FiniteField }
  | { readonly kind: "number-field"; readonly field: NumberField }
);

export type ParsedField =
  | ParsedConstants
  | {
      readonly kind: "function-field";
      readonly name: string;
      readonly field: FunctionField;
      readonly constants: ParsedConstants;
    };

/** The field that holds the coefficients. If `isComplex`, `name` is that of C(t), which holds it. */
export type CoefficientField = ParsedField & { readonly isComplex: boolean };

const NAME = String.raw` ?([a-zA-Zα-ωΑ-Ω]{1,20}\d{0,9}) ?`;
const RATIONALS = /^(?:QQ?|Rationals(?:\(\))?|Rational ?Field(?:\(\))?)/i;
const COMPLEX = /^(?:CC?|QQ?bar)(?= ?[[(])/;
const ORDER = String.raw`(\d+)(?: ?(?:\^|\*\*|,) ?(\d+))?`;
const FINITE = new RegExp(
  String.raw`^(?:GF|FF?|(?:Finite|Galois) ?Field(?: of size)?) ?(?:[([] ?${ORDER} ?[)\]]|_?\{${ORDER}\}|_?${ORDER})`,
  "i",
);
const RESIDUES = /^ZZ? ?\/ ?(?:\((\d+)\)|(\d+)(?: ?ZZ?)?)/;

/** Without the dress of LaTeX and Unicode: `$\mathbb{F}_7$` is F_7, and 𝔽₇ is F7. */
function undressed(text: string): string {
  return text
    .replace(/^\$(.*)\$$/, "$1")
    .replace(/^\\(?:math(?:bb|bf|rm)|operatorname|text) ?(?:\{(\w+)\}|(\w))|^\\(?=[QFZC])/, "$1$2")
    .replace(/[ℂℚℤ𝔽₀-₉]/gu, (letter) => letter.normalize("NFKC"))
    .trim();
}

function unknownField(text: string): InputError {
  if (/^Q(?:_\{?|p\()\d/.test(text))
    return new InputError(`over ${quote(text)} there are only "galois group" and localGaloisGroup`);
  return new InputError(
    `unknown field ${quote(text)}: write Q, Q[a]/(a^2-2), Q(t), C(t), GF(7), GF(9), GF(3)[a]/(a^2+1) or GF(2)(t)`,
  );
}

/** Reads the start of a text as Q or GF(q), and gives what follows. Numbers in C are read as in Q. */
function readGroundField(text: string): [ParsedConstants, string] {
  const rationalName = COMPLEX.exec(text) ?? RATIONALS.exec(text);
  if (rationalName)
    return [{ kind: "rationals", name: "Q", field: rationals }, text.slice(rationalName[0].length)];
  const match = FINITE.exec(text) ?? RESIDUES.exec(text);
  if (!match) throw unknownField(text);
  const [digits, power = "1"] = match.slice(1).filter((group) => group !== undefined);
  const [base, exponent] = [BigInt(digits.slice(0, 400)), Number(power)];
  checkFieldSize(base, exponent);
  const field = finiteField(base ** BigInt(exponent));
  if (text[0] === "Z" && field.degree > 1)
    throw new InputError(`${match[0]} is not a field: for ${base} elements write GF(${base})`);
  return [{ kind: "finite", name: `GF(${field.order})`, field }, text.slice(match[0].length)];
}

function readModulus<T>(text: string, field: Field<T>, variable: string): Poly<T> {
  try {
    const stray = variablesIn(text).find((name) => name !== variable);
    if (stray !== undefined)
      throw new InputError(`it must be in ${variable}, but holds ${quote(stray)}`);
    return parsePolynomialOver(text, field).coefficients;
  } catch (error) {
    if (error instanceof GaloisError)
      error.message = `in the defining polynomial ${quote(text)}: ${error.message}`;
    throw error;
  }
}

function extend(ground: ParsedConstants, variable: string, text: string): ParsedConstants {
  const nameWith = (modulus: readonly bigint[]): string =>
    `${ground.name}[${variable}]/(${formatPolynomial(modulus, variable)})`;
  if (ground.kind !== "finite") {
    const field = numberField(clearDenominators(readModulus(text, rationals, variable)), variable);
    return { kind: "number-field", name: nameWith(field.modulus), field };
  }
  const base = ground.field;
  if (base.degree > 1)
    throw new InputError(`a defining polynomial must be over a prime field, not ${ground.name}`);
  const modulus = polyMonic(base, readModulus(text, base, variable));
  if (modulus.length < 2)
    throw new InputError("the defining polynomial of a field cannot be constant");
  checkFieldSize(base.order, modulus.length - 1);
  if (!isIrreducibleOverFinite(base, modulus)) {
    throw new InputError(
      `the defining polynomial ${quote(text)} is reducible over ${ground.name}, so it gives no field`,
    );
  }
  const field = primeFieldExtension(base, modulus, variable);
  return { kind: "finite", name: nameWith(field.modulus), field };
}

export function parseField(input: string): ParsedField {
  const { isComplex, ...parsed } = parseCoefficientField(input);
  if (!isComplex) return parsed;
  throw new InputError(
    `over ${parsed.name} there are only Galois groups and monodromy: for anything else give Q${parsed.name.slice(1)}`,
  );
}

export function parseCoefficientField(input: string): CoefficientField {
  checkText(input);
  const text = undressed(input.replace(/\s+/g, " ").trim());
  const [parsed, isComplex] = [readField(text), COMPLEX.test(text)];
  if (isComplex && parsed.kind !== "function-field") throw unknownField(text);
  return { ...parsed, name: isComplex ? `C${parsed.name.slice(1)}` : parsed.name, isComplex };
}

function readField(text: string): ParsedField {
  let [constants, rest] = readGroundField(text);
  const outer = new RegExp(String.raw`(?<!/ ?)\(${NAME}\)$`).exec(rest);
  rest = rest.slice(0, outer?.index).trim();
  if (rest !== "") {
    const quotient = new RegExp(String.raw`^\[${NAME}\]\s*/\s*[(<](.*)[)>]$`, "s").exec(rest);
    if (!quotient) throw unknownField(text);
    constants = extend(constants, quotient[1], quotient[2]);
  }
  if (!outer) return constants;
  const variable = outer[1];
  if (/^(?:[iI]|[a-zA-Z]{2,}\d*)$/.test(variable)) {
    throw new InputError(
      `ambiguous field ${quote(text)}: the variable of a function field is one letter other than i, and a number field is written as in Q[i]/(i^2+1)`,
    );
  }
  const field = functionField<unknown>(constants.field, variable);
  return { kind: "function-field", name: `${constants.name}(${variable})`, field, constants };
}
