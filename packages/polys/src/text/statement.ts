// What may surround a formula: a definition, an equation, or a list of coefficients.
import { ParseError } from "../errors.js";
import type { Expression } from "./expression.js";
import { checkExpandedSize } from "./limits.js";
import { FormulaReader, isOpening, quote } from "./syntax.js";
import { isPlainName, type Token, tokenize } from "./tokens.js";

export interface Statement {
  /** One formula, or the entries of a list. */
  readonly expressions: readonly Expression[];
  readonly isList: boolean;
  /** The first use of each name that was not known beforehand, the declared variable first. */
  readonly unknowns: readonly Token[];
}

/** Splits `tx` into `t x`, and `x1x2` into `x1 x2`, when all the parts but one are known names. */
function splitProducts(tokens: readonly Token[], known: ReadonlySet<string>): Token[] {
  return tokens.flatMap((token) => {
    if (token.kind !== "name" || known.has(token.text) || isPlainName(token.text)) return token;
    const parts = token.text.length > 8 ? [] : (token.text.match(/\D\d*/gu) ?? []);
    const strangers = parts.filter((part) => !known.has(part));
    if (parts.length < 2 || strangers.length > 1) return token;
    return parts.map((text, i): Token => ({ kind: "name", text, position: token.position + i }));
  });
}

/** The number of tokens in a leading `f :=`, `f =` or `f(x) =`, and the variables it declares. */
function definition(tokens: readonly Token[], known: ReadonlySet<string>) {
  const none = { length: 0, declared: [] };
  if (tokens[0].kind !== "name") return none;
  const declared: Token[] = [];
  let length = 1;
  if (tokens[1].text === "(") {
    do {
      if (tokens[++length].kind !== "name") return none;
      declared.push(tokens[length]);
    } while (tokens[++length].text === ",");
    if (tokens[length++].text !== ")") return none;
  }
  const sign = tokens[length++].text;
  if (sign === ":=") return { length, declared };
  if (sign !== "=" || known.has(tokens[0].text)) return none;
  const names = [...declared, ...tokens.slice(length)].filter(({ kind }) => kind === "name");
  if (names.some(({ text }) => text === tokens[0].text)) return none;
  // With no other variable in sight, `x = 2` is an equation.
  const hasVariable = declared.length > 0 || names.some(({ text }) => !known.has(text));
  return hasVariable ? { length, declared } : none;
}

function isList(tokens: readonly Token[]): boolean {
  if (!isOpening(tokens[0])) return false;
  let depth = 0;
  for (const token of tokens) {
    if (isOpening(token)) depth++;
    else if (token.text === ",") return depth === 1;
    else if (/^[)\]}]$/.test(token.text) && --depth === 0) return false;
  }
  return false;
}

/** `2e-1` is a fifth, unless `e` is also a variable. */
function refuseAmbiguousExponents(tokens: readonly Token[], names: ReadonlySet<string>): void {
  for (const { kind, text, position } of tokens) {
    const letter = kind === "number" ? /([eE])(\d*)/.exec(text) : null;
    if (letter && (names.has(letter[1]) || names.has(letter[0]))) {
      const cause = `ambiguous ${quote(text)}: ${letter[1]} is a variable here, so write the *`;
      throw new ParseError(cause, position);
    }
  }
}

/** Reads a text and checks it against the limits. Nothing is multiplied out yet. */
export function parseStatement(
  text: string,
  known: ReadonlySet<string>,
  expands = true,
): Statement {
  const all = tokenize(text);
  const { length, declared } = definition(all, known);
  const tokens = splitProducts(all.slice(length), known);
  const unknowns = new Map<string, Token>();
  for (const token of [...declared, ...tokens]) {
    if (token.kind !== "name" || known.has(token.text) || unknowns.has(token.text)) continue;
    unknowns.set(token.text, token);
  }
  refuseAmbiguousExponents(tokens, new Set([...known, ...unknowns.keys()]));

  const reader = new FormulaReader(tokens);
  const entries = (): Expression[] => {
    const list = [reader.sum()];
    while (reader.accept(",")) list.push(reader.sum());
    return list;
  };
  const equation = (): Expression => {
    const left = reader.sum();
    if (!reader.accept("=")) return left;
    const { position } = reader.next;
    const right: Expression = { kind: "negative", operand: reader.sum(), position };
    return { kind: "sum", operands: [left, right], position: left.position };
  };
  const list = isList(tokens);
  const expressions = list ? reader.bracketed(entries) : [equation()];
  while (reader.accept(";"));
  if (reader.next.kind !== "end") throw reader.expected("an operator or the end");
  checkExpandedSize(expressions, expands);
  return { expressions, isList: list, unknowns: [...unknowns.values()] };
}

/** The variables that a text uses, in order of appearance; `known` names are left out. */
export function variablesIn(text: string, known: readonly string[] = []): string[] {
  return parseStatement(text, new Set(known)).unknowns.map((token) => token.text);
}
