// JSON and JSON Lines. Numbers keep their text, since a coefficient need not fit in a double.
import { isLosslessNumber, parse, stringify } from "lossless-json";
import { UsageError } from "../../cli/command.js";
import type { Column, Task } from "../../cli/job.js";
import { messageOf } from "../../cli/terminal.js";
import { depthOf, formulaRank, looksLikeGroup } from "./cells.js";
import { matchingColumns, type Wanted, whichColumn } from "./columns.js";
import { cellsTask } from "./loose-row.js";
import { cellTask } from "./markers.js";

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !isLosslessNumber(value);

/** A value as a person would type it: ["1", 2] is [1,2]. */
function textOf(value: unknown): string {
  if (typeof value === "string") return value;
  if (Array.isArray(value))
    return `[${value.map((item) => (item === null ? "null" : textOf(item)))}]`;
  return value === null ? "" : (stringify(value) ?? "");
}

const isListOfInputs = (value: unknown, { spec }: Wanted): value is unknown[] =>
  Array.isArray(value) && !(value.length > 0 && spec.isOneInput?.(textOf(value)));

function taskOf(line: number, value: unknown, wanted: Wanted): Task {
  if (!isRecord(value)) {
    if (!isListOfInputs(value, wanted)) return cellTask(line, textOf(value).trim(), [], wanted);
    const row = wanted.spec.notation && cellsTask(line, value.map(textOf), wanted);
    // A formula with no x may be a coefficient, as in ["t^2", 0, 1].
    const isPlain = wanted.column !== undefined || wanted.spec.notation === "group";
    if (row && (isPlain || row.error || /^\[|x/.test(row.input))) return row;
    const error = `this list is not one ${wanted.spec.name}: if it is a row that holds one, give --column N`;
    return { line, input: "", error };
  }
  const names = Object.keys(value);
  const found = matchingColumns(names, wanted);
  const at = found.length === 1 ? found[0] : -1;
  const columns = names
    .filter((_, i) => i !== at)
    .map((name): Column => [name, textOf(value[name]), stringify(value[name])]);
  if (at < 0) return { line, input: "", columns, error: whichColumn(names, wanted) };
  return cellTask(line, textOf(value[names[at]]).trim(), columns, wanted);
}

/** A name beside a list, as in ["label", [1, 0, 1]]. */
const isLabelledRow = (list: readonly unknown[]): boolean =>
  list.filter(Array.isArray).length === 1 &&
  typeof list[0] === "string" &&
  formulaRank(list[0]) === 0 &&
  !looksLikeGroup(list[0]);

/** The inputs in a list, or in the one list of an object such as {"data": […]}; else null. */
function itemsOf(value: unknown, wanted: Wanted): unknown[] | null {
  if (isListOfInputs(value, wanted)) return isLabelledRow(value) ? null : value;
  if (!isRecord(value)) return null;
  const values = Object.values(value);
  const named = matchingColumns(Object.keys(value), wanted).map((i) => values[i]);
  const lists = (named.length > 0 ? named : values).filter((item) => isListOfInputs(item, wanted));
  const holdsRecords = (list: unknown[]): boolean =>
    list.length > 0 && (named.length > 0 || list.every(isRecord));
  const candidates = lists.filter(holdsRecords);
  return candidates.length === 1 ? candidates[0] : null;
}

function syntaxError(error: unknown): string {
  return `bad JSON: ${error instanceof RangeError ? "it is nested too deeply" : messageOf(error).slice(0, 200)}`;
}

export function jsonLineTask(line: number, text: string, wanted: Wanted): Task {
  try {
    return taskOf(line, parse(text), wanted);
  } catch (error) {
    return { line, input: "", error: syntaxError(error) };
  }
}

export const looksLikeJson = (text: string): boolean => /^(\{\s*("|$)|\[\s*(["[{]|$)|")/.test(text);

/** Whether a file that begins with these lines is one JSON value, rather than one a line. */
export function beginsDocument(lines: readonly string[], wanted: Wanted): boolean {
  const [first, second = ""] = lines;
  try {
    return itemsOf(parse(first), wanted) !== null && (second === "" || first[0] === "{");
  } catch {
    // A record that was cut short, above whole ones.
    if (/^\{\s*".*[^[]$/.test(first) && /^\{\s*".*\}$/.test(second)) return false;
    // The lists of other languages hold bare formulas, or end in a semicolon.
    const bare = lines
      .slice(0, 3)
      .join("")
      .slice(0, 2000)
      .replace(/"(?:[^"\\]|\\.)*(?:"|$)|true|false|null/g, "");
    if (wanted.spec.notation && !bare.includes(":") && /[a-df-zA-DF-Z(;*]/.test(bare)) return false;
    if (
      wanted.spec.notation &&
      first[0] === "[" &&
      (depthOf(first) === 0 || lines.at(-1)?.endsWith(";"))
    )
      return false;
    return /^[[{\s]+$|[,[{]$/.test(first);
  }
}

/** The inputs of a JSON document. Each has its place in the list for its line number. */
export function jsonDocumentTasks(text: string, wanted: Wanted): Task[] {
  try {
    const value = parse(text);
    return (itemsOf(value, wanted) ?? [value]).map((item, i) => taskOf(i + 1, item, wanted));
  } catch (error) {
    throw new UsageError(syntaxError(error));
  }
}
