// CSV, TSV and their kin.
import { parse } from "csv-parse/sync";
import { UsageError } from "../../cli/command.js";
import type { Column, Task } from "../../cli/job.js";
import { isBlankOrComment, matchingColumns, rowTask, type Wanted, whichColumn } from "./columns.js";
import { type Line, tooLong } from "./lines.js";

const DELIMITERS = ["\t", ";", ",", "|"];
/** A quote that is still open after this many lines is a mistake, not a cell. */
const MAX_LINES_IN_A_ROW = 100;
/** How many lines may stand above the header. */
export const MAX_PREAMBLE = 50;

export interface Layout {
  readonly delimiter: string;
  readonly names: readonly string[];
  /** The place of the input among the columns. */
  readonly at: number;
  /** The number of the first line below the header. */
  readonly firstLine: number;
}

/** The cells of a row, or null if it ends inside quotes. */
export function cellsOf(text: string, delimiter: string): string[] | null {
  if (!text.includes('"')) return text.split(delimiter);
  const options = { delimiter, relax_quotes: true, record_delimiter: "\r" };
  try {
    return parse(text, { ...options, trim: true })[0];
  } catch (error) {
    return (error as { code?: string }).code === "CSV_QUOTE_NOT_CLOSED"
      ? null
      : text.split(delimiter);
  }
}

interface Split {
  readonly line: Line;
  readonly delimiter: string;
  readonly names: string[];
}

/** The ways to read a line as a row, the one with most cells first. */
function splitsOf(line: Line): Split[] {
  const text = (line.text ?? "").replace(/^\uFEFF/, "");
  return DELIMITERS.map((delimiter) => ({
    line,
    delimiter,
    names: (cellsOf(text, delimiter) ?? []).map((name) => name.trim()),
  })).sort((a, b) => b.names.length - a.names.length);
}

const isWord = (cell: string): boolean => /^\p{L}[\p{L}\p{Pc} .-]*\p{L}\.?$/u.test(cell);
const filled = ({ names }: Split): number => names.filter((name) => name !== "").length;

/** A column by its number: the table starts at the first row that has it, header or not. */
function numberedLayout(head: readonly Line[], at: number): Layout | undefined {
  const rows = head.map(splitsOf).map((splits) => {
    const wide = splits.filter(({ names }) => names.length > Math.max(1, at));
    // Inputs hold commas more often than tabs or semicolons.
    return wide.find(({ delimiter }) => delimiter !== ",") ?? wide[0] ?? splits[0];
  });
  const first = rows.find(({ names }) => names[at]);
  if (!first) return undefined;
  const { line, delimiter, names } = first;
  if (isWord(names[at])) return { delimiter, names, at, firstLine: line.number + 1 };
  return { delimiter, names: names.map(() => ""), at, firstLine: line.number };
}

