import {
  type CoefficientField,
  type Field,
  type FunctionField,
  factorOver,
  type ParsedField,
  parsePolynomialOver,
} from "@galoisjs/polys";
import { areEqual, type List, productOfAll } from "./arithmetic/polynomials.js";
import { demand } from "./claims.js";
import type { Base, GlobalField, Numbers } from "./fields/base.js";
import { finiteFunctionField } from "./fields/finite-functions.js";
import { numberField } from "./fields/number-field.js";
import { rationalFunctionField } from "./fields/rational-functions.js";
import { rationalField } from "./fields/rationals.js";

/** A polynomial, through its distinct monic factors. That they are irreducible is trusted. */
export interface Equation {
  /** Over C(t), the factors are those over the field of the coefficients. */
  readonly over: CoefficientField;
  readonly factors: readonly List<unknown>[];
  /** The sum of their degrees. */
  readonly degree: number;
}

export function readMonic<K>(text: string, field: Field<K>): K[] {
  const { coefficients } = parsePolynomialOver(text, field);
  demand(coefficients.length > 1, "a constant has no roots");
  const scale = field.inv(coefficients[coefficients.length - 1]);
  return coefficients.map((c) => field.mul(c, scale));
}

export const isSamePolynomial = <K>(field: Field<K>, f: List<K>, g: List<K>): boolean =>
  f.length === g.length && f.every((c, i) => areEqual(field, c, g[i]));

/** The distinct factors of a monic f, from the shared code. Their powers must multiply to f. */
export function factorsOf<K>(field: Field<K>, f: List<K>): List<K>[] {
  const { factors } = factorOver(f, field);
  const all = factors.flatMap(({ factor, multiplicity }) =>
    new Array<List<K>>(multiplicity).fill(factor),
  );
  const isMonic = (g: List<K>): boolean =>
    g.length > 1 && areEqual(field, g[g.length - 1], field.one);
  if (!all.every(isMonic) || !isSamePolynomial(field, productOfAll(field, all), f))
    throw new Error("the factors of a polynomial do not multiply back to it");
  return factors.map(({ factor }) => factor);
}

export function readEquation(text: string, over: CoefficientField): Equation {
  const field: Field<unknown> = over.field;
  const factors = factorsOf(field, readMonic(text, field));
  return { over, factors, degree: factors.reduce((sum, f) => sum + f.length - 1, 0) };
}

export function globalFieldOf(over: ParsedField): GlobalField<unknown> {
  if (over.kind === "rationals") return rationalField;
  if (over.kind === "number-field") return numberField(over.field);
  demand(
    over.kind === "function-field" && over.constants.kind === "finite",
    "the proof has no method that fits its field",
  );
  return finiteFunctionField(over.field);
}

/** K(t) for K = Q or a number field, with its constants. Null for any other field. */
export function asRationalFunctions(
  over: ParsedField,
): { field: FunctionField; numbers: Numbers<unknown> } | null {
  if (over.kind !== "function-field" || over.constants.kind === "finite") return null;
  const { constants, field } = over;
  const numbers = constants.kind === "rationals" ? rationalField : numberField(constants.field);
  return { field, numbers };
}

export function baseOf(over: ParsedField): Base<unknown> {
  const functions = asRationalFunctions(over);
  return functions
    ? rationalFunctionField(functions.field, functions.numbers)
    : globalFieldOf(over);
}
