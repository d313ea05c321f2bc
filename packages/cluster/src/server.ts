import { Worker } from "bullmq";
import { closeRedis, openRedis, type QueueOptions } from "./redis.js";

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

/**
 * Answers the jobs of a queue. The handler must leave the event loop free, by doing long work on
 * another thread, or its job is handed to another worker.
 */
export async function serve<Request, Reply>(
  url: string,
  handler: (request: Request) => Reply | Promise<Reply>,
  options: ServeOptions,
): Promise<Server> {
  const connection = await openRedis(url, options);
  const worker = new Worker<Request, Reply>(options.queue, async ({ data }) => handler(data), {
    connection,
    concurrency: options.concurrency ?? 1,
    lockDuration: LOCK_MS,
    stalledInterval: LOCK_MS / 2,
    maxStalledCount: MAX_DEATHS,
  });
  // A lost connection has its own notice, and a job whose lock was lost is run again.
  worker.on("error", () => {});
  await worker.waitUntilReady();
  return { close: () => closeRedis(connection, () => worker.close()) };
}
