import { type ControlOptions, hasControls, withControl } from "../control/checkpoint.js";
import { ParseError } from "../errors.js";
import { type Rational, rationals } from "../rationals/rationals.js";
import type { Field, Ring } from "../rings/ring.js";
import { evaluateExpression, fieldInterpretation } from "../text/evaluate.js";
import { readExpandedForm } from "../text/expanded-form.js";
import { limitError, PARSER_LIMITS } from "../text/limits.js";
import { parseStatement } from "../text/statement.js";
import { quote } from "../text/syntax.js";
import { checkText, isPlainName, type Token } from "../text/tokens.js";
import { mapCoefficients } from "../univariate/map-coefficients.js";
import { type Poly, polyMul, polyTrim } from "../univariate/polynomial-ring.js";
import { withPlainElements } from "./residues.js";

export interface ParseOptions extends ControlOptions {
  /** Read a list of coefficients from the leading one down. By default it starts at the constant. */
  readonly descending?: boolean;
}

export interface ParsedPolynomial<T> {
  readonly coefficients: Poly<T>;
  /** The variable as it was written; `x` (or the first free letter after it) if there was none. */
  readonly variable: string;
}

/** Non-zero coefficients by degree, so that a term such as x^9000 costs nothing to hold. */
type Terms<T> = ReadonlyMap<number, T>;

function toDense<T>(field: Field<T>, terms: Terms<T>): T[] {
  const dense: T[] = [];
  for (const [degree, c] of terms) {
    while (dense.length < degree) dense.push(field.zero);
    dense[degree] = c;
  }
  return dense;
}

function termsRing<T>(field: Field<T>): Ring<Terms<T>> {
  const fromDense = (f: Poly<T>): Terms<T> =>
    new Map([...f.entries()].filter(([, c]) => !field.isZero(c)));
  const neg = (f: Terms<T>): Terms<T> => new Map([...f].map(([k, c]) => [k, field.neg(c)]));
  const add = (f: Terms<T>, g: Terms<T>): Terms<T> => {
    const sum = new Map(f);
    for (const [k, c] of g) {
      const old = f.get(k);
      const value = old === undefined ? c : field.add(old, c);
      if (field.isZero(value)) sum.delete(k);
      else sum.set(k, value);
    }
    return sum;
  };
  const mul = (f: Terms<T>, g: Terms<T>): Terms<T> => {
    if (f.size > g.size) return mul(g, f);
    if (f.size > 4) return fromDense(polyMul(field, toDense(field, f), toDense(field, g)));
    return [...f]
      .map(([i, a]): Terms<T> => new Map([...g].map(([j, b]) => [i + j, field.mul(a, b)])))
      .reduce(add, new Map());
  };
  return {
    zero: new Map(),
    one: fromDense([field.one]),
    add,
    sub: (f, g) => add(f, neg(g)),
    mul,
    neg,
    isZero: (f) => f.size === 0,
    equals: (f, g) => add(f, neg(g)).size === 0,
    fromInteger: (n) => fromDense([field.fromInteger(n)]),
  };
}

function lostPower({ text, position }: Token): ParseError {
  const [, letter, digits] = /^(\D+)(\d+)$/.exec(text) ?? [];
  return new ParseError(
    `ambiguous ${quote(text)}: for a power write ${letter}^${digits},`,
    position,
  );
}

/** Refuses anything but one variable with a name that can mean nothing else. */
function checkUnknowns(unknowns: readonly Token[], known: readonly string[]): void {
  for (const { text, position } of unknowns) {
    if (isPlainName(text)) continue;
    const cause = `unknown name ${quote(text)}: a variable is one letter, a product takes *, and functions and constants such as sqrt and pi are not supported,`;
    throw new ParseError(cause, position);
  }
  if (unknowns.length < 2) return;
  const [first, second] = unknowns;
  if (first.text[0] === second.text[0] && /\d$/.test(first.text) && !/\d$/.test(second.text)) {
    throw lostPower(first);
  }
  const [main, stray] = second.text === "x" ? [second, first] : [first, second];
  const field = known.length === 0 ? "" : ` over a field with ${known.join(" and ")}`;
  const cause = `stray variable ${quote(stray.text)} in a polynomial in ${main.text}${field},`;
  throw new ParseError(cause, stray.position);
}

/** Reads a polynomial in one variable over any field; its coefficients may use `field.symbols`. */
export function parsePolynomialOver<T>(
  text: string,
  field: Field<T>,
  options: ParseOptions = {},
): ParsedPolynomial<T> {
  if (hasControls(options))
    return withControl(options, () =>
      parsePolynomialOver(text, field, { descending: options.descending }),
    );
  const constants = fieldInterpretation(field);
  const known = [...constants.symbols.keys()];
  const { expressions, isList, unknowns } = parseStatement(
    withPlainElements(text, field),
    new Set(known),
  );
  const free = [..."xyz"].find((name) => !known.includes(name)) ?? "X";
  if (isList) {
    if (expressions.length - 1 > PARSER_LIMITS.degree) {
      throw limitError(`the degree ${expressions.length - 1}`, PARSER_LIMITS.degree);
    }
    const entries = expressions.map((entry) => evaluateExpression(entry, constants));
    if (options.descending) entries.reverse();
    return { coefficients: polyTrim(field, entries), variable: free };
  }
  checkUnknowns(unknowns, known);
  const variable = unknowns[0]?.text ?? free;
  const symbols = new Map<string, Terms<T>>([[variable, new Map([[1, field.one]])]]);
  for (const [name, c] of constants.symbols)
    symbols.set(name, new Map(field.isZero(c) ? [] : [[0, c]]));
  const invert = (f: Terms<T>): Terms<T> | null => {
    const constant = f.get(0);
    return f.size === 1 && constant !== undefined ? new Map([[0, field.inv(constant)]]) : null;
  };
  const terms = evaluateExpression(expressions[0], { ring: termsRing(field), symbols, invert });
  const coefficients = toDense(field, terms);
  // Pasting often flattens superscripts, and `x5 - 2` is then not meant to be linear.
  if (coefficients.length === 2 && /\d$/.test(variable) && text.includes(variable)) {
    if (!/\D[01]$/.test(variable)) throw lostPower(unknowns[0]);
  }
  return { coefficients, variable };
}

export function parsePolynomial(text: string, options?: ParseOptions): ParsedPolynomial<Rational> {
  checkText(text);
  const expanded = readExpandedForm(text);
  if (expanded === null)
    return withControl(options ?? {}, () =>
      parsePolynomialOver(text, rationals, { descending: options?.descending }),
    );
  const coefficients = mapCoefficients(expanded.coefficients, (num) => ({ num, den: 1n }));
  return { coefficients, variable: expanded.variable };
}
