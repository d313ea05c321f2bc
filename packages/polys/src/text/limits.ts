import { LimitError } from "../errors.js";
import { log2Abs } from "../integers/arithmetic.js";
import { foldBalanced } from "../rings/power.js";
import { type Expression, foldExpression } from "./expression.js";

/** What the parser accepts. Each limit is checked before anything is expanded. */
export const PARSER_LIMITS = {
  /** Characters in one input. */
  length: 10_000_000,
  /** Numbers, names and signs in one input. */
  tokens: 1_000_000,
  /** Brackets inside brackets. */
  nesting: 500,
  /** The degree in any one variable. */
  degree: 10_000,
  /** Decimal digits in one number, written out or computed. */
  digits: 1_000_000,
  /** Decimal digits in all the products and powers together, once they are multiplied out. */
  expandedDigits: 50_000_000,
} as const;

export function limitError(what: string, limit: number, position?: number): LimitError {
  const where = position === undefined ? "" : ` at position ${position}`;
  return new LimitError(`${what}${where} is past the limit of ${limit.toLocaleString("en-US")}`);
}

/** Upper bounds for a polynomial: its degrees, its number of terms, and log10 of its 1-norm. */
interface Size {
  readonly degrees: ReadonlyMap<string, number>;
  readonly terms: number;
  readonly digits: number;
}

interface FractionSize {
  readonly top: Size;
  readonly bottom: Size;
}

const UNIT: Size = { degrees: /* @__PURE__ */ new Map(), terms: 1, digits: 0 };
const ONE: FractionSize = { top: UNIT, bottom: UNIT };

function combine(a: Size, b: Size, isProduct: boolean): Size {
  if (isProduct && (a === UNIT || b === UNIT)) return a === UNIT ? b : a;
  const degrees = new Map(a.degrees);
  for (const [name, degree] of b.degrees) {
    const known = degrees.get(name) ?? 0;
    degrees.set(name, isProduct ? known + degree : Math.max(known, degree));
  }
  let dense = 1;
  for (const degree of degrees.values()) dense *= degree + 1;
  const terms = Math.min(dense, isProduct ? a.terms * b.terms : a.terms + b.terms);
  const digits = isProduct
    ? a.digits + b.digits
    : Math.max(a.digits, b.digits) + Math.log10(1 + 10 ** -Math.abs(a.digits - b.digits));
  return { degrees, terms, digits };
}

function raise(size: Size, exponent: number): Size {
  const degrees = new Map([...size.degrees].map(([name, degree]) => [name, degree * exponent]));
  let dense = 1;
  for (const degree of degrees.values()) dense *= degree + 1;
  let multisets = 1;
  for (let k = 1; k < size.terms && multisets < dense; k++) multisets *= (exponent + k) / k;
  return { degrees, terms: Math.min(dense, multisets), digits: size.digits * exponent };
}

/**
 * Throws `LimitError` if multiplying out the expressions could pass a limit. Unless it `expands`,
 * the reader is held only to those on degrees and on single numbers.
 */
export function checkExpandedSize(expressions: readonly Expression[], expands = true): void {
  let total = 0;
  const check = (size: Size, position: number, isComputed: boolean): void => {
    for (const [name, degree] of size.degrees) {
      if (degree <= PARSER_LIMITS.degree) continue;
      throw limitError(`the degree ${degree} in ${name}`, PARSER_LIMITS.degree, position);
    }
    if (!isComputed) return;
    if (size.digits > PARSER_LIMITS.digits) {
      throw limitError("the number of digits in a coefficient", PARSER_LIMITS.digits, position);
    }
    total += size.terms * (size.digits + 10);
    if (expands && total > PARSER_LIMITS.expandedDigits) {
      throw limitError(
        "the number of digits once expanded",
        PARSER_LIMITS.expandedDigits,
        position,
      );
    }
  };
  const measureNode = (node: Expression, operands: readonly FractionSize[]): FractionSize => {
    switch (node.kind) {
      case "integer": {
        const digits = Math.max(0, log2Abs(node.value)) * Math.log10(2);
        return { top: { ...UNIT, digits }, bottom: UNIT };
      }
      case "name":
        return { top: { ...UNIT, degrees: new Map([[node.name, 1]]) }, bottom: UNIT };
      case "negative":
        return operands[0];
      case "inverse": {
        const { top, bottom } = operands[0];
        return { top: bottom, bottom: top };
      }
      case "power": {
        const { top, bottom } = operands[0];
        return { top: raise(top, node.exponent), bottom: raise(bottom, node.exponent) };
      }
      case "product":
        return foldBalanced(operands, ONE, (a, b) => ({
          top: combine(a.top, b.top, true),
          bottom: combine(a.bottom, b.bottom, true),
        }));
      case "sum":
        return foldBalanced(operands, ONE, (a, b) => ({
          top: combine(combine(a.top, b.bottom, true), combine(b.top, a.bottom, true), false),
          bottom: combine(a.bottom, b.bottom, true),
        }));
    }
  };
  const measure = (node: Expression, operands: readonly FractionSize[]): FractionSize => {
    const size = measureNode(node, operands);
    const isComputed = node.kind === "power" || node.kind === "product";
    check(size.top, node.position, isComputed);
    if (size.bottom !== UNIT) check(size.bottom, node.position, isComputed);
    return size;
  };
  for (const expression of expressions) foldExpression(expression, measure);
}
