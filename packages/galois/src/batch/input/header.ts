// Finds the header of a table among the first lines of a file, and in it the input's column.
import { UsageError } from "../../cli/command.js";
import { formulaRank, NUMBER, numbersIn, splitOutside, unquoted } from "./cells.js";
import { coefficientColumns, columnRange } from "./coefficient-columns.js";
import { columnNumber, matchingColumns, type Wanted, whichColumn } from "./columns.js";
import { isBlankOrComment, withoutComment } from "./comments.js";
import type { Line } from "./lines.js";
import { candidates } from "./loose-row.js";
import { cellsOf, headerName, type Layout } from "./table.js";

const DELIMITERS = ["\t", ";", ",", "|"];
/** How many lines may stand above the header, beside comments. */
export const MAX_PREAMBLE = 50;

interface Split {
  readonly line: Line;
  readonly delimiter: string;
  readonly names: string[];
}

/** The ways to read a line as a row, the one with most cells first. */
function splitsOf(line: Line, delimiters = DELIMITERS): Split[] {
  const text = (line.text ?? "").replace(/^\uFEFF/, "");
  return delimiters
    .map((delimiter) => ({
      line,
      delimiter,
      names: (cellsOf(text, delimiter) ?? []).map(headerName),
    }))
    .sort((a, b) => b.names.length - a.names.length);
}

const isWord = (cell: string): boolean => /^\p{L}[\p{L}\p{Pc} .-]*\p{L}\.?$/u.test(cell);
const filled = ({ names }: Split): number => names.filter((name) => name !== "").length;

function holdsInput({ line, delimiter }: Split): boolean {
  const { text } = withoutComment(line.text ?? "");
  const cells = [text, ...splitOutside(text, delimiter)].map((cell) => unquoted(cell.trim()));
  return cells.some((cell) => numbersIn(cell) || (formulaRank(cell) === 3 && /[-+−]/.test(cell)));
}

/** A column by its number: the table starts at the first row that has it, header or not. */
function numberedLayout(head: readonly Line[], at: number): Layout | undefined {
  const rows = head
    .map((line) => splitsOf(line))
    .map((splits) => {
      const wide = splits.filter(({ names }) => names.length > Math.max(1, at));
      // Inputs hold commas more often than tabs or semicolons.
      return wide.find(({ delimiter }) => delimiter !== ",") ?? wide[0] ?? splits[0];
    });
  const first = rows.find(({ names }) => names[at]);
  if (!first) return undefined;
  const { line, delimiter } = first;
  const outside = splitOutside(line.text ?? "", delimiter);
  const names = outside.length < first.names.length ? outside : first.names;
  if (names.length <= at) return undefined;
  if (isWord(names[at])) return { delimiter, names, at, firstLine: line.number + 1 };
  return { delimiter, names: names.map(() => ""), at, firstLine: line.number };
}

