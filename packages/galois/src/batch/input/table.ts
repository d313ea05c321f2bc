// CSV, TSV and their kin.
import { parse } from "csv-parse/sync";
import type { Column, Task } from "../../cli/job.js";
import { splitOutside, unquoted } from "./cells.js";
import { type CoefficientColumns, coefficientList } from "./coefficient-columns.js";
import { rowTask, type Wanted } from "./columns.js";
import { isBlankOrComment, withoutComment } from "./comments.js";
import { type Line, tooLong } from "./lines.js";
import { cellTask } from "./markers.js";
import type { LineReader } from "./reader.js";
import { type Piece, Unwrapper } from "./wrapping.js";

/** A quote that is still open after this many lines is a mistake, not a cell. */
const MAX_LINES_IN_A_ROW = 100;

const SPREADSHEET_ERROR = /^#(?:N\/A|[A-Z/0]+[!?])(?:$|[\t,;|])/;

export interface Layout {
  readonly delimiter: string;
  readonly names: readonly string[];
  /** The place of the input among the columns. */
  readonly at: number;
  /** Set if the input is spread over several columns, of which `at` is one. */
  readonly coefficients?: CoefficientColumns;
  /** The number of the first line below the header. */
  readonly firstLine: number;
}

/** The cells of a row, or null if it ends inside quotes. */
export function cellsOf(text: string, delimiter: string): string[] | null {
  if (delimiter === " ") return splitOutside(text, " \t").filter(Boolean);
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

/** The LMFDB makes each name of a header a link. */
export const headerName = (cell: string): string =>
  cell.trim().replace(/^'?=HYPERLINK\(".*"\s*[,;]\s*"(.*)"\)$/i, "$1");

/** Turns the lines below a header into tasks. A bad row fails alone. */
export class TableReader implements LineReader {
  /** The names of the columns that pass through. */
  readonly columns: readonly string[];
  private readonly others: readonly number[];
  private open: Line[] = [];

  constructor(
    private readonly layout: Layout,
    private readonly wanted: Wanted,
  ) {
    const inputs = layout.coefficients?.places ?? [layout.at];
    this.others = [...layout.names.keys()].filter((i) => !inputs.includes(i));
    const taken = new Set<string>();
    this.columns = layout.names.flatMap((name, i) => {
      if (!this.others.includes(i)) return [];
      const unique = name === "" || taken.has(name) ? `${name || "column"} ${i + 1}` : name;
      taken.add(unique);
      return [unique];
    });
  }

  get inQuotes(): boolean {
    return this.open.length > 0;
  }

  read(line: Line): Task[] {
    if (line.number < this.layout.firstLine) return this.readTitle(line);
    if (line.text === null)
      return [...this.end(), { line: line.number, input: "", error: tooLong() }];
    if (this.open.length === 0 && this.isComment(line.text)) return [];
    this.open.push(line);
    const text = this.open.length === 1 ? line.text : this.open.map((part) => part.text).join("\n");
    const cells = this.cellsOf(text);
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

  /** Too many cells may be those of a list that has no quotes round it, or of a comment. */
  private cellsOf(text: string): string[] | null {
    const { delimiter, names } = this.layout;
    const cells = cellsOf(text, delimiter);
    if (cells === null || cells.length <= names.length) return cells;
    const outside = splitOutside(withoutComment(text).text, delimiter);
    return outside.length === names.length ? outside.map((cell) => unquoted(cell.trim())) : cells;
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
    if (!isBlankOrComment(text.trim()) || SPREADSHEET_ERROR.test(text)) return false;
    const { delimiter, names, at } = this.layout;
    return (
      at === 0 ||
      /^[-=_|:+\s]+$/.test(text) ||
      /^\s*([#%/\\]+ |$)/.test(text) ||
      cellsOf(text, delimiter)?.length !== names.length
    );
  }

  private tasksOf(line: number, cells: readonly string[]): Task[] {
    const { names, at, coefficients } = this.layout;
    const used = cells.findLastIndex((cell) => cell.trim() !== "") + 1;
    if (used === 0 || names.every((name, i) => i < cells.length && name === headerName(cells[i])))
      return [];
    if (used > names.length) {
      const error = `the row has ${used} cells but the table has ${names.length}: put quotes round a cell that holds ${JSON.stringify(this.layout.delimiter)}`;
      return [{ line, input: "", error }];
    }
    const others = this.columns.map((name, i): Column => [name, cells[this.others[i]] ?? ""]);
    const failure = (error: string): Task[] => [{ line, input: "", columns: others, error }];
    const isShort = cells.length < names.length;
    if (coefficients) {
      // With a cell left out, those of other columns would slide in among the coefficients.
      const { places } = coefficients;
      if (isShort && places[places.length - 1] !== names.length - 1)
        return failure(`the row has ${cells.length} cells but the table has ${names.length}`);
      const bare = cells.map((cell) => withoutComment(cell).text || cell);
      const { input, error } = coefficientList(
        bare,
        coefficients,
        this.layout.delimiter,
        this.wanted,
      );
      return error === undefined ? [rowTask(line, input, others, this.wanted)] : failure(error);
    }
    // Spreadsheets, and --csv, put an apostrophe before text that begins like a formula.
    const input = (cells[at] ?? "").trim().replace(/^'(?=[-+=@][^']*$)/, "");
    if (isShort && input.includes("\t"))
      return failure(
        `the row is split by tabs, and the table by ${JSON.stringify(this.layout.delimiter)}`,
      );
    return [cellTask(line, input, others, this.wanted)];
  }
}

/** The table's reader, with the lines joined where the input of a row was wrapped. */
export function unwrapping(table: TableReader, layout: Layout, wanted: Wanted): LineReader {
  const { delimiter, names, firstLine } = layout;
  const width = (text: string): number =>
    cellsOf(text, delimiter)?.length ?? Number.POSITIVE_INFINITY;
  const unwrapper = new Unwrapper(wanted, {
    head: [],
    apart(first, second) {
      const cells = width(first);
      return cells - 1 !== layout.at || cells + width(second) - 1 > names.length;
    },
  });
  function isFull(text: string): boolean {
    let at = -1;
    for (let i = 1; i < names.length; i++) {
      at = text.indexOf(delimiter, at + 1);
      if (at < 0) return false;
    }
    return true;
  }
  function tasksOf(piece: Piece | undefined): Task[] {
    if (piece?.error === undefined) return piece ? table.read(piece) : [];
    return [{ line: piece.number, input: "", error: piece.error }];
  }
  const flush = (): Task[] => tasksOf(unwrapper.flush());
  return {
    get waiting() {
      return unwrapper.state;
    },
    flush,
    end: () => [...flush(), ...table.end()],
    read(line) {
      const { number, text } = line;
      const isPlain = text !== null && !text.includes('"') && !isBlankOrComment(text.trim());
      if (isPlain && number >= firstLine && !table.inQuotes)
        return tasksOf(unwrapper.read({ number, text, plain: isFull(text) }));
      return [...flush(), ...table.read(line)];
    },
  };
}
