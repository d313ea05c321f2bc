// What a piece of a line looks like, short of parsing it.

export const NUMBER = /^[-+−]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+|\/\d+)?$/;
/** The names of two letters or more that a formula may hold. */
const FORMULA_WORDS =
  /\\[a-zA-Z]+|Mod|Zmod[np]ZObj|alpha|beta|gamma|delta|epsilon|zeta|theta|eta|kappa|lambda|rho|sigma|tau|[pc]hi|psi|omega/g;
const POWER = /[\p{L})]\s?(?:\^|\*\*|[²³⁴-⁹¹])|\$\.1/u;

/** A piece of text for a message. */
export const shown = (text: string): string =>
  JSON.stringify(text.length > 40 ? `${text.slice(0, 18)} … ${text.slice(-18)}` : text);

/** How many more brackets the text opens than it closes. */
export function depthOf(text: string): number {
  let depth = 0;
  for (const character of text) {
    if ("([{<".includes(character)) depth++;
    else if (")]}>".includes(character)) depth--;
  }
  return depth;
}

/** Splits at the delimiters that stand outside brackets and quotes. */
export function splitOutside(text: string, delimiters: string): string[] {
  const cells: string[] = [];
  let [start, depth, quoted] = [0, 0, false];
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === "\\") i++;
    else if (character === '"') quoted = !quoted;
    else if (quoted) continue;
    else if ("([{".includes(character)) depth++;
    else if (")]}".includes(character)) depth = Math.max(0, depth - 1);
    else if (depth === 0 && delimiters.includes(character)) {
      cells.push(text.slice(start, i));
      start = i + 1;
    }
  }
  cells.push(text.slice(start));
  return cells;
}

export function unquoted(cell: string): string {
  const mark = cell[0];
  const isQuoted = "\"'`".includes(mark) && cell.indexOf(mark, 1) === cell.length - 1;
  return isQuoted && cell.length > 1 ? cell.slice(1, -1).trim() : cell;
}

/** The entries of a list of two numbers or more, with or without brackets. Else null. */
export function numbersIn(text: string): string[] | null {
  if (/[^-+−\d\s.,;|/eE[\](){}"]/.test(text)) return null;
  const list = text.endsWith(";") ? text.slice(0, -1) : text;
  const inside = /^(?:\[.*\]|\(.*\)|\{.*\})$/s.test(list) ? list.slice(1, -1).trim() : list;
  const delimiter = [..."\t;|,"].find((mark) => inside.includes(mark));
  // A tab after a comma is only space.
  const cells = inside.split(inside.includes(",\t") ? "," : (delimiter ?? /\s+/));
  const entries = cells.map((cell) => unquoted(cell.trim()));
  while (entries.at(-1) === "") entries.pop();
  return entries.length > 1 && entries.every((entry) => NUMBER.test(entry)) ? entries : null;
}

/** Whether the text holds a word, and so is more than a formula. */
export const hasWord = (text: string): boolean =>
  /[a-zA-ZÀ-ÖØ-öø-ÿ]{3}|[A-Z][A-Z\d]|\d[T:]\d|[А-я\u3040-\u9fff]/.test(
    text.replace(FORMULA_WORDS, "x"),
  );

/** 3 for a plain formula with a power, 2 for a lesser one, 1 for one among words, else 0. */
export function formulaRank(cell: string): number {
  if (!/\p{L}|\$\.1/u.test(cell) || NUMBER.test(cell)) return 0;
  const hasPower = POWER.test(cell);
  if (hasWord(cell)) return hasPower && /[-+−]/.test(cell) ? 1 : 0;
  if (hasPower) return /^[A-Z]\(\d+\)\^\d+$/.test(cell) ? 0 : 3;
  return /[-+−]/.test(cell) && /[xyzXt]/.test(cell) ? 2 : 0;
}

export const looksLikeGroup = (cell: string): boolean =>
  /^(?:[[<(\s]*\(\s*\d|\d+T\d|t\d+n\d|(?:[SACDVQFMJ]|SD|Sz|PSU|PSp)_?[({]?\d|[PA][SGΓ]L|[SGΓ]L\(|\w*Group\s*[(<]|Sym|Alt)/.test(
    cell,
  );

/** The degrees of a formula's terms in its main variable; null if they cannot be seen at once. */
export function termDegrees(formula: string, variable: string): number[] | null {
  const plain = formula
    .replace(/[⁰¹²³⁴-⁹]+/g, (digits) => `^${digits.normalize("NFKC")}`)
    .replace(/\*\*/g, "^")
    .replace(/\^\{(\d+)\}/g, "^$1")
    .replaceAll(variable, "§");
  if (depthOf(plain) !== 0) return null;
  const degrees: number[] = [];
  for (const term of splitOutside(plain, "+-−")) {
    const [before, after, more] = term.split("§");
    if (more !== undefined || depthOf(before) !== 0) return null;
    if (after !== undefined) degrees.push(Number(/^\s*\^\s*(\d+)/.exec(after)?.[1] ?? 1));
    else if (term.trim() !== "") degrees.push(0);
  }
  return degrees;
}

/** The variable of a formula: x if it is there, and else the first name that has a power. */
export const mainVariable = (formula: string): string | undefined =>
  (/\$\.1|(?<![a-wyz])x(?:_?\d+)?/.exec(formula) ??
    /\p{L}{1,7}(?:_?\d{1,9})?(?=\^|\*\*|[²³⁴-⁹¹])/u.exec(formula) ??
    /\p{L}/u.exec(formula))?.[0];
