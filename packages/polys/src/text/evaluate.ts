import { checkRing } from "../control/checks.js";
import { InputError, ParseError } from "../errors.js";
import { foldBalanced, ringPower, ringProduct } from "../rings/power.js";
import type { Field, Ring } from "../rings/ring.js";
import { type Expression, foldExpression } from "./expression.js";
import { parseStatement } from "./statement.js";
import { quote } from "./syntax.js";

/** What gives a formula its value. */
export interface Interpretation<T> {
  readonly ring: Ring<T>;
  readonly symbols: ReadonlyMap<string, T>;
  /** The inverse of a non-zero element, or null if it has none. */
  invert(a: T): T | null;
  /** False if the ring leaves products as they are, so that their number of terms is no limit. */
  readonly expands?: boolean;
}

export function evaluateExpression<T>(expression: Expression, meaning: Interpretation<T>): T {
  const { ring, symbols } = meaning;
  const evaluate = (node: Expression, operands: readonly T[]): T => {
    switch (node.kind) {
      case "integer":
        return ring.fromInteger(node.value);
      case "name": {
        const value = symbols.get(node.name);
        if (value !== undefined) return value;
        const known = symbols.size === 0 ? "a number" : [...symbols.keys()].join(", ");
        throw new ParseError(`unknown name ${quote(node.name)} (expected ${known})`, node.position);
      }
      case "negative":
        return ring.neg(operands[0]);
      case "inverse": {
        const divisor = operands[0];
        if (ring.isZero(divisor)) throw new ParseError("division by zero", node.position);
        const inverse = meaning.invert(divisor);
        if (inverse !== null) return inverse;
        const cause = "not a polynomial: a variable is in a denominator or has a negative exponent";
        throw new ParseError(cause, node.position);
      }
      case "power":
        return ringPower(ring, operands[0], node.exponent);
      case "product":
        return ringProduct(ring, operands);
      case "sum":
        return foldBalanced(operands, ring.zero, (a, b) => ring.add(a, b));
    }
  };
  return foldExpression(expression, evaluate);
}

/** The value of a text in any ring with named elements, such as polynomials in many variables. */
export function parseInRing<T>(text: string, meaning: Interpretation<T>): T {
  checkRing(meaning?.ring);
  if (!(meaning.symbols instanceof Map) || typeof meaning.invert !== "function")
    throw new InputError("a meaning has a ring, a Map of symbols and a function invert");
  const { expressions, isList, unknowns } = parseStatement(
    text,
    new Set(meaning.symbols.keys()),
    meaning.expands,
  );
  if (isList) throw new ParseError("expected one formula, but found a list", 1);
  for (const { text: name, position } of unknowns) {
    evaluateExpression({ kind: "name", name, position }, meaning);
  }
  return evaluateExpression(expressions[0], meaning);
}

export function fieldInterpretation<T>(field: Field<T>): Interpretation<T> {
  return { ring: field, symbols: field.symbols ?? new Map(), invert: (a) => field.inv(a) };
}

/** Reads an element of a field, such as `(a + 1)/2`. */
export function parseElement<T>(text: string, field: Field<T>): T {
  return parseInRing(text, fieldInterpretation(field));
}
