// Which column of a table, or key of a JSON object, holds the input, and what becomes of the rest.
import type { InputSpec } from "../../cli/command.js";
import type { Column, Task } from "../../cli/job.js";
import { numbersIn, shown, unquoted } from "./cells.js";
import { withoutComment } from "./comments.js";
import { type FieldCell, fieldOfRow, isRationals } from "./field-cell.js";

export interface Wanted {
  readonly spec: InputSpec;
  /** As `--column` gave it: a name, or a number from 1. */
  readonly column?: string;
  /** Whether a column named "field" may set the base field of its row. */
  readonly fieldByRow: boolean;
  /** As `--field` gave it. */
  readonly field?: string;
  readonly descending?: boolean;
  /** These decide where a file can be read in two ways. */
  readonly numbered?: boolean;
  readonly wrapped?: boolean;
  readonly monic?: boolean;
}

const plain = (name: string): string =>
  name
    .trim()
    .toLowerCase()
    .replace(/^[*`$]+|[*`$:]+$/g, "")
    .replace(/[\s_-]+/g, " ");

/** The places of the names that could be the input's. Exactly one means that it is plain. */
export function matchingColumns(names: readonly string[], { spec, column }: Wanted): number[] {
  const where = (test: (name: string) => boolean): number[] =>
    names.flatMap((name, i) => (test(name) ? [i] : []));
  if (column !== undefined) {
    const exact = where((name) => name === column);
    return exact.length > 0 ? exact : where((name) => plain(name) === plain(column));
  }
  const plainest = where((name) => plain(name) === spec.headers[0]);
  return plainest.length > 0 ? plainest : where((name) => spec.headers.includes(plain(name)));
}

export function whichColumn(names: readonly string[], { spec, column }: Wanted): string {
  const all = names.slice(0, 20).map((name) => JSON.stringify(name.slice(0, 40)));
  const cause =
    column === undefined
      ? `cannot tell which column holds the ${spec.name}`
      : `"${column}" does not name one column`;
  const range =
    spec.notation === "polynomial" ? ", or give a range of coefficients, as in --column 2-5" : "";
  return `${cause}: choose among ${all.join(", ")} with --column${range}`;
}

/** The place that `--column` gives by its number. */
export const columnNumber = ({ column = "" }: Wanted): number | undefined =>
  /^[1-9]\d*$/.test(column) ? Number(column) - 1 : undefined;

/** Puts the task over the field that its row or its file names. */
export function withField(task: Task, { field, error }: FieldCell, wanted: Wanted): Task {
  if (wanted.field !== undefined) return task;
  const { line, input, columns } = task;
  if (field === undefined) return { line, input: "", columns, error };
  const isQ = field === "Q" || isRationals(field);
  if (!wanted.fieldByRow) {
    if (isQ || wanted.spec.notation !== "polynomial") return task;
    const cause = `this command works over Q, and the field here is ${shown(field)}`;
    return { line, input: "", columns, error: cause };
  }
  // Result files of version 1 have keys with no field where Q was spelled otherwise. It is the
  // default anyway, but for a polynomial that names a field of its own.
  if (isQ && field !== "Q" && !/t|Mod|Z/.test(input)) return task;
  const options = { field };
  const { written } = task;
  return written === undefined
    ? { line, input, columns, options }
    : { line, input, columns, options, written };
}

/** The task of a row whose other columns pass through. */
export function rowTask(line: number, cell: string, columns: Column[], wanted: Wanted): Task {
  const { name, notation } = wanted.spec;
  const { text, error } = notation ? withoutComment(cell) : { text: cell, error: undefined };
  if (error !== undefined) return { line, input: "", columns, error };
  if (text === "") return { line, input: "", columns, error: `the ${name} is missing` };
  const isBare = notation === "polynomial" && !/^[[({][^;]*,/.test(text);
  const numbers = isBare ? numbersIn(text) : null;
  const input = numbers ? `[${numbers}]` : notation ? unquoted(text) : text;
  const task = input === cell ? { line, input, columns } : { line, input, columns, written: cell };
  if (!wanted.fieldByRow && notation !== "polynomial") return task;
  const found = fieldOfRow(columns, notation === "polynomial");
  return found ? withField(task, found, wanted) : task;
}
