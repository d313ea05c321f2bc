import { zTrim } from "../integer-polynomials/arithmetic.js";
import { PARSER_LIMITS } from "./limits.js";

// The letter e is left to the full parser, since `2e-1` may be a number.
const TERM = / *(?:([+-]) *)?(?:(\d+)(?:\*?([a-df-zA-DF-Z]))?|([a-df-zA-DF-Z]))(?:\^(\d+))? */y;

/**
 * Reads the form in which programs print, such as `3*x^2 - x + 5`, without building a tree. It
 * gives null for any other text, valid or not. Batches of easy inputs spend much of their time here.
 */
export function readExpandedForm(
  text: string,
): { coefficients: bigint[]; variable: string } | null {
  if (text.length > PARSER_LIMITS.tokens) return null;
  const coefficients: bigint[] = [];
  let variable: string | undefined;
  TERM.lastIndex = 0;
  while (TERM.lastIndex < text.length) {
    const term = TERM.exec(text);
    if (term === null || (term[1] === undefined && term.index > 0)) return null;
    const name: string | undefined = term[3] ?? term[4];
    variable ??= name;
    if (name === undefined ? term[5] !== undefined : name !== variable) return null;
    const degree = name === undefined ? 0 : Number(term[5] ?? 1);
    if (degree > PARSER_LIMITS.degree) return null;
    while (coefficients.length <= degree) coefficients.push(0n);
    const size = term[2] === undefined ? 1n : BigInt(term[2]);
    coefficients[degree] += term[1] === "-" ? -size : size;
  }
  return variable === undefined ? null : { coefficients: zTrim(coefficients), variable };
}
