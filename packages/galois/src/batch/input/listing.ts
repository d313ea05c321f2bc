// A list of inputs, or of rows, in the language of a system: `data := [ … ];`. The LMFDB's downloads
// for gp, Sage, Magma, GAP and Oscar are such lists. It is read as it comes, an item at a time.
import { UsageError } from "../../cli/command.js";
import type { Column, Task } from "../../cli/job.js";
import {
  depthOf,
  hasWord,
  looksLikeGroup,
  NUMBER,
  numbersIn,
  splitOutside,
  unquoted,
} from "./cells.js";
import { matchingColumns, rowTask, type Wanted, whichColumn } from "./columns.js";
import { MAX_LINE_BYTES, tooLong } from "./lines.js";
import { cellsTask } from "./loose-row.js";
import { MAX_DEPTH } from "./wrapping.js";

const OPENING = /^\s*(?:(%?\w+)\s*:?=\s*)?(?:\{\s*\[|\[\*?|\{)/;

/** The names in `columns = ["label", "coeffs"]`, or in the LMFDB's comment `# [Label, Polynomial]`. */
export function declaredNames(line: string): string[] | undefined {
  const list = /^(?:columns\s*:?=|[#/\\]+)\s*\[\*?([^[\]]*?)\*?\]\s*;?$/.exec(line.slice(0, 5000));
  const names = list?.[1].split(",").map((name) => unquoted(name.trim()));
  return names?.every((name) => /\p{L}/u.test(name)) ? names : undefined;
}

/** How much of the text opens a list of inputs; 0 if it is none, or is one input, as [1, 0, 1] is. */
export function listingOpening(text: string, { spec, field = "" }: Wanted): number {
  const opening = /^\[-?\d+,/.test(text) ? undefined : OPENING.exec(text)?.[0];
  if (opening === undefined || depthOf(text.slice(0, 2000)) > MAX_DEPTH) return 0;
  const rest = text.slice(opening.length, opening.length + 2000).replace(/^[\s\\]+/, "");
  const items = splitOutside(rest, ",").map((item) => item.trim());
  const first = unquoted(items[0]);
  if (items.length < 2 && depthOf(text) <= 0 && !/^[[<]/.test(first)) return 0;
  if (spec.notation === "group") {
    const isItem =
      /^[[<]\*?\s*["(\]]/.test(first) || (!/^[[(<]/.test(first) && looksLikeGroup(first));
    return isItem ? opening.length : 0;
  }
  if (
    /^[[<{(]/.test(first) &&
    (first.includes(",") || depthOf(first) > 0) &&
    !/^\(*(?:Mod|Z)/.test(first)
  )
    return opening.length;
  // The letters of the field, and a and t, belong in coefficients.
  const hasVariable = [...first.matchAll(/[b-su-zA-Y]|\$/g)].some(
    ([name]) => !field.includes(name),
  );
  const isFormula = hasVariable && !hasWord(first) && !/Mod|Z\(/.test(first) && !NUMBER.test(first);
  return isFormula && !items.some((item) => NUMBER.test(item.replace(/[\]}].*/s, "").trim()))
    ? opening.length
    : 0;
}

export class Listing {
  /** What followed the closing bracket, once that has come. */
  after: string | undefined;
  private item = "";
  private itemLine = 0;
  private depth = 0;
  private glued = false;

  constructor(
    private readonly line: number,
    private readonly names: readonly string[] | undefined,
    private readonly wanted: Wanted,
  ) {}

  read(number: number, written: string): Task[] {
    const tasks: Task[] = [];
    const broken = written.trimEnd().endsWith("\\");
    const text = broken ? written.trim().slice(0, -1) : written.trim();
    // In Julia, and by mistake, a line break alone parts two items.
    const isWhole = this.depth === 0 && !this.glued && /[\w)\]>"]/.test(this.item.slice(-1));
    if (isWhole && /^[\w[<"$]/.test(text)) tasks.push(...this.finish());
    if (this.item !== "" && !this.glued) this.item += " ";
    this.glued = broken;
    let [start, quoted] = [0, false];
    const take = (end: number): void => {
      if (this.item.trim() === "") [this.item, this.itemLine] = ["", number];
      this.item += text.slice(start, end);
      start = end + 1;
    };
    for (let i = 0; i < text.length; i++) {
      const character = text[i];
      if (quoted && character === "\\") i++;
      else if (character === '"') quoted = !quoted;
      else if (quoted) continue;
      else if ("([{<".includes(character)) this.depth++;
      else if (
        ")]}>".includes(character) ? this.depth-- === 0 : character === "," && this.depth === 0
      ) {
        take(character !== "," && text[i - 1] === "*" ? i - 1 : i);
        tasks.push(...this.finish());
        if (character === ",") continue;
        this.after = text.slice(i + 1).replace(/^[\s};]+/, "");
        return tasks;
      }
    }
    take(text.length);
    if (this.item.length > MAX_LINE_BYTES)
      throw new UsageError(`line ${this.itemLine}: ${tooLong()}`);
    return tasks;
  }

  /** The file ended inside the list, so its last item may be cut short. */
  end(): Task[] {
    const error = `the list that begins on line ${this.line} is not closed: the file may be cut short`;
    return [{ line: this.itemLine || this.line, input: "", error }];
  }

  private finish(): Task[] {
    const item = this.item.trim();
    this.item = "";
    return item === "" ? [] : [this.taskOf(this.itemLine, item)];
  }

  private taskOf(line: number, item: string): Task {
    const { wanted, names } = this;
    // GAP's list of the generators of one group.
    if (wanted.spec.notation === "group" && /^\[(?:\s*\([\d,\s]*\)\s*,?)*\s*\]$/.test(item))
      return rowTask(line, item, [], wanted);
    const inside = /^(?:\[\*(.*)\*\]|[[<{(](.*)[\]>})])$/s.exec(item);
    const parts = splitOutside(inside?.[1] ?? inside?.[2] ?? "", ",");
    const cells = parts.map((cell) => cell.trim().replace(/^\[\*(.*)\*\]$/s, "[$1]"));
    if (inside && names?.length === cells.length && !/^\d+$/.test(wanted.column ?? "")) {
      const [at, another] = matchingColumns(names, wanted);
      if (at === undefined || another !== undefined)
        throw new UsageError(whichColumn(names, wanted));
      const others = names.flatMap((name, i): Column[] =>
        i === at ? [] : [[name, unquoted(cells[i])]],
      );
      return rowTask(line, unquoted(cells[at]), others, wanted);
    }
    const isRow = cells.length > 1 && (wanted.column !== undefined || !numbersIn(item));
    if (isRow && names && wanted.column === undefined)
      return {
        line,
        input: "",
        error: `the row has ${cells.length} cells but the list has ${names.length} columns`,
      };
    const isCoefficients =
      wanted.column === undefined &&
      !listingOpening(`[${cells.find((cell) => !NUMBER.test(cell))},`, wanted) &&
      !cells.some((cell) => /^["[]/.test(cell));
    const task = isRow && !isCoefficients ? cellsTask(line, cells, wanted, names) : undefined;
    return task ?? rowTask(line, unquoted(item), [], wanted);
  }
}
