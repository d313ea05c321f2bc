import { InputError, OPTION } from "@galoisjs/polys";
import { Redis } from "ioredis";
import { ClusterError } from "./errors.js";
import { readUrl } from "./url.js";

export interface QueueOptions {
  /** Clients and workers meet by this name. */
  readonly queue: string;
  /** Told of what a person watching would want to know, such as a lost connection. */
  readonly onNotice?: (message: string) => void;
}

export const QUEUE_OPTIONS = { queue: OPTION.text, onNotice: OPTION.callback };

const RETRY_MS = 1000;
/** A frozen server takes connections and answers nothing, so no wait on one may be endless. */
const OPENING_MS = 10_000;
const GOODBYE_MS = 1000;

/** Whether `work` ends within `ms`. It rejects if `work` does so in that time. */
async function endsWithin(ms: number, work: Promise<unknown>): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, ms, false);
  });
  return Promise.race([work.then(() => true), late]).finally(() => clearTimeout(timer));
}

/** Connects at the first attempt or throws. From then on it reconnects whenever it must. */
export async function openRedis(text: string, options: QueueOptions): Promise<Redis> {
  const { url, address, redact } = readUrl(text);
  if (!options?.queue) throw new InputError('the option "queue" must name the queue');
  const { onNotice } = options;
  let established = false;
  let fault: Error | undefined;
  const redis = new Redis(url, {
    lazyConnect: true,
    // BullMQ's blocking commands must outlast a reconnection.
    maxRetriesPerRequest: null,
    retryStrategy: () => (established ? RETRY_MS : null),
  });
  redis.on("error", (error: Error) => {
    fault ??= error;
  });
  try {
    const greeting = redis.connect().then(() => redis.ping());
    if (!(await endsWithin(OPENING_MS, greeting))) throw new Error("it does not answer");
    if (fault) throw fault;
  } catch (error) {
    redis.disconnect();
    const { message, code } = (fault ?? error) as NodeJS.ErrnoException;
    throw new ClusterError(`cannot use Redis at ${address}: ${redact(message) || code}`);
  }
  established = true;
  let lost = false;
  redis.on("reconnecting", () => {
    if (!lost) onNotice?.(`lost Redis at ${address}; trying again`);
    lost = true;
  });
  redis.on("ready", () => {
    if (lost) onNotice?.(`found Redis at ${address} again`);
    lost = false;
  });
  return redis;
}

/** Says goodbye to Redis, for as long as that takes, unless it is gone or has stopped answering. */
export async function closeRedis(redis: Redis, goodbye: () => Promise<unknown>): Promise<void> {
  try {
    if (redis.status !== "ready") return;
    const said = goodbye();
    for (;;) {
      const ping = redis.ping().catch(() => {});
      if (await endsWithin(GOODBYE_MS, said)) return;
      if (!(await endsWithin(0, ping))) return;
    }
  } finally {
    redis.disconnect();
  }
}
