// Jobs, tasks and outcomes are plain data, since they travel between threads and machines.

/** What to do with each input. */
export interface Job {
  readonly command: string;
  readonly options: Readonly<Record<string, unknown>>;
  /** In seconds, for each input. */
  readonly timeout?: number;
  readonly style: "text" | "json" | "csv";
  /** For CSV, the columns of the input that pass through, and whether there may be others. */
  readonly passing?: { readonly columns: readonly string[]; readonly irregular: boolean };
  /** Whether each task has a `key`. */
  readonly keyed?: boolean;
  /** For CSV, whether to leave out the command's `laterColumns`. */
  readonly asReleased?: boolean;
}

/** A cell that passes through: its name, its text and, if it came from JSON, its JSON. */
export type Column = readonly [name: string, text: string, json?: string];

export interface Task {
  /** Where the input stands in its file, from 1. A lone input has none. */
  readonly line?: number;
  readonly input: string;
  /** The input as the file has it, if a comment or the like was taken off. The key is made of it. */
  readonly written?: string;
  /** Why the line could not be read. */
  readonly error?: string;
  readonly columns?: readonly Column[];
  /** Options that its row sets. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** A digest of the input and the job, by which `--resume` knows its record again. */
  readonly key?: string;
}

export interface Outcome {
  readonly status: "done" | "failed" | "interrupted";
  /** The record to print, without its last newline. If interrupted, what was known by then. */
  readonly text: string;
  /** What the summary counts it as. */
  readonly tally?: string;
}

/** How long past its deadline work may run to reach a checkpoint, before it is killed. */
export const GRACE_MS = 500;
