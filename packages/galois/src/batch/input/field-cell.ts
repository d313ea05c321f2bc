// Whether a cell names a base field. One that looks like a field is never passed over: it goes to
// the parser of fields, which reads it or says why not.
import type { Column } from "../../cli/job.js";
import { shown } from "./cells.js";

const FIELD_HEADER = /^[\s*`$]*(?:(?:(?:base|ground)[ _-]*)?field|over|base[ _-]*ring)[\s*`$:]*$/i;
/** Names that may head a column of fields, or of anything else. */
const VAGUE_HEADER = /^(?:column \d+|k|base|ring|domain)$/i;
const RATIONALS = /^(?:QQ?|Rationals(?:\(\))?|Rational ?Field(?:\(\))?)$/i;
/** These are nothing but fields, wherever they stand. */
const SURE =
  /^(?:(?:QQ?|GF|FF?|CC?|RR?|Qp) ?[[(]\s*(?:\p{L}|\\)|GF ?[[(_]?\{?\d|FF?_|Q_[{p\d]|ZZ? ?\/|(?:Finite|Galois|Number|Cyclotomic|Quadratic|Function) ?Field\b)/iu;
/** These are fields in a column of that name, and may be groups or labels elsewhere. */
const LIKELY =
  /^(?:(?:QQ?|GF|FF?|Qp|Fp|Fq|ZZ?|CF|NF|Rationals) ?(?:[[(_{^<]|\d)|(?:GF|Qp|Fp|Fq|RR?|CC?|QQbar|Qbar|reals?|complex(?:es)?)$|[A-Z]{1,2} ?[[(]|(?:mod|char\w*) ?\d|[pq] ?= ?\d)/i;

const undressed = (cell: string): string =>
  cell
    .slice(0, 200)
    .normalize("NFKC")
    .replace(/\$|\\(?:math\w\w|operatorname|text) ?\{?(\w+)\}?|^\\/g, "$1")
    .replace(/^\\/, "");

export const isRationals = (cell: string): boolean => RATIONALS.test(undressed(cell));

export interface FieldCell {
  readonly field?: string;
  readonly error?: string;
}

const twoReadings = (cell: string, field: string): FieldCell => ({
  error: `${shown(cell)} is the base field, or only a label: write ${field} there, or give --field`,
});

/** What a cell says of the base field. `headed` says that its column is named so. */
export function fieldOfCell(cell: string, headed: boolean): FieldCell | undefined {
  if (headed && cell === "Q") return { field: cell };
  const [, word, rest = cell] = /^\(?(over|mod(?:ulo)?)\s+(.*)/s.exec(cell) ?? [];
  const named = word && cell[0] === "(" ? rest.replace(/\)$/, "") : rest;
  if (word) return { field: word === "over" ? named : `Z/${named}` };
  const plain = undressed(cell);
  if (SURE.test(plain)) return { field: cell };
  const order = /^F?(\d{1,9})$/.exec(plain)?.[1];
  const isOrder = order !== undefined && isPrimePower(Number(order));
  if (!headed) return isOrder && plain[0] === "F" ? twoReadings(cell, `GF(${order})`) : undefined;
  if (RATIONALS.test(plain) || LIKELY.test(plain)) return { field: cell };
  return isOrder ? twoReadings(cell, `GF(${order})`) : undefined;
}

/** What a row's other cells say of the base field; those of unnamed columns too, if `anywhere`. */
export function fieldOfRow(columns: readonly Column[], anywhere: boolean): FieldCell | undefined {
  let headed: string | undefined;
  let found: FieldCell | undefined;
  for (const [header, cell] of columns) {
    // Beside a base field, a column "field" is about the field that the polynomial defines.
    if (FIELD_HEADER.test(header))
      headed = headed === undefined || header.toLowerCase() !== "field" ? cell : headed;
    else if (anywhere && VAGUE_HEADER.test(header)) found ??= fieldOfCell(cell.trim(), false);
  }
  return headed === undefined ? found : fieldOfCell(headed.trim(), true);
}

function isPrimePower(n: number): boolean {
  let p = 2;
  while (p * p <= n && n % p !== 0) p++;
  if (p * p > n) return n > 1;
  let rest = n;
  while (rest % p === 0) rest /= p;
  return rest === 1;
}

const DECLARATIONS = [
  /^[\w, ]+(?:\.?<\w+>)?\s*:?=\s*(?:PolynomialRing|polynomial_ring|polygen|Indeterminate|X)\(\s*(.+?)\s*(?:,\s*(?:["':]\w+["']?|\d))?\s*\)\s*;*$/,
  /^\w+\.<\w+>\s*=\s*(.+?)\[\]\s*;*$/,
];

/** The ring of coefficients, if the line declares a ring of polynomials in a system's language. */
export function declaredRing(line: string): string | undefined {
  if (line.length > 200 || !line.includes("=")) return undefined;
  const ring = DECLARATIONS.map((pattern) => pattern.exec(line)?.[1]).find(Boolean);
  return ring && /^(?:ZZ|Integers(?:\(\))?|IntegerRing\(\))$/.test(ring) ? "QQ" : ring;
}
