// Records are only ever appended, in input order, so whenever a run is killed its file holds the
// records of the first few inputs and perhaps a part of the next. The file is all the state there is.
import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { type Command, UsageError } from "../cli/command.js";
import type { Job, Outcome, Task } from "../cli/job.js";
import { createRenderer } from "../cli/render.js";
import { cellsOf } from "./input/table.js";

type Fields = Record<string, unknown>;

/** Gives each task its key. The seed and the time limit may change between runs. */
export function keyer({ command, options }: Job): (task: Task) => Task {
  const job = JSON.stringify([command, { ...options, seed: undefined }]);
  return (task) => {
    const second = task.columns?.find(([name]) => name === options.withColumn)?.[1] ?? "";
    const text = job + JSON.stringify([task.written ?? task.input, task.options]) + second;
    // A letter first, so that no spreadsheet takes it for a number.
    return Object.assign(task, {
      key: `k${createHash("sha256").update(text).digest("hex").slice(0, 10)}`,
    });
  };
}

/** The whole records of a file, and then what is left. In CSV, a newline in quotes ends none. */
async function* recordsOf(path: string, csv: boolean): AsyncGenerator<string, string> {
  let held = "";
  let quoted = false;
  for await (const chunk of createReadStream(path, "utf8") as AsyncIterable<string>) {
    for (const piece of chunk.split(/(?<=\n)/)) {
      held += piece;
      if (csv && piece.split('"').length % 2 === 0) quoted = !quoted;
      if (quoted || !piece.endsWith("\n")) continue;
      yield held.slice(0, -1);
      held = "";
    }
  }
  return held;
}

const CONSTANTS = new Map<string, unknown>([
  ["", null],
  ["true", true],
  ["false", false],
]);

function fieldsOf(record: string, names: readonly string[] | null): Fields {
  if (names) {
    const cells = cellsOf(record, ",") ?? [];
    const value = (cell: string): unknown => (CONSTANTS.has(cell) ? CONSTANTS.get(cell) : cell);
    return Object.fromEntries(cells.map((cell, i) => [names[i], value(cell)]));
  }
  try {
    return JSON.parse(record) ?? {};
  } catch {
    return {};
  }
}

/** The job, with the columns of a release that began the file. */
export async function asBegun(path: string, job: Job, command: Command): Promise<Job> {
  if (job.style !== "csv" || !command.laterColumns) return job;
  const released = { ...job, asReleased: true };
  const { header } = await createRenderer(released, command);
  for await (const first of recordsOf(path, true)) return first === header ? released : job;
  return job;
}

export interface Resumed {
  /** The length of the part of the file that is whole. */
  readonly keep: number;
  readonly tasks: AsyncIterable<readonly Task[]>;
}

/** Matches the records in a file with the first tasks, and gives the rest. Changes nothing. */
export async function skipAnswered(
  path: string,
  tasks: AsyncGenerator<readonly Task[]>,
  { command, header }: { readonly command: Command; readonly header?: string },
  onAnswered: (outcome: Omit<Outcome, "text">) => void,
): Promise<Resumed> {
  const refuse = (cause: string): never => {
    throw new UsageError(
      `cannot resume ${path}: ${cause}; give the input and options that began it`,
    );
  };
  const names = header === undefined ? null : cellsOf(header, ",");
  const records = recordsOf(path, names !== null);
  let run: readonly Task[] = [];
  let used = 0;
  let keep = 0;
  let next = await records.next();
  for (; !next.done; next = await records.next()) {
    const isHeader = keep === 0 && header !== undefined;
    keep += Buffer.byteLength(next.value) + 1;
    if (isHeader && next.value !== header) refuse("it has other columns");
    if (isHeader) continue;
    while (used === run.length) {
      [run, used] = [
        (await tasks.next()).value ?? refuse("it has more records than there are inputs"),
        0,
      ];
    }
    const fields = fieldsOf(next.value, names);
    // A file of version 1 has an error for a title or a rule, which is no input.
    if (fields.error && Number(fields.line) < (run[used].line ?? 0)) continue;
    const { line, key } = run[used++];
    // What stdout printed has no keys, and can be resumed on its line numbers alone.
    if (Number(fields.line) !== line || (fields.key ?? key) !== key) {
      refuse(`its record for line ${line} is of another input or command`);
    }
    const failed = fields.error || command.failed?.(fields);
    onAnswered({
      status: failed ? "failed" : "done",
      tally: fields.error ? undefined : command.tally?.(fields),
    });
  }
  const [tail, opening] = [next.value, header ?? '{"line":'];
  if (keep === 0 && !tail.startsWith(opening) && !opening.startsWith(tail))
    refuse("it holds no results");

  async function* rest(): AsyncGenerator<readonly Task[]> {
    yield run.slice(used);
    yield* tasks;
  }
  return { keep, tasks: rest() };
}