/** Finds a table's header among the first lines of a file. Undefined if there is no table. */
export function findLayout(lines: readonly Line[], wanted: Wanted): Layout | undefined {
  const head = lines
    .slice(0, MAX_PREAMBLE)
    .filter(({ text }) => text !== null && text.length < 1e5);
  // A header may begin with a column named "#", but a comment that names the input is no header.
  const isComment = ({ text }: Line): boolean =>
    isBlankOrComment(text?.trim() ?? "") && !/^\W?#[,;\t|]/.test(text ?? "");
  const rows = head.filter((line) => !isComment(line));
  const headers = rows.map(splitsOf).flatMap((splits) => {
    const split = splits.find(({ names }) => matchingColumns(names, wanted).length > 0);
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
  if (/^[1-9]\d*$/.test(wanted.column ?? ""))
    return numberedLayout(rows, Number(wanted.column) - 1);
  return undefined;
}

/** The names in what looks like the header of a table, though no name in it is known. */
export function strangeHeader(lines: readonly Line[]): string[] | undefined {
  const rows = lines
    .filter(({ text }) => !isBlankOrComment(text?.trim() ?? ""))
    .slice(0, 5)
    .map((line) => splitsOf(line)[0]);
  return rows.find(
    ({ names, delimiter }, i) =>
      names.filter(isWord).length > Math.max(1, names.length / 2) &&
      cellsOf(rows[i + 1]?.line.text ?? "", delimiter)?.length === names.length,
  )?.names;
}

/** Turns the lines below a header into tasks. A bad row fails alone. */
export class TableReader {
  /** The names of the columns that pass through. */
  readonly columns: readonly string[];
  private open: Line[] = [];

  constructor(
    private readonly layout: Layout,
    private readonly wanted: Wanted,
  ) {
    const taken = new Set<string>();
    this.columns = layout.names.flatMap((name, i) => {
      if (i === layout.at) return [];
      const unique = name === "" || taken.has(name) ? `${name || "column"} ${i + 1}` : name;
      taken.add(unique);
      return [unique];
    });
  }

  read(line: Line): Task[] {
    if (line.number < this.layout.firstLine) return this.readTitle(line);
    if (line.text === null)
      return [...this.end(), { line: line.number, input: "", error: tooLong() }];
    if (this.open.length === 0 && this.isComment(line.text)) return [];
    this.open.push(line);
    const text = this.open.map((part) => part.text).join("\n");
    const cells = cellsOf(text, this.layout.delimiter);
    // Two stray quotes can swallow the rows between them, and then the cells seldom add up.
    const fits =
      this.open.length === 1 ||
      (cells?.length === this.layout.names.length && !this.swallowedRow());
    if (cells === null ? this.open.length >= MAX_LINES_IN_A_ROW : !fits)
      return this.dropOpenQuote();
    if (cells === null) return [];
    const [{ number }] = this.open;
    this.open = [];
    return this.tasksOf(number, cells);
  }

  end(): Task[] {
    const tasks: Task[] = [];
    while (this.open.length > 0) tasks.push(...this.dropOpenQuote());
    return tasks;
  }

  /** A title is passed over, but what looks like an input is not dropped in silence. */
  private readTitle({ number, text }: Line): Task[] {
    const { delimiter, at, firstLine } = this.layout;
    if (number === firstLine - 1 || isBlankOrComment(text?.trim() ?? "")) return [];
    const cell = cellsOf(text ?? "", delimiter)?.[at] ?? text ?? "";
    if (/\p{L}{3}/u.test(cell) || !/[\^*[(]|\dT\d/.test(cell)) return [];
    return [
      { line: number, input: "", error: `this stands above the header, line ${firstLine - 1}` },
    ];
  }

  /** Whether the quote that ended a cell of several lines is really the start of another cell. */
  private swallowedRow(): boolean {
    const last = this.open[this.open.length - 1].text ?? "";
    const unescaped = last.replaceAll('""', "");
    const after = unescaped.slice(unescaped.indexOf('"') + 1).replace(/^ +/, "");
    return after !== "" && !after.startsWith(this.layout.delimiter);
  }

  private dropOpenQuote(): Task[] {
    const [first, ...rest] = this.open;
    this.open = [];
    const failure = { line: first.number, input: "", error: "a quote is not closed" };
    return [failure, ...rest.flatMap((line) => this.read(line))];
  }

  /** A row may begin with an entry such as "#12". */
  private isComment(text: string): boolean {
    if (!isBlankOrComment(text.trim())) return false;
    const { delimiter, names, at } = this.layout;
    return (
      at === 0 ||
      /^\s*([#%/\\]+ |$)/.test(text) ||
      cellsOf(text, delimiter)?.length !== names.length
    );
  }

  private tasksOf(line: number, cells: readonly string[]): Task[] {
    const { names, at } = this.layout;
    const used = cells.findLastIndex((cell) => cell.trim() !== "") + 1;
    if (used === 0 || names.every((name, i) => name === cells[i]?.trim())) return [];
    if (used > names.length) {
      const error = `the row has ${used} cells but the table has ${names.length}: put quotes round a cell that holds ${JSON.stringify(this.layout.delimiter)}`;
      return [{ line, input: "", error }];
    }
    const others = this.columns.map((name, i): Column => [name, cells[i < at ? i : i + 1] ?? ""]);
    // Spreadsheets, and --csv, put an apostrophe before text that begins like a formula.
    const input = (cells[at] ?? "").trim().replace(/^'(?=[-+=@])/, "");
    return [rowTask(line, input, others, this.wanted)];
  }
}
