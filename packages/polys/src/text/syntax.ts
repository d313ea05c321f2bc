// The one grammar of formulas. Where two readings are in common use, it refuses to pick one.
import { ParseError } from "../errors.js";
import { type Expression, foldExpression } from "./expression.js";
import { limitError, PARSER_LIMITS } from "./limits.js";
import type { Token } from "./tokens.js";

const CLOSING: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

export function quote(text: string): string {
  return `"${text.length > 30 ? `${text.slice(0, 27)}...` : text}"`;
}

export function isOpening(token: Token): boolean {
  return token.kind === "sign" && token.text in CLOSING;
}

function power(operand: Expression, exponent: number, position: number): Expression {
  const raised: Expression = { kind: "power", operand, exponent: Math.abs(exponent), position };
  return exponent < 0 ? { kind: "inverse", operand: raised, position } : raised;
}

function signed(minus: number | null, operand: Expression): Expression {
  return minus === null ? operand : { kind: "negative", operand, position: minus };
}

/** A decimal is the exact fraction that it spells. */
function numberOf({ text, position }: Token): Expression {
  const [mantissa, exponent = "0"] = text.split(/[eE]/);
  const [whole, decimals = ""] = mantissa.split(".");
  const shift = Number(exponent) - decimals.length;
  if (Math.max(whole.length + decimals.length, Math.abs(shift)) > PARSER_LIMITS.digits) {
    throw limitError("the number of digits", PARSER_LIMITS.digits, position);
  }
  const digits: Expression = { kind: "integer", value: BigInt(whole + decimals), position };
  if (shift === 0) return digits;
  const scale = power({ kind: "integer", value: 10n, position }, shift, position);
  return { kind: "product", operands: [digits, scale], position };
}

/** The value of an exponent, which must stay a safe integer at every step. */
function exponentOf(node: Expression, operands: readonly number[]): number {
  const exact = (value: number): number => {
    if (Number.isSafeInteger(value)) return value;
    throw limitError("the exponent", Number.MAX_SAFE_INTEGER, node.position);
  };
  switch (node.kind) {
    case "integer":
      return exact(Number(node.value));
    case "negative":
      return -operands[0];
    case "sum":
      return operands.reduce((a, b) => exact(a + b));
    case "product":
      return operands.reduce((a, b) => exact(a * b));
    case "power": {
      const base = operands[0];
      if (Math.abs(base) < 2) return base ** node.exponent;
      exact(Math.round(base ** node.exponent));
      return Number(BigInt(base) ** BigInt(node.exponent));
    }
    default:
      throw new ParseError("an exponent must be a whole number", node.position);
  }
}

/** A recursive descent over tokens, with few calls per bracket: a Web Worker's stack is small. */
export class FormulaReader {
  private readonly tokens: readonly Token[];
  private index = 0;

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
  }

  get next(): Token {
    return this.tokens[this.index];
  }

  /** Takes the next token if it is this sign. */
  accept(sign: string): boolean {
    if (this.next.kind !== "sign" || this.next.text !== sign) return false;
    this.index++;
    return true;
  }

  expected(what: string): ParseError {
    const { kind, text, position } = this.next;
    const found = kind === "end" ? "the input ends" : `found ${quote(text)}`;
    const hint = text === "," ? " (decimals take a point, and a list takes brackets)" : "";
    return new ParseError(`expected ${what}, but ${found}${hint}`, position);
  }

  /** What `inside` reads between a pair of brackets. */
  bracketed<T>(inside: () => T): T {
    const closing = CLOSING[this.tokens[this.index++].text];
    const result = inside();
    if (!this.accept(closing)) throw this.expected(`"${closing}"`);
    return result;
  }

  sum(): Expression {
    const operands: Expression[] = [];
    do operands.push(signed(this.minus(), this.product()));
    while (this.next.text === "+" || this.next.text === "-");
    const { position } = operands[0];
    return operands.length === 1 ? operands[0] : { kind: "sum", operands, position };
  }

  /** Takes a run of signs. If they make a minus, gives its position. */
  private minus(): number | null {
    const { position } = this.next;
    let isNegative = false;
    for (;;) {
      if (this.accept("-")) isNegative = !isNegative;
      else if (!this.accept("+")) break;
    }
    return isNegative ? position : null;
  }

  private product(): Expression {
    const operands = [this.power()];
    for (;;) {
      const { kind, text, position } = this.next;
      const last = this.tokens[this.index - 1];
      if (this.accept("*")) operands.push(signed(this.minus(), this.power()));
      else if (this.accept("/")) {
        operands.push({ kind: "inverse", operand: signed(this.minus(), this.power()), position });
        if (this.startsFactor()) {
          const cause = "ambiguous division: write (1/2)*x or 1/(2*x) rather than 1/2x,";
          throw new ParseError(cause, this.next.position);
        }
      } else if (kind === "number") {
        throw new ParseError(`an operator is missing before ${quote(text)}`, position);
      } else if (this.startsFactor()) {
        if (text === "\\frac" && last.kind === "number" && operands.at(-1)?.kind === "integer") {
          throw new ParseError("ambiguous mixed number: put + or * before the fraction", position);
        }
        operands.push(this.power());
      } else break;
    }
    const { position } = operands[0];
    return operands.length === 1 ? operands[0] : { kind: "product", operands, position };
  }

  private startsFactor(): boolean {
    return this.next.kind === "name" || this.next.text === "\\frac" || isOpening(this.next);
  }

  private power(): Expression {
    const base = this.atom();
    if (!this.accept("^")) return base;
    const exponent = signed(this.minus(), this.atom());
    if (this.next.text === "^") {
      const cause = "ambiguous tower of powers: write (a^b)^c or a^(b^c),";
      throw new ParseError(cause, this.next.position);
    }
    return power(base, foldExpression(exponent, exponentOf), exponent.position);
  }

  private atom(): Expression {
    const token = this.next;
    const { kind, text, position } = token;
    if (isOpening(token)) return this.bracketed(() => this.sum());
    if (this.accept("\\frac")) {
      const [top, operand] = [this.braced(), this.braced()];
      return { kind: "product", operands: [top, { kind: "inverse", operand, position }], position };
    }
    if (kind !== "number" && kind !== "name")
      throw this.expected("a number, a variable or a bracket");
    this.index++;
    return kind === "number" ? numberOf(token) : { kind: "name", name: text, position };
  }

  private braced(): Expression {
    if (this.next.text !== "{") throw this.expected('"{", as in \\frac{1}{2}');
    return this.bracketed(() => this.sum());
  }
}
