// Which column of a table, or key of a JSON object, holds the input, and what becomes of the rest.
import type { InputSpec } from "../../cli/command.js";
import type { Column, Task } from "../../cli/job.js";

export interface Wanted {
  readonly spec: InputSpec;
  /** As `--column` gave it: a name, or a number from 1. */
  readonly column?: string;
  /** Whether a column named "field" may set the base field of its row. */
  readonly fieldByRow: boolean;
}

const plain = (name: string): string =>
  name
    .trim()
    .toLowerCase()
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
  return `${cause}: choose among ${all.join(", ")} with --column`;
}

/** The task of a row whose other columns pass through. */
export function rowTask(line: number, input: string, columns: Column[], wanted: Wanted): Task {
  if (input === "") return { line, input, columns, error: `the ${wanted.spec.name} is missing` };
  const field = wanted.fieldByRow && columns.find(([name]) => plain(name) === "field")?.[1].trim();
  // Tables also use the word for a field's label, such as 5.1.2869.1.
  const isField = field && /^(Q|GF)\s*($|[[(])/.test(field);
  return isField ? { line, input, columns, options: { field } } : { line, input, columns };
}

/** Blank lines, and the comments of shells, GAP, Magma, PARI and TeX. */
export const isBlankOrComment = (trimmed: string): boolean =>
  trimmed === "" || trimmed === "\x1a" || /^(#|\/\/|\\\\|%)/.test(trimmed);
