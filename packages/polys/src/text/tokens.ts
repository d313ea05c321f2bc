// Turns the many ways of writing a formula (plain, Unicode, LaTeX, other systems) into one.
import { InputError, ParseError } from "../errors.js";
import { limitError, PARSER_LIMITS } from "./limits.js";

export interface Token {
  readonly kind: "number" | "name" | "sign" | "end";
  /** A sign is one of `+ - * / ^ = := , ; ( ) [ ] { } \frac`. */
  readonly text: string;
  /** In characters, from 1. */
  readonly position: number;
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** Each sign with its other spellings. The empty sign is layout, and is skipped. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/\$\.1(?!\d)/y, "$.1"],
  [/^\s*\$\$?(?!\.1)|\$\$?(?=[\s.,;]*$)/y, ""],
  [/[\s\u200b\u2060]+|\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle)(?![a-zA-Z])/y, ""],
  [/\\[,;:! ()[\]]/y, ""],
  [/\*\*|[ˆ＾]/y, "^"],
  [/[×·⋅∙•∗＊\u2062]|\\(?:cdot|times|ast)(?![a-zA-Z])/y, "*"],
  [/\/\/|[÷⁄∕／]|\\div(?![a-zA-Z])/y, "/"],
  [/[−–—‐‑‒﹣－]/y, "-"],
  [/＋/y, "+"],
  [/:=|≔/y, ":="],
  [/==?|＝/y, "="],
  [/\\[dt]?frac(?![a-zA-Z])/y, "\\frac"],
  [/（/y, "("],
  [/）/y, ")"],
  [/\\\{/y, "{"],
  [/\\\}/y, "}"],
];

/** The signs that stand for themselves. They are most of any input, and are tried first. */
const PLAIN_SIGN = /[-+^()[\]{},;]|\*(?!\*)|\/(?!\/)/y;
const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const NAME = /(?:\\[a-zA-Z]+|[a-zA-Zα-ωΑ-Ω\u{1d400}-\u{1d7c9}]+)(?:_?\d+|_\{\d+\}|[₀-₉]+)?/uy;
const SUPERSCRIPT = /[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/y;
const GREEK =
  /^(?:alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lambda|mu|nu|xi|rho|sigma|tau|phi|chi|psi|omega)\d*$/;

/** Whether a name can only be one variable, rather than a product or a function. */
export function isPlainName(name: string): boolean {
  return /^[^π]\d*$/u.test(name) || GREEK.test(name);
}

function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0];
}

function describeCharacter(character: string): string {
  if (/[\p{L}\p{N}\p{P}\p{S}]/u.test(character)) return JSON.stringify(character);
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}

export function checkText(text: string): void {
  if (typeof text !== "string") throw new InputError(`expected text, but got ${typeof text}`);
  if (text.length > PARSER_LIMITS.length) {
    throw limitError(`the length of the input, ${text.length} characters,`, PARSER_LIMITS.length);
  }
}

/** GAP and Magma end a broken line with a backslash, even in the middle of a number. */
export function joinBrokenLines(text: string): string {
  return text.includes("\n") ? text.replace(/\\\r?\n[ \t]*/g, "") : text;
}

/** The tokens of a text, the last being of the kind "end". */
export function tokenize(written: string): Token[] {
  checkText(written);
  const text = joinBrokenLines(written);
  if (/^\s*\d[\d ]*\r?\n[^\n]*[\p{L})](?: {2}| *$)/u.test(text.slice(0, 1000))) {
    throw new ParseError("exponents stand on a line above the formula: write them as in x^5,", 1);
  }
  const tokens: Token[] = [];
  let position = 1;
  let depth = 0;
  const emit = (kind: Token["kind"], spelling: string): void => {
    if (spelling === ")" || spelling === "]" || spelling === "}") depth--;
    else if (spelling === "(" || spelling === "[" || spelling === "{") depth++;
    if (depth > PARSER_LIMITS.nesting) {
      throw limitError("the nesting of brackets", PARSER_LIMITS.nesting, position);
    }
    if (tokens.push({ kind, text: spelling, position }) > PARSER_LIMITS.tokens) {
      throw limitError("the count of numbers, names and signs", PARSER_LIMITS.tokens);
    }
  };
  /** Reads one token, and gives the text that it took. */
  const read = (index: number): string => {
    const number = matchAt(NUMBER, text, index);
    if (number !== undefined) {
      emit("number", number);
      return number;
    }
    const plainSign = matchAt(PLAIN_SIGN, text, index);
    if (plainSign !== undefined) {
      emit("sign", plainSign);
      return plainSign;
    }
    for (const [pattern, sign] of /[a-zA-Z]/.test(text[index]) ? [] : SPELLINGS) {
      const found = matchAt(pattern, text, index);
      if (found === undefined) continue;
      if (sign === "$.1") emit("name", "x");
      else if (sign !== "") emit("sign", sign);
      return found;
    }
    const raised = matchAt(SUPERSCRIPT, text, index);
    if (raised !== undefined) {
      emit("sign", "^");
      if (raised[0] === "⁻") emit("sign", "-");
      const digits = raised.replace(/[⁺⁻]/, "");
      emit(
        "number",
        digits.replace(/./g, (digit) => `${SUPERSCRIPTS.indexOf(digit)}`),
      );
      return raised;
    }
    const name = matchAt(NAME, text, index);
    if (name === undefined) {
      const character = String.fromCodePoint(text.codePointAt(index) ?? 0);
      throw new ParseError(`unexpected character ${describeCharacter(character)}`, position);
    }
    const plain = name.length === 1 ? name : name.normalize("NFKC").replace(/[\\_{}]/g, "");
    if (name[0] === "\\" && !GREEK.test(plain)) {
      throw new ParseError(`the LaTeX command ${name.slice(0, 30)} is not supported`, position);
    }
    emit("name", plain);
    return name;
  };
  for (let index = 0; index < text.length; ) {
    const taken = read(index);
    index += taken.length;
    position += taken.length === 1 ? 1 : taken.replace(/[\ud800-\udbff]/g, "").length;
  }
  emit("end", "");
  return tokens;
}

/** Refuses a name that the parser could not read back as a variable. */
export function checkVariableName(name: string): void {
  if (typeof name !== "string" || !/^[a-zA-Zα-ωΑ-Ω]+\d*$/.test(name)) {
    throw new InputError(
      "the name of a variable is made of letters, and perhaps digits after them",
    );
  }
}
