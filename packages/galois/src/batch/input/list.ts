// A file with no header: an input a line, as people type them and as programs print them.
import type { Task } from "../../cli/job.js";
import {
  formulaRank,
  hasWord,
  looksLikeGroup,
  numbersIn,
  splitOutside,
  unquoted,
} from "./cells.js";
import { matchingColumns, rowTask, type Wanted, withField } from "./columns.js";
import { isBlankOrComment, withoutComment } from "./comments.js";
import { declaredRing } from "./field-cell.js";
import { jsonLineTask, looksLikeJson } from "./json.js";
import { type Line, tooLong } from "./lines.js";
import { declaredNames, Listing, listingOpening } from "./listing.js";
import { LooseRows } from "./loose-row.js";
import { Markers, PROMPT } from "./markers.js";
import { Raised } from "./raised.js";
import type { LineReader, Waiting } from "./reader.js";
import { type Piece, Unwrapper } from "./wrapping.js";

/** A whole polynomial as programs print one. Such a line needs no closer look. */
const PLAIN =
  /^(?:-?(?:\d+\*)?[a-z]\^\d+(?:(?: [-+] |[-+])(?:\d+\*)?[a-z](?:\^\d+)?){0,200}(?: [-+] |[-+])\d+|\[-?\d+,[-\d, ]+\])$/;

