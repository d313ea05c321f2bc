import { Answerer } from "../cli/answer.js";
import { chooseCompilerBudget, limitInlining, settleHeapsAfter } from "../cli/engine.js";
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

/** A class, since a getter made for each chunk would undo the compiled code that reads it. */
class SharedSignal {
  constructor(private readonly flag: Int32Array) {}

  get aborted(): boolean {
    return Atomics.load(this.flag, 0) !== 0;
  }
}

/** Answers tasks into the journal. Returns the last outcome instead if it did not fit there. */
export async function work(assignment: Assignment): Promise<Outcome | null> {
  const answerer = await Answerer.create(assignment.job);
  await chooseCompilerBudget();
  await limitInlining();
  const journal = new Journal(assignment.journal);
  const last = answerSome(answerer, assignment, journal);
  await settleHeapsAfter(journal.started, "worker");
  journal.finish();
  return last;
}

function answerSome(
  answerer: Answerer,
  { tasks, stop, sliceMs }: Assignment,
  journal: Journal,
): Outcome | null {
  const control = { signal: new SharedSignal(stop) };
  const end = Date.now() + sliceMs;
  for (const task of tasks) {
    journal.start();
    const outcome = answerer.answer(task, control);
    if (!journal.write(outcome)) return outcome;
    if (outcome.status === "interrupted" || Date.now() > end) break;
  }
  return null;
}
