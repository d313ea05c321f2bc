// Elements that name their own field: PARI's Mod(3, 7) and Mod(a, a^2 + 1), and GAP's Z(7)^2.
import { ParseError } from "../errors.js";
import type { FunctionField } from "../fields/function-field.js";
import { conwayPolynomial } from "../finite-fields/conway-field.js";
import type { FiniteField } from "../finite-fields/prime-field.js";
import { asPrimePower } from "../integers/primes.js";
import { ringPower } from "../rings/power.js";
import type { Field } from "../rings/ring.js";
import { parseElement } from "../text/evaluate.js";
import { PARSER_LIMITS } from "../text/limits.js";
import { variablesIn } from "../text/statement.js";
import { quote } from "../text/syntax.js";
import { checkText, joinBrokenLines } from "../text/tokens.js";

/** GAP writes Z(q) up to here, and this is as far as our fields stand on Conway's polynomials. */
const MAX_CONWAY_ORDER = 2n ** 16n;
const CALL =
  /(?<![a-zA-Z])(?:(?:Mod|ZmodpZObj|ZmodnZObj)\s*\(|Z\(\s*(\d{1,9})\s*(?:[,^]\s*(\d{1,2})\s*)?\)(?:\^(\d{1,9})(?![\d.]|\s*(?:\^|\*\*)))?)/g;

interface Span {
  readonly start: number;
  readonly end: number;
}

/** `Mod(value, modulus)`. The span runs from its comma to its closing bracket. */
interface Residue extends Span {
  readonly call: Span;
  readonly modulus: string;
}

/** `Z(prime^degree)^exponent`. */
interface Power extends Span {
  readonly prime: bigint;
  readonly degree: number;
  readonly exponent: number;
}

function residueAt(text: string, call: Span): Residue {
  let comma = -1;
  for (let i = call.end, depth = 0; i < text.length && depth < PARSER_LIMITS.nesting; i++) {
    if (text[i] === "," && depth === 0 && comma < 0) comma = i;
    if (text[i] === "(") depth++;
    if (text[i] !== ")" || depth-- > 0) continue;
    if (comma < 0) break;
    return { start: comma, end: i, call, modulus: text.slice(comma + 1, i).trim() };
  }
  throw new ParseError("expected a value and a modulus, as in Mod(3, 7),", call.start + 1);
}

function powerOf(match: RegExpExecArray): Power {
  const [written, base, degree = "1", exponent = "1"] = match;
  const order = BigInt(base) ** BigInt(degree);
  const power = order <= MAX_CONWAY_ORDER ? asPrimePower(order) : null;
  const start = match.index;
  if (power === null)
    throw new ParseError(`${quote(written)} needs a power of a prime, up to 2^16,`, start + 1);
  const end = start + written.length;
  return { start, end, prime: power.prime, degree: power.exponent, exponent: Number(exponent) };
}

function elementsIn(text: string): (Residue | Power)[] {
  // Where Z also stands without a bracket, it is a variable.
  const zIsVariable = /(?<![a-zA-Z])Z(?![a-zA-Z(])/.test(text);
  return [...text.matchAll(CALL)].flatMap((match): (Residue | Power)[] => {
    if (match[1] !== undefined) return zIsVariable ? [] : [powerOf(match)];
    return [residueAt(text, { start: match.index, end: match.index + match[0].length })];
  });
}

/** The text with each element as a plain formula, padded so that positions mostly stay. */
function rewrite(text: string, found: readonly (Residue | Power)[], value: (z: Power) => string) {
  const edits = found.flatMap((element): (readonly [Span, string])[] =>
    "call" in element
      ? [
          [element.call, "("],
          [element, ""],
        ]
      : [[element, `(${value(element)})`]],
  );
  let [result, at] = ["", 0];
  for (const [{ start, end }, plain] of edits.sort(([a], [b]) => a.start - b.start)) {
    if (start < at) continue;
    result += text.slice(at, start) + plain.padStart(end - start);
    at = end;
  }
  return result + text.slice(at);
}

const mayHoldElements = (text: string): boolean => /Mod|Z[(m]|\\\r?\n/.test(text);
const isInteger = (text: string): boolean => /^\d{1,400}$/.test(text);

/** The field that a text's elements name, and the text's other variables. Null if it has none. */
export function impliedField(written: string): { name: string; variables: string[] } | null {
  if (!mayHoldElements(written)) return null;
  checkText(written);
  const text = joinBrokenLines(written);
  const found = elementsIn(text);
  if (found.length === 0) return null;
  let [prime, degree]: [bigint | undefined, number] = [undefined, 1];
  let quotient: Residue | undefined;
  for (const element of found) {
    if (!("call" in element)) {
      prime ??= element.prime;
      for (const step = degree; degree % element.degree !== 0; ) degree += step;
    } else if (isInteger(element.modulus)) {
      if (prime === undefined && asPrimePower(BigInt(element.modulus))?.exponent !== 1) {
        const cause = `the integers modulo ${quote(element.modulus)} are not a field,`;
        throw new ParseError(cause, element.call.start + 1);
      }
      prime ??= BigInt(element.modulus);
    } else quotient ??= element;
  }
  const ground = prime === undefined ? "Q" : `GF(${prime ** BigInt(degree)})`;
  const variables = variablesIn(rewrite(text, found, () => "1"));
  if (!quotient) return { name: ground, variables };
  const modulus = rewrite(quotient.modulus, elementsIn(quotient.modulus), () => "1").trim();
  const [generator = "a"] = variablesIn(modulus);
  return {
    name: `${ground}[${generator}]/(${modulus})`,
    variables: variables.filter((name) => name !== generator),
  };
}

/** Z(p^d) is a root of Conway's polynomial, and the norm of Z(p^n) for each multiple n of d. */
function conwayRoot<T>(field: Field<T>, { prime, degree, start }: Power): T {
  const p = Number(prime);
  if (degree === 1) return field.fromInteger(BigInt(p - conwayPolynomial(p, 1)[0]));
  const constants = ((field as unknown as FunctionField).constants ?? field) as FiniteField;
  const [name] = constants.symbols?.keys() ?? [];
  const generator = field.symbols?.get(name);
  if (
    generator === undefined ||
    constants.degree % degree !== 0 ||
    constants.order > MAX_CONWAY_ORDER ||
    `${constants.modulus}` !== `${conwayPolynomial(p, constants.degree)}`
  ) {
    const cause = `Z(${p}^${degree}) needs the field GF(${p ** degree}), or a GF(q) above it with q up to 2^16,`;
    throw new ParseError(cause, start + 1);
  }
  return ringPower(field, generator, (Number(constants.order) - 1) / (p ** degree - 1));
}

/** The text with such elements as plain formulas over `field`. Throws if one lies elsewhere. */
export function withPlainElements<T>(written: string, field: Field<T>): string {
  checkText(written);
  if (!mayHoldElements(written)) return written;
  const text = joinBrokenLines(written);
  const found = elementsIn(text).filter((z) => "call" in z || !field.symbols?.has("Z"));
  const holds = new Map<string, boolean>();
  const vanishes = (modulus: string): boolean => {
    if (isInteger(modulus)) return BigInt(modulus) === field.characteristic && modulus !== "0";
    const plain = withPlainElements(modulus, field);
    const names = variablesIn(plain);
    const known = names.length > 0 && names.every((name) => field.symbols?.has(name));
    return known && field.isZero(parseElement(plain, field));
  };
  for (const element of found) {
    const modulus = "call" in element ? element.modulus : `${element.prime}`;
    if (!holds.has(modulus)) holds.set(modulus, vanishes(modulus));
    if (holds.get(modulus)) continue;
    const { start } = "call" in element ? element.call : element;
    throw new ParseError(`an element modulo ${quote(modulus)} is not in the field,`, start + 1);
  }
  const roots = new Map<number, T>();
  return rewrite(text, found, (z) => {
    const root = roots.get(z.degree) ?? conwayRoot(field, z);
    roots.set(z.degree, root);
    return field.format(ringPower(field, root, z.exponent));
  });
}
