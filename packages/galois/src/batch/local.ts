// Each thread compiles the program anew, which costs as much as thousands of easy lines. So the main
// thread answers lines too: alone at first, and then beside the workers, unless it holds them up.
import { availableParallelism } from "node:os";
import { setImmediate as turn } from "node:timers/promises";
import { Answerer } from "../cli/answer.js";
import { chooseCompilerBudget, limitInlining } from "../cli/engine.js";
import type { Job, Outcome, Task } from "../cli/job.js";
import { killable } from "../cli/killable.js";
import type { Runner } from "./schedule.js";
import type { ThreadOptions, Threads } from "./threads.js";

const SLICE_MS = 50;
/** With cores to spare, the work that the main thread does before it shares it out. */
const SOLO_MS = 150;
/** With none, the longest that it gives one line: too short to run out of memory in. */
const LINE_MS = 1000;
/** With more jobs than this, the main thread has enough to do in serving the workers. */
const MAX_JOBS_WITH_MAIN = 4;
/** The share of the time for which it may keep a worker waiting. */
const MAX_DELAY = 0.05;

export interface LocalOptions extends ThreadOptions {
  /** Whether the input is known to be long enough to need the workers. */
  readonly long?: boolean;
}

export async function localRunner(job: Job, options: LocalOptions): Promise<Runner> {
  const jobs = options.jobs ?? availableParallelism();
  const startThreads = async (): Promise<Threads> =>
    new (await import("./threads.js")).Threads(options);
  if (options.memory !== undefined) return (await startThreads()).runner(job);

  let threads = jobs > 1 && options.long ? await startThreads() : undefined;
  const answerer = await Answerer.create(job);
  await chooseCompilerBudget();
  // With more jobs the first worker does this, so that it can load from the code cache.
  if (jobs === 1) await limitInlining();
  let main: "free" | "busy" | "retired" = "free";
  let worked = 0;
  let delayed = 0;

  /** Answers tasks until the time `end`, or until a worker needs this thread. */
  function answerSome(tasks: readonly Task[], outcomes: Outcome[], end: number): void {
    for (let before = Date.now(); outcomes.length < tasks.length && before <= end; ) {
      outcomes.push(answerer.answer(tasks[outcomes.length], {}));
      const now = Date.now();
      if (threads?.waiting) {
        delayed += (now - before) / 2;
        return;
      }
      before = now;
    }
  }

  async function runHere(tasks: readonly Task[], deliver: (outcome: Outcome) => void) {
    main = "busy";
    const outcomes: Outcome[] = [];
    const timeout = jobs > 1 ? SLICE_MS + SOLO_MS : LINE_MS;
    let killed = false;
    for (let left = SLICE_MS; left > 0 && outcomes.length < tasks.length && !killed; ) {
      // Lets signals, workers and the progress bar in, and the last slice's results out.
      await turn();
      if (options.stop.aborted) break;
      const start = Date.now();
      killed =
        killable(() => answerSome(tasks, outcomes, start + left), { timeout }) === "timed out";
      const spent = Date.now() - start;
      left -= spent;
      worked += spent;
    }
    outcomes.forEach(deliver);
    if (killed || (jobs > 1 && worked > SOLO_MS)) threads ??= await startThreads();
    const needed = jobs > MAX_JOBS_WITH_MAIN || delayed > SOLO_MS + MAX_DELAY * worked;
    // Work that was killed may have left the library's caches half made, so none is done here again.
    main = threads && (killed || needed) ? "retired" : "free";
  }

  return {
    lanes: () => (threads ? jobs : 1),
    run: (tasks, deliver) =>
      threads && main !== "free"
        ? threads.runner(job).run(tasks, deliver)
        : runHere(tasks, deliver),
    close: async () => threads?.runner(job).close(),
  };
}
