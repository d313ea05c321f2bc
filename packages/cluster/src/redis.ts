import { InputError } from "@galoisjs/polys";
import { Redis } from "ioredis";
import { ClusterError } from "./errors.js";

export interface QueueOptions {
  /** Clients and workers meet by this name. */
  readonly queue: string;
  /** Told of what a person watching would want to know, such as a lost connection. */
  readonly onNotice?: (message: string) => void;
}

const RETRY_MS = 1000;

/** The host and port, which unlike the URL hold no password and may be printed. */
export function addressOf(url: string): string {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (parsed && /^rediss?:$/.test(parsed.protocol) && parsed.host !== "") return parsed.host;
  throw new InputError("a Redis URL is redis://HOST:PORT or rediss://HOST:PORT");
}

/** Connects at the first attempt or throws. From then on it reconnects whenever it must. */
export async function openRedis(url: string, { onNotice }: QueueOptions): Promise<Redis> {
  const address = addressOf(url);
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
    await redis.connect();
    await redis.ping();
    if (fault) throw fault;
  } catch (error) {
    redis.disconnect();
    const { message, code } = (fault ?? error) as NodeJS.ErrnoException;
    throw new ClusterError(`cannot use Redis at ${address}: ${message || code}`);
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

/** Says goodbye to Redis, without waiting for one that is gone. */
export async function closeRedis(redis: Redis, goodbye: () => Promise<unknown>): Promise<void> {
  if (redis.status === "ready") {
    const gone = new Promise((resolve) => redis.once("close", resolve));
    await Promise.race([goodbye(), gone]);
  }
  redis.disconnect();
}
