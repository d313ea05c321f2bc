// Batches over Redis. @galoisjs/cluster carries the chunks, and is loaded only when given a URL.
import type * as Cluster from "@galoisjs/cluster";
import manifest from "../../package.json";
import { Answerer } from "../cli/answer.js";
import { UsageError } from "../cli/command.js";
import type { WorkerSettings } from "../cli/common-options.js";
import type { Job, Outcome, Task } from "../cli/job.js";
import { counted } from "../cli/layout.js";
import { complain, EXIT, stopOnSignals } from "../cli/terminal.js";
import type { Host } from "./host.js";
import type { Runner } from "./schedule.js";
import { Threads } from "./threads.js";

interface Chunk {
  readonly job: Job;
  readonly tasks: readonly Task[];
}

/** Workers of another release may read a job differently, so they serve another queue. */
const QUEUE = `galois-${manifest.version}`;
/** Long enough to dwarf a round trip to Redis. */
const SLICE_MS = 250;

async function loadCluster(host: Host): Promise<typeof Cluster> {
  try {
    return (await host.importCluster()) as typeof Cluster;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new UsageError("--redis needs the package @galoisjs/cluster: install it beside this one");
  }
}

const stopped = (stop: AbortSignal): Promise<null> =>
  new Promise((resolve) => {
    if (stop.aborted) resolve(null);
    stop.addEventListener("abort", () => resolve(null));
  });

/** Null if it is stopped before Redis has answered. */
export async function clusterRunner(
  url: string,
  job: Job,
  host: Host,
  stop: AbortSignal,
): Promise<Runner | null> {
  const { connect, JobFailedError } = await loadCluster(host);
  const client = await Promise.race([
    connect<Chunk, Outcome[]>(url, { queue: QUEUE, onNotice: complain }),
    stopped(stop),
  ]);
  if (!client) return null;
  const { submit, active, close } = client;
  void stopped(stop).then(close);

  async function run(tasks: readonly Task[], deliver: (outcome: Outcome) => void): Promise<void> {
    try {
      for (const outcome of await submit({ job, tasks })) deliver(outcome);
    } catch (error) {
      if (stop.aborted) return;
      if (!(error instanceof JobFailedError)) throw error;
      // Only a task that fails on its own is to blame.
      if (tasks.length > 1) return run(tasks.slice(0, 1), deliver);
      deliver((await Answerer.create(job)).fail(tasks[0], error.message));
    }
  }
  // Twice what is being served keeps every worker busy, and soon finds new ones.
  return { lanes: () => 8 + 2 * active(), run, close };
}

/** `galois worker`: answers chunks until it is told to stop, and then hands back what is left. */
export async function runWorker(settings: WorkerSettings, host: Host): Promise<number> {
  const { serve } = await loadCluster(host);
  const stop = stopOnSignals();
  const threads = new Threads({
    ...settings,
    workerFile: host.workerFile,
    sliceMs: SLICE_MS,
    stop,
  });
  async function answer(
    { job, tasks }: Chunk,
    { signal }: { signal: AbortSignal },
  ): Promise<Outcome[]> {
    const outcomes: Outcome[] = [];
    await threads.runner(job, signal).run(tasks, (outcome) => outcomes.push(outcome));
    return outcomes.filter(({ status }) => status !== "interrupted");
  }
  const options = { queue: QUEUE, concurrency: threads.size, onNotice: complain };
  const server = await Promise.race([serve(settings.redis, answer, options), stopped(stop)]);
  if (!server) return EXIT.done;
  complain(`serving with ${counted(threads.size, "thread")}`);
  await stopped(stop);
  await server.close();
  return EXIT.done;
}
