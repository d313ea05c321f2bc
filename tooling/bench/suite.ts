import type { Run } from "./processes.js";

export type Timing = Pick<Run, "seconds"> & Partial<Pick<Run, "megabytes" | "timedOut">>;

/** One line of the table. */
export interface Row {
  readonly work: string;
  readonly us: Timing;
  /** The peer's name, and its run: null if it is not installed. */
  readonly beside?: readonly [string, Timing | null];
  /** What else was measured, or what is aimed for. */
  readonly note?: string;
}

export interface Context {
  /** Do a small part of the work, to see that the suite runs. */
  readonly quick: boolean;
  /** The files that `--cases` named. A suite makes its own inputs if none of them suits it. */
  readonly cases: readonly string[];
}

/** Yields its rows as it measures them, and throws if an answer is wrong. */
export type Suite = (context: Context) => Iterable<Row> | AsyncIterable<Row>;

/** Throws unless the two lists of answers are the same, and not empty. */
export function agree(work: string, ours: readonly string[], theirs: readonly string[]): void {
  if (ours.length !== theirs.length || ours.length === 0) {
    throw new Error(`${work}: we gave ${ours.length} answers, against ${theirs.length}`);
  }
  const i = ours.findIndex((answer, j) => answer !== theirs[j]);
  if (i >= 0) throw new Error(`${work}, input ${i + 1}: we gave ${ours[i]}, against ${theirs[i]}`);
}

export function formatSeconds(seconds: number): string {
  const digits = (value: number): number => Number(value.toPrecision(3));
  return seconds < 1 ? `${digits(1000 * seconds)} ms` : `${digits(seconds)} s`;
}
