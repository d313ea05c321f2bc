import { checkOptions, InputError, OPTION } from "@galoisjs/polys";
import { type Job, UnrecoverableError, Worker } from "bullmq";
import { ABANDONED, isWanted } from "./lease.js";
import { closeRedis, openRedis, QUEUE_OPTIONS, type QueueOptions } from "./redis.js";

export interface ServeOptions extends QueueOptions {
  /** How many jobs to take at once; 1 by default. */
  readonly concurrency?: number;
}

export interface Server {
  /** Takes no more jobs, and waits for those that it has. */
  close(): Promise<void>;
}

/** A worker that has not renewed its hold on a job for this long is taken for dead. */
const LOCK_MS = 5000;
/** A job that outlives this many workers is taken for their cause of death. */
const MAX_DEATHS = 3;
/** How often a running job's lease is looked at: longer than a client takes between renewals. */
const WATCH_MS = 500;

/**
 * Answers the jobs of a queue. The handler must leave the event loop free, by doing long work on
 * another thread, or its job is handed to another worker. Its `signal` is set once the client has
 * closed or died, and whatever it returns is then dropped.
 */
export async function serve<Request, Reply>(
  url: string,
  handler: (request: Request, context: { readonly signal: AbortSignal }) => Reply | Promise<Reply>,
  options: ServeOptions,
): Promise<Server> {
  checkOptions("serve", options, { ...QUEUE_OPTIONS, concurrency: OPTION.number });
  if (typeof handler !== "function") throw new InputError("the handler must be a function");
  const connection = await openRedis(url, options);

  async function answer(job: Job<Request, Reply>): Promise<Reply> {
    const wanted = (): Promise<boolean> =>
      isWanted(connection, options.queue, job.id).catch(() => true);
    const unwanted = new AbortController();
    const { signal } = unwanted;
    let watch: NodeJS.Timeout | undefined;
    let ended = false;
    // Twice in a row, since a lease also lapses while Redis is frozen, and is then renewed at once.
    async function look(missedBefore: boolean): Promise<void> {
      const missed = !(await wanted());
      if (missed && missedBefore) unwanted.abort();
      else if (!ended) watch = setTimeout(look, WATCH_MS, missed).unref();
    }
    try {
      if (!(await wanted())) unwanted.abort();
      signal.throwIfAborted();
      watch = setTimeout(look, WATCH_MS, false).unref();
      const reply = await handler(job.data, { signal });
      signal.throwIfAborted();
      return reply;
    } catch (error) {
      if (!signal.aborted) throw error;
      job.opts.removeOnFail = true;
      throw new UnrecoverableError(ABANDONED);
    } finally {
      ended = true;
      clearTimeout(watch);
    }
  }

  const worker = new Worker<Request, Reply>(options.queue, answer, {
    connection,
    concurrency: options.concurrency ?? 1,
    lockDuration: LOCK_MS,
    stalledInterval: LOCK_MS / 2,
    maxStalledCount: MAX_DEATHS,
  });
  // A lost connection has its own notice, and a job whose lock was lost is run again.
  worker.on("error", () => {});
  await worker.waitUntilReady();
  return {
    async close() {
      await closeRedis(connection, () => worker.close());
      // The worker has a connection of its own, which is still open if Redis did not answer.
      void worker.close(true);
      worker.disconnect().catch(() => {});
    },
  };
}