/** The names in a comment that stands for a header, as `# label, polynomial` does. */
function commentedNames(comment: string, wanted: Wanted): string[] | undefined {
  const names =
    declaredNames(comment) ??
    splitOutside(comment.replace(/^[#%/\\]+/, "").trim(), "\t,;|").map((name) => name.trim());
  return names.length > 1 && matchingColumns(names, wanted).length > 0 ? names : undefined;
}

/** Whether the line is a name or a call typed at a prompt, whose value stands below it. */
function isCommand(line: string, { spec }: Wanted): boolean {
  const prompt = PROMPT.exec(line);
  if (!prompt) return false;
  const typed = line.slice(prompt[0].length);
  if (!/^\p{L}[\w.]*(?:\([\w, ]*\))?;*$/u.test(typed)) return false;
  return spec.notation !== "group" || !looksLikeGroup(typed);
}

export class ListReader implements LineReader {
  private readonly markers: Markers;
  private readonly rows: LooseRows;
  private readonly raised = new Raised();
  private readonly unwrapper: Unwrapper;
  private listing: Listing | undefined;
  private names: readonly string[] | undefined;
  /** The field of the last ring that the file declared. */
  private field: string | undefined;
  /** Whether the lines are the functions that follow the data in a download. */
  private inProgram = false;

  /** `head` holds the first lines, and `passed` tells which of them are titles and headers. */
  constructor(
    head: readonly Line[],
    private readonly wanted: Wanted,
    private readonly passed: (line: Line) => boolean = () => false,
  ) {
    const texts = head.flatMap((line) => (line.text === null || passed(line) ? [] : [line.text]));
    const top = texts.findIndex((text) => !isBlankOrComment(text.trim()));
    const comments = texts.slice(0, top < 0 ? undefined : top);
    this.names = comments.map((text) => commentedNames(text.trim(), wanted)).findLast(Boolean);
    const lines = texts
      .filter((text) => !isBlankOrComment(text.trim()))
      .map((text) => withoutComment(text).text);
    // The lines that may only go on from another say nothing of how inputs begin.
    const starts = lines
      .map((text) => text.trim())
      .filter(
        (text, i, all) =>
          !/[-+*\\]$/.test(all[i - 1]?.slice(-1) ?? "") &&
          (i === 0 || !/^\s+[-+]/.test(lines[i]) || /^\s+[-+]/.test(lines[0])) &&
          declaredRing(text) === undefined,
      );
    const headed = head.some(
      (line) => passed(line) && matchingColumns(`${line.text}`.trim().split(/\s+/), wanted)[0] > 0,
    );
    this.markers = new Markers(wanted.column === undefined ? starts : [], wanted, headed);
    this.rows = new LooseRows(
      starts.map((text) => this.markers.strip(text).text),
      wanted,
      this.names,
    );
    this.unwrapper = new Unwrapper(wanted, {
      head: lines,
      apart: (first, second) => /^\s*\{\s*"/.test(first) || this.markers.begins(second),
    });
  }

  get waiting(): Waiting {
    return this.raised.holding ? "whole" : this.unwrapper.state;
  }

  read(line: Line): Task[] {
    const { number } = line;
    if (line.text === null) return [...this.flush(), { line: number, input: "", error: tooLong() }];
    if (this.isPlain(line.text)) {
      const whole = this.unwrapper.read({ number, text: line.text, plain: true });
      return whole ? [this.taskOf(whole)] : [];
    }
    const written = line.text.replace(/^\uFEFF/, "").replaceAll("\u00a0", " ");
    const trimmed = written.trim();
    if (isBlankOrComment(trimmed) || this.passed(line)) return [];
    if (isCommand(trimmed, this.wanted)) return this.flush();
    if (!this.listing && this.inProgram && !/^(?:columns|data)\s*:?=/.test(trimmed)) return [];
    const { text, error } = /^\{\s*"/.test(trimmed)
      ? { text: written, error: undefined }
      : withoutComment(written);
    if (this.listing) return this.readListing(this.listing, number, text);
    this.inProgram = false;
    const names = trimmed.startsWith("columns") ? declaredNames(text.trim()) : undefined;
    const ring = declaredRing(text.trim());
    if (names || ring) {
      const tasks = this.flush();
      this.names = names ?? this.names;
      this.field = ring ?? this.field;
      return tasks;
    }
    // LaTeX aligns the lines of a long formula at an ampersand.
    const aligned = text.includes("&")
      ? text.replace(/^\s*&(?:\s*\\q?quad)?/, " ").replace("&=", "=")
      : text;
    if (aligned.trim() === "") return [];
    const piece = {
      number,
      text: aligned,
      error,
      written: aligned === line.text ? undefined : line.text.trim(),
    };
    if (this.wanted.spec.notation === "group") return this.unwrap(piece);
    return this.raised.read(piece).flatMap((next) => this.unwrap(next));
  }

  flush(): Task[] {
    const tasks = this.raised.flush().flatMap((piece) => this.unwrap(piece));
    const last = this.unwrapper.flush();
    return last ? [...tasks, this.taskOf(last)] : tasks;
  }

  end(): Task[] {
    return this.listing ? this.listing.end() : this.flush();
  }

  private isPlain(text: string): boolean {
    if (this.listing || this.inProgram || this.raised.holding) return false;
    const { column, spec } = this.wanted;
    return (
      column === undefined &&
      spec.notation === "polynomial" &&
      this.unwrapper.state !== "broken" &&
      PLAIN.test(text)
    );
  }

  private unwrap(piece: Piece): Task[] {
    const whole = this.unwrapper.read(piece);
    const tasks = whole ? [this.taskOf(whole)] : [];
    const start = this.unwrapper.beginning;
    const opening = start ? listingOpening(start.text, this.wanted) : 0;
    if (
      !start ||
      opening === 0 ||
      (/^\s*(?:\{\s*"|\[\s*["[{].*\]\s*$)/.test(start.text) && this.isJson(start.text))
    )
      return tasks;
    this.unwrapper.discard();
    const listing = new Listing(start.number, this.names, this.wanted);
    this.listing = listing;
    const [first, second] = start.text.slice(opening).split("\n");
    const lines = second === undefined ? [first] : [first, second];
    const spansOpening = start.text.slice(0, opening).includes("\n");
    return tasks.concat(
      lines.flatMap((text, i) =>
        this.listing
          ? this.readListing(listing, i === 0 && !spansOpening ? start.number : piece.number, text)
          : [],
      ),
    );
  }

  private isJson(text: string): boolean {
    return (
      jsonLineTask(0, text.trim(), this.wanted).error === undefined || text.trimStart()[0] === "{"
    );
  }

  private readListing(listing: Listing, line: number, text: string): Task[] {
    const tasks = listing.read(line, text).map((task) => this.overField(task));
    if (listing.after === undefined) return tasks;
    this.listing = undefined;
    this.inProgram = this.names !== undefined;
    if (listing.after === "" || listing.after === ",") return tasks;
    return [...tasks, { line, input: "", error: "there is more on the line after the list" }];
  }

  private overField(task: Task): Task {
    if (this.field === undefined || task.options || task.error) return task;
    return withField(task, { field: this.field }, this.wanted);
  }

  private taskOf(piece: Piece): Task {
    const task =
      piece.plain && !piece.error
        ? { line: piece.number, input: piece.text }
        : this.closeReading(piece);
    return this.overField(task);
  }

  private closeReading({ number: line, text: padded, written, error }: Piece): Task {
    if (error !== undefined) return { line, input: "", error };
    const { wanted } = this;
    const whole = padded.trim();
    const isQuoted = whole[0] === '"' && unquoted(whole) !== whole;
    if (isQuoted ? whole.includes("\\") : whole[0] !== '"' && looksLikeJson(whole))
      return jsonLineTask(line, whole, wanted);
    const marked = wanted.column === undefined ? this.markers.strip(whole) : { text: whole };
    if (marked.error !== undefined) return { line, input: "", error: marked.error };
    const row = this.rows.task(line, marked.text);
    if (row) return row;
    const input = unquoted(marked.text.replace(/,$/, "").trimEnd()).replace(/^'(?=[-+])/, "");
    const task = rowTask(line, input, [], wanted);
    // A marker could be taken for a coefficient, so a record of the line as written does not stand.
    const same = marked.text === whole && !isQuoted;
    return same && task.input !== (written ?? whole)
      ? Object.assign(task, { written: written ?? whole })
      : task;
  }
}

/** Whether a line above the first input is a title, or a header that only spaces part. */
export function isTitle(text: string, below: string, wanted: Wanted): boolean {
  if (!hasWord(text) || formulaRank(text) > 0 || /[=^*[\]{}]|\w\(|\d\s*[-+]\s*\p{L}/u.test(text))
    return false;
  if (wanted.spec.notation === "group" && /\d/.test(text)) return false;
  const words = text.split(/[\s,;|]+/).filter(Boolean);
  if (text.endsWith(":") || (isBlankOrComment(below) && words.length > 1)) return true;
  if (
    matchingColumns(words, wanted).length > 0 &&
    (/ {2}/.test(text) || !/^(?:an?|no|not|is|the)$/m.test(words.join("\n")))
  )
    return true;
  return /^\p{Lu}\p{Ll}/u.test(text) && words.length > 1 && !numbersIn(text);
}