/** Finds a table's header among the first lines of a file. Undefined if there is no table. */
export function findLayout(lines: readonly Line[], wanted: Wanted): Layout | undefined {
  const head = lines.filter(({ text }) => text !== null && text.length < 1e5);
  // A header may begin with a column named "#", but a comment that names the input is no header.
  const isComment = ({ text }: Line): boolean =>
    isBlankOrComment(text?.trim() ?? "") && !/^\W?#[,;\t|]/.test(text ?? "");
  const rows = head.filter((line) => !isComment(line));
  const headers = rows
    .map((line) => splitsOf(line))
    .flatMap((splits) => {
      const split = splits.find(({ names }) => matchingColumns(names, wanted).length > 0);
      // In a row such as "f, x^2 - 2", the name is a label.
      if (split && holdsInput(split)) return [];
      // A lone "f" is a polynomial.
      return split && (split.names.length > 1 || split.names[0].length > 1) ? [split] : [];
    });
  // A title can be the word "Polynomials" too, and then the header is the fuller row.
  const header = headers.find((split) => filled(split) > 1) ?? headers[0];
  if (header) {
    const { line, delimiter, names } = header;
    const [at, another] = matchingColumns(names, wanted);
    if (another !== undefined) throw new UsageError(whichColumn(names, wanted));
    return { delimiter, names, at, firstLine: line.number + 1 };
  }
  const at = columnNumber(wanted);
  if (at !== undefined) return numberedLayout(rows, at);
  if (wanted.spec.notation !== "polynomial") return undefined;
  if (wanted.column !== undefined) return rangeLayout(rows, wanted);
  // Programs that write a table of numbers often put its header in a comment.
  const comment = head.findLast(
    (line) => line.number < (rows[0]?.number ?? 0) && line.text?.trim(),
  );
  const commented = comment && {
    ...comment,
    text: (comment.text ?? "").replace(/^\W?[#%/\\]+/, ""),
  };
  for (const line of [...rows.slice(0, 5), ...(commented ? [commented] : [])]) {
    const layout = layoutByContents(line, rows, wanted, line === commented);
    if (layout) return layout;
  }
  return undefined;
}

const cellsBelow = (rows: readonly Line[], { line, delimiter }: Split): string[][] =>
  rows
    .filter(({ number }) => number > line.number)
    .map(({ text }) => (cellsOf(text ?? "", delimiter) ?? []).map((cell) => cell.trim()));

const widestSplit = (line: Line): Split => {
  const [split] = splitsOf(line);
  return split.names.length > 1 ? split : splitsOf(line, [" "])[0];
};

/** A header with no known name, above one column of formulas or above columns of coefficients. */
function layoutByContents(
  line: Line,
  rows: readonly Line[],
  wanted: Wanted,
  inComment: boolean,
): Layout | undefined {
  const split = widestSplit(line);
  const { delimiter, names } = split;
  const below = cellsBelow(rows, split).filter((cells) => cells.some(Boolean));
  if (names.length < 2 || !below.some((cells) => cells.length === names.length)) return undefined;
  const layout = { delimiter, names, firstLine: line.number + 1 };
  const holding = [...names.keys()].filter((i) =>
    below.some((cells) => formulaRank(cells[i] ?? "") === 3),
  );
  if (holding.length === 0) {
    const coefficients = coefficientColumns(names, below, wanted);
    return coefficients && { ...layout, at: coefficients.places[0], coefficients };
  }
  const isHeader =
    names.every(
      (name) => !/[\d^]/.test(name[0] ?? "") && formulaRank(name) === 0 && !numbersIn(name),
    ) && /^(?![xyz]$)\p{L}[\p{L}\d _.]*(?:\([a-z]\))?$/u.test(names[holding[0]]);
  return isHeader && holding.length === 1 && delimiter !== " " && !inComment
    ? { ...layout, at: holding[0] }
    : undefined;
}

/** The columns of `--column 2-5`, with or without a header. */
function rangeLayout(rows: readonly Line[], wanted: Wanted): Layout | undefined {
  const coefficients = columnRange(wanted);
  if (!coefficients) return undefined;
  const { places } = coefficients;
  const first = rows.map(widestSplit).find(({ names }) => names.length > Math.max(...places));
  if (!first) return undefined;
  const { line, delimiter, names } = first;
  const layout = { delimiter, at: places[0], coefficients };
  return places.some((place) => /^\p{L}/u.test(names[place])) &&
    places.every((place) => names[place] === "1" || !NUMBER.test(names[place]))
    ? { ...layout, names, firstLine: line.number + 1 }
    : { ...layout, names: names.map(() => ""), firstLine: line.number };
}

/** The header of a file with one column. A lone "f" is one only above something else. */
export function loneHeader(lines: readonly Line[], wanted: Wanted): Line | undefined {
  const rows = lines.filter(({ text }) => !isBlankOrComment(text?.trim() ?? "…"));
  return rows.find(({ text }, i) => {
    const name = headerName(
      splitsOf({ number: 0, text: (text ?? "").slice(0, 500) }, ["\t"])[0].names.join("\t"),
    ).trim();
    if (/^[fghp](?:\([a-z]\))?$/i.test(name) && wanted.spec.notation === "polynomial")
      return (
        rows.length > i + 1 && rows.slice(0, i).every((row) => formulaRank(row.text ?? "") === 0)
      );
    return matchingColumns([name], wanted).length > 0;
  });
}

/** The names in what looks like the header of a table, though no name in it is known. */
export function strangeHeader(lines: readonly Line[], wanted: Wanted): string[] | undefined {
  const rows = lines.filter(({ text }) => !isBlankOrComment(text?.trim() ?? "")).slice(0, 5);
  return rows.map(widestSplit).find((split, i) => {
    const { names, delimiter } = split;
    const [next = []] = cellsBelow(rows.slice(i + 1, i + 2), split);
    if (names.length < 2 || next.length !== names.length) return false;
    // Numbers under names are not known to be coefficients.
    if (
      names.every((name) => /^\p{L}/u.test(name) && formulaRank(name) === 0) &&
      next.every((cell) => NUMBER.test(cell))
    )
      return delimiter !== " " || names.some((name) => name.length === 1);
    const isRow = wanted.spec.notation && candidates(names, wanted).length > 0;
    return (
      delimiter !== " " && !isRow && names.filter(isWord).length > Math.max(1, names.length / 2)
    );
  })?.names;
}
