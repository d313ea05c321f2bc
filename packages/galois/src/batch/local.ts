// Starting worker threads costs as much as a thousand easy lines, so a batch begins on the main
// thread, and moves to workers for good once it has shown that it needs them.
import { availableParallelism } from "node:os";
import { setImmediate as turn } from "node:timers/promises";
import { Answerer } from "../cli/answer.js";
import { chooseCompilerBudget } from "../cli/engine.js";
import type { Job, Outcome, Task } from "../cli/job.js";
import { killable } from "../cli/killable.js";
import type { Runner } from "./schedule.js";
import type { ThreadOptions } from "./threads.js";

const SLICE_MS = 50;
/** With cores to spare, the work that the main thread does before it shares it out. */
const SOLO_MS = 150;
/** With none, the longest that it gives one line: too short to run out of memory in. */
const LINE_MS = 1000;

export async function localRunner(job: Job, options: ThreadOptions): Promise<Runner> {
  const jobs = options.jobs ?? availableParallelism();
  const startThreads = async (): Promise<Runner> =>
    new (await import("./threads.js")).Threads(options).runner(job);
  if (options.memory !== undefined) return startThreads();

  const answerer = await Answerer.create(job);
  await chooseCompilerBudget();
  let threads: Runner | undefined;
  let allowance = jobs > 1 ? SOLO_MS : Number.POSITIVE_INFINITY;

  async function runHere(tasks: readonly Task[], deliver: (outcome: Outcome) => void) {
    // Lets signals and the progress bar in, and the last slice's results out.
    await turn();
    if (options.stop.aborted) return;
    const outcomes: Outcome[] = [];
    const start = Date.now();
    const ended = killable(
      () => {
        for (const task of tasks) {
          outcomes.push(answerer.answer(task, {}));
          if (Date.now() - start > SLICE_MS) break;
        }
      },
      { timeout: Math.min(allowance, LINE_MS) },
    );
    allowance -= Date.now() - start;
    outcomes.forEach(deliver);
    // Work that was killed may have left the library's caches half made, so none is done here again.
    if (ended === "timed out" || allowance <= 0) threads = await startThreads();
  }

  return {
    lanes: () => threads?.lanes() ?? 1,
    run: (tasks, deliver) => (threads ? threads.run(tasks, deliver) : runHere(tasks, deliver)),
    close: async () => threads?.close(),
  };
}
