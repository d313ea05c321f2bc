// Feeds lines to a reader. A reader holds a line back until the next shows that it is whole, but a
// program that writes one line and waits for the answer must get it: so a pause ends a line too.
import type { Task } from "../../cli/job.js";
import type { Line } from "./lines.js";

/** Whether a reader holds an input back, and whether that is plainly not whole. */
export type Waiting = "empty" | "whole" | "broken";

export interface LineReader {
  read(line: Line): Task[];
  readonly waiting?: Waiting;
  /** Gives what it holds back. More lines may yet come. */
  flush?(): Task[];
  end?(): Task[];
}

/** Longer than the gaps between the writes of a program that prints a line at a time. */
export const PAUSE_MS = 30;
/** A line that ends in an operator is given longer, since it can only fail alone. */
const LONG_PAUSE_MS = 1000;

export const PAUSE = Symbol("pause");

/** Runs of lines, for which one can wait a while and then ask again. */
export class Runs {
  private pending: Promise<IteratorResult<readonly Line[]>> | undefined;

  constructor(private readonly runs: AsyncIterator<readonly Line[]>) {}

  /** The next run; undefined at the end; or `PAUSE` if none has come within `ms`. */
  async next(ms?: number): Promise<readonly Line[] | undefined | typeof PAUSE> {
    this.pending ??= this.runs.next();
    let timer: NodeJS.Timeout | undefined;
    const pause = new Promise<typeof PAUSE>((resolve) => {
      // Timers fire before input is polled, so a busy thread would see pauses that are not there.
      const afterPoll = (): unknown => setImmediate(resolve, PAUSE);
      if (ms === 0) afterPoll();
      else if (ms !== undefined) timer = setTimeout(afterPoll, ms);
    });
    const result = await Promise.race([this.pending, pause]).finally(() => clearTimeout(timer));
    if (result === PAUSE) return PAUSE;
    this.pending = undefined;
    return result.done ? undefined : result.value;
  }
}

export async function* tasksFrom(
  head: Line[],
  runs: Runs,
  reader: LineReader,
): AsyncGenerator<Task[]> {
  // Lone lines with pauses between them are a conversation, which should not be kept waiting.
  let conversing = false;
  for (let lines: Awaited<ReturnType<Runs["next"]>> = head.splice(0); lines !== undefined; ) {
    if (lines === PAUSE) {
      conversing = true;
      yield reader.flush?.() ?? [];
    } else {
      conversing &&= lines.length === 1;
      yield lines.flatMap((line) => reader.read(line));
    }
    const { waiting = "empty" } = reader;
    const patience = { empty: undefined, whole: conversing ? 0 : PAUSE_MS, broken: LONG_PAUSE_MS };
    lines = await runs.next(patience[waiting]);
  }
  yield reader.end?.() ?? [];
}
