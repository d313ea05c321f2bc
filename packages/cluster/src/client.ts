import { checkOptions } from "@galoisjs/polys";
import { Queue, QueueEvents } from "bullmq";
import { ClusterError, JobFailedError } from "./errors.js";
import { ABANDONED, createLease } from "./lease.js";
import { closeRedis, openRedis, QUEUE_OPTIONS, type QueueOptions } from "./redis.js";

export interface Client<Request, Reply> {
  /** The reply of whichever worker takes the request. Both must be plain JSON. */
  submit(request: Request): Promise<Reply>;
  /** How many jobs of the queue were being served, when last counted. */
  active(): number;
  /** Withdraws the jobs that are not done, running ones too; their promises reject. */
  close(): Promise<void>;
}

interface Pending<Request, Reply> {
  readonly request: Request;
  /** When the job was last known to be in Redis; undefined until it is. */
  seen?: number;
  resolve(reply: Reply): void;
  reject(error: Error): void;
}

const POLL_MS = 250;
/** How long a job goes without news before we ask after it, or say that nobody is serving. */
const SILENCE_MS = 5000;
const GIVE_UP_MS = 60_000;
/** A reply that its client never collects is removed when a job ends a day later or more. */
const KEEP = { age: 24 * 60 * 60 };

export async function connect<Request, Reply>(
  url: string,
  options: QueueOptions,
): Promise<Client<Request, Reply>> {
  checkOptions("connect", options, QUEUE_OPTIONS);
  const connection = await openRedis(url, options);
  const lease = createLease(connection, options.queue);
  // Events hold whole replies, so few are kept. One that is missed costs only time: see `recover`.
  const queue = new Queue(options.queue, { connection, streams: { events: { maxLen: 1000 } } });
  const events = new QueueEvents(options.queue, { connection });
  // A lost connection has its own notice.
  queue.on("error", () => {});
  events.on("error", () => {});
  await Promise.all([queue.waitUntilReady(), events.waitUntilReady()]);

  const pending = new Map<string, Pending<Request, Reply>>();
  let closing: Promise<void> | undefined;
  let active = 0;
  let lastServed = Date.now();
  /** Counted in ticks of the timer, so that a pause of this process is not held against Redis. */
  let unansweredMs = 0;
  let polling = false;

  function rejectAll(cause: string): void {
    for (const { reject } of pending.values()) reject(new ClusterError(cause));
    pending.clear();
  }

  function settle(id: string, reply: unknown, failure?: string): void {
    const job = pending.get(id);
    if (!job) return;
    if (failure === ABANDONED) {
      // The lease lapsed while this process was paused. If this fails, `recover` tries again.
      const again = queue.remove(id).then(() => (pending.has(id) ? add(id, job) : undefined));
      again.catch(() => {});
      return;
    }
    pending.delete(id);
    lastServed = Date.now();
    if (failure === undefined) job.resolve(reply as Reply);
    else job.reject(new JobFailedError(failure));
    // If this fails, the job expires by itself.
    queue.remove(id).catch(() => {});
  }
  events.on("completed", ({ jobId, returnvalue }) => settle(jobId, returnvalue));
  events.on("failed", ({ jobId, failedReason }) => settle(jobId, undefined, failedReason));

  async function add(jobId: string, job: Pending<Request, Reply>): Promise<void> {
    // Both go down one connection, so no worker sees the job before the lease.
    await Promise.all([
      lease.renew(),
      queue.add("job", job.request, { jobId, removeOnComplete: KEEP, removeOnFail: KEEP }),
    ]);
    job.seen = Date.now();
  }

  /** Collects a reply whose event was missed, and adds again a job that Redis lost in a restart. */
  async function recover(id: string, job: Pending<Request, Reply>): Promise<void> {
    const stored = await queue.getJob(id);
    job.seen = Date.now();
    if (stored?.finishedOn) settle(id, stored.returnvalue, stored.failedReason);
    else if (!stored && pending.has(id)) await add(id, job);
  }

  async function poll(): Promise<void> {
    [, active] = await Promise.all([pending.size > 0 && lease.renew(), queue.getActiveCount()]);
    if (unansweredMs >= SILENCE_MS) lastServed = Date.now();
    unansweredMs = 0;
    if (active > 0 || pending.size === 0) lastServed = Date.now();
    if (Date.now() - lastServed > SILENCE_MS) {
      options.onNotice?.(`waiting for a worker on the queue ${options.queue}`);
      lastServed = Number.POSITIVE_INFINITY;
    }
    const silent = [...pending].filter(([, { seen }]) => seen && Date.now() - seen > SILENCE_MS);
    await Promise.all(silent.map(([id, job]) => recover(id, job)));
  }

  const timer = setInterval(async () => {
    unansweredMs += POLL_MS;
    if (unansweredMs === SILENCE_MS && connection.status === "ready")
      options.onNotice?.("Redis does not answer; still waiting");
    if (unansweredMs > GIVE_UP_MS) rejectAll("Redis has been gone for a minute");
    if (polling) return;
    polling = true;
    await poll().catch((error: Error) => rejectAll(`Redis refused: ${error.message}`));
    polling = false;
  }, POLL_MS);

  return {
    submit: (request) =>
      new Promise((resolve, reject) => {
        if (closing) throw new ClusterError("the client is closed");
        const [id, job] = [lease.nextJobId(), { request, resolve, reject }];
        pending.set(id, job);
        add(id, job).catch((error: Error) => {
          pending.delete(id);
          reject(new ClusterError(`Redis refused: ${error.message}`));
        });
      }),
    active: () => active,
    close() {
      clearInterval(timer);
      const ids = [...pending.keys()];
      rejectAll("the client was closed");
      closing ??= closeRedis(connection, () =>
        Promise.allSettled([lease.end(), ...ids.map((id) => queue.remove(id))]),
      ).then(() => void Promise.allSettled([events.close(), queue.close()]));
      return closing;
    },
  };
}
