import { Answerer } from "../cli/answer.js";
import { chooseCompilerBudget, settleHeapsAfter } from "../cli/engine.js";
import type { Job, Outcome, Task } from "../cli/job.js";
import { Journal } from "./journal.js";

export interface Assignment {
  readonly job: Job;
  readonly tasks: readonly Task[];
  readonly journal: SharedArrayBuffer;
  /** Set to 1 by the main thread to stop the work. */
  readonly stop: Int32Array;
  /** After this long the worker hands back the rest of its chunk, which an idle one may take. */
  readonly sliceMs: number;
}

/** Answers tasks into the journal. Returns the last outcome instead if it did not fit there. */
export async function work({
  job,
  tasks,
  stop,
  sliceMs,
  ...shared
}: Assignment): Promise<Outcome | null> {
  const answerer = await Answerer.create(job);
  await chooseCompilerBudget();
  const journal = new Journal(shared.journal);
  const control = {
    signal: {
      get aborted(): boolean {
        return Atomics.load(stop, 0) !== 0;
      },
    },
  };
  const end = Date.now() + sliceMs;
  for (const task of tasks) {
    journal.start();
    const outcome = answerer.answer(task, control);
    if (!journal.write(outcome)) return outcome;
    if (outcome.status === "interrupted" || Date.now() > end) break;
  }
  await settleHeapsAfter(journal.started);
  return null;
}
