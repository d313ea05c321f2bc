import type { Outcome, Task } from "../cli/job.js";

/** Somewhere to answer tasks: threads here, or a queue that other machines serve. */
export interface Runner {
  /** How many chunks it can usefully take at once, as of now. */
  lanes(): number;
  /** Answers the first of the tasks and as many more as suits it, delivering each in order. */
  run(tasks: readonly Task[], deliver: (outcome: Outcome) => void): Promise<void>;
  close(): Promise<void>;
}

interface Entry {
  readonly task: Task;
  outcome?: Outcome;
}

/** Few enough that the lines in flight die young: V8 copies what lives longer, and its heap grows. */
const MAX_CHUNK = 160;
/** For each lane, the most inputs that may be read and not yet printed. */
export const WINDOW = 4096;
/** Reading waits while this much input is not yet printed. */
const MAX_HELD_CHARACTERS = 1 << 25;
const POLL_MS = 100;

/**
 * Answers the tasks of `source`, and emits the outcomes in input order as soon as it can. Chunks
 * grow while the runner finishes them, so that easy lines share the cost of a message; what it
 * leaves is handed out again. Once `stop` is set, it waits only for the chunks in flight.
 */
export async function schedule(
  source: AsyncIterable<readonly Task[]> | Iterable<readonly Task[]>,
  runner: Runner,
  stop: AbortSignal,
  emit: (outcomes: readonly Outcome[]) => void,
): Promise<void> {
  const input = (async function* () {
    yield* source;
  })();
  const unprinted: Entry[] = [];
  const waiting: Entry[] = [];
  let reading = false;
  let exhausted = false;
  let held = 0;
  let running = 0;
  let chunkSize = 1;
  let readFailure: { error: unknown } | undefined;
  let runFailure: { error: unknown } | undefined;
  let wake = (): void => {};

  async function read(): Promise<void> {
    reading = true;
    try {
      const { done, value } = await input.next();
      exhausted = done === true;
      for (const task of value ?? []) {
        const entry = { task };
        held += task.input.length;
        unprinted.push(entry);
        waiting.push(entry);
      }
    } catch (error) {
      // What was read before the fault is still answered.
      [readFailure, exhausted] = [{ error }, true];
    }
    reading = false;
    wake();
  }

  async function dispatch(chunk: readonly Entry[]): Promise<void> {
    running++;
    let delivered = 0;
    try {
      await runner.run(
        chunk.map(({ task }) => task),
        (outcome) => {
          chunk[delivered++].outcome = outcome;
          wake();
        },
      );
      waiting.unshift(...chunk.slice(delivered));
      const next = delivered === chunk.length ? 2 * delivered : delivered;
      chunkSize = Math.max(1, Math.min(MAX_CHUNK, next));
    } catch (error) {
      runFailure = { error };
    }
    running--;
    wake();
  }

  const poll = setInterval(() => wake(), POLL_MS);
  try {
    for (;;) {
      const woken = new Promise<void>((resolve) => {
        wake = resolve;
      });
      while (!stop.aborted && !runFailure && waiting.length > 0 && running < runner.lanes()) {
        const share = Math.ceil(waiting.length / runner.lanes());
        void dispatch(waiting.splice(0, Math.min(chunkSize, share)));
      }
      const ready: Outcome[] = [];
      for (const { task, outcome } of unprinted) {
        if (!outcome || outcome.status === "interrupted") break;
        ready.push(outcome);
        held -= task.input.length;
      }
      unprinted.splice(0, ready.length);
      if (ready.length > 0) emit(ready);
      if (runFailure) throw runFailure.error;
      if (stop.aborted ? running === 0 : exhausted && unprinted.length === 0) break;
      const hungry = waiting.length < Math.max(chunkSize, 16) * runner.lanes();
      const room = unprinted.length < WINDOW * runner.lanes() && held < MAX_HELD_CHARACTERS;
      if (!reading && !exhausted && hungry && room) void read();
      await woken;
    }
  } finally {
    clearInterval(poll);
  }
  if (readFailure) throw readFailure.error;
}
