import { availableParallelism } from "node:os";
import { Piscina } from "piscina";
import { Answerer } from "../cli/answer.js";
import { GRACE_MS, type Job, type Outcome, type Task } from "../cli/job.js";
import { messageOf } from "../cli/terminal.js";
import { Journal } from "./journal.js";
import type { Runner } from "./schedule.js";
import type { Assignment } from "./worker.js";

const WATCH_MS = 50;
const SLICE_MS = 50;

export interface ThreadOptions {
  readonly workerFile: string;
  readonly jobs?: number;
  /** The heap of each thread, in megabytes. */
  readonly memory?: number;
  readonly sliceMs?: number;
  readonly stop: AbortSignal;
  readonly onInterrupted?: (task: Task, known: string) => void;
}

/** A pool of worker threads, in which a task that overruns or kills its thread fails alone. */
export class Threads {
  readonly size: number;
  private readonly pool: Piscina<Assignment, Outcome | null>;
  private readonly spareJournals: Journal[] = [];
  private readonly busyJournals = new Set<Journal>();
  private readonly stopFlag = new Int32Array(new SharedArrayBuffer(4));
  private stoppedAt = Number.POSITIVE_INFINITY;

  constructor(private readonly options: ThreadOptions) {
    this.size = options.jobs ?? availableParallelism();
    this.pool = new Piscina({
      filename: options.workerFile,
      minThreads: 1,
      maxThreads: this.size,
      idleTimeout: Number.POSITIVE_INFINITY,
      recordTiming: false,
      resourceLimits: { maxOldGenerationSizeMb: options.memory },
    });
    // A thread's death also rejects its task, and is dealt with there.
    this.pool.on("error", () => {});
    options.stop.addEventListener("abort", () => {
      Atomics.store(this.stopFlag, 0, 1);
      this.stoppedAt = Date.now();
    });
  }

  /** Whether a worker has finished its chunk, and waits for this thread to hand it another. */
  get waiting(): boolean {
    for (const journal of this.busyJournals) if (journal.finished) return true;
    return false;
  }

  /** `cancel` ends this job's work at once, with no outcome, and leaves the pool to other jobs. */
  runner(job: Job, cancel?: AbortSignal): Runner {
    return {
      lanes: () => this.size,
      run: (tasks, deliver) => this.run(job, tasks, deliver, cancel),
      close: () => this.pool.destroy(),
    };
  }

  private async run(
    job: Job,
    tasks: readonly Task[],
    deliver: (outcome: Outcome) => void,
    cancel?: AbortSignal,
  ) {
    const journal = this.spareJournals.pop() ?? new Journal();
    this.busyJournals.add(journal);
    let delivered = 0;
    const accept = (outcome: Outcome): void => {
      if (outcome.status === "interrupted") {
        this.options.onInterrupted?.(tasks[delivered], outcome.text);
      }
      delivered++;
      deliver(outcome);
    };

    const kill = new AbortController();
    const limit = 1000 * (job.timeout ?? Number.POSITIVE_INFINITY);
    let current = { number: 0, since: Number.POSITIVE_INFINITY };
    const watch = setInterval(() => {
      journal.read().forEach(accept);
      const now = Date.now();
      if (journal.started !== current.number) current = { number: journal.started, since: now };
      if (cancel?.aborted || now > Math.min(current.since + limit, this.stoppedAt) + GRACE_MS)
        kill.abort();
    }, WATCH_MS);

    try {
      const { sliceMs = SLICE_MS } = this.options;
      const assignment = { job, tasks, journal: journal.memory, stop: this.stopFlag, sliceMs };
      const last = await this.pool.run(assignment, { signal: kill.signal });
      journal.read().forEach(accept);
      if (last) accept(last);
      journal.clear();
      this.spareJournals.push(journal);
    } catch (error) {
      journal.read().forEach(accept);
      if (this.options.stop.aborted || cancel?.aborted) return;
      if (journal.started === 0) throw new Error(`cannot start a worker: ${messageOf(error)}`);
      // The task that overran may have ended just as its thread was killed: blame no other.
      const culprit = kill.signal.aborted ? current.number : journal.started;
      if (culprit <= delivered) return;
      const cause = kill.signal.aborted ? "timed out" : causeOfDeath(error);
      accept((await Answerer.create(job)).fail(tasks[delivered], cause));
    } finally {
      clearInterval(watch);
      this.busyJournals.delete(journal);
    }
  }
}

function causeOfDeath(error: unknown): string {
  return (error as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY"
    ? "out of memory (--memory sets the limit)"
    : `its worker died: ${messageOf(error)}`;
}
