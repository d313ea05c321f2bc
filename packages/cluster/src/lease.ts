// Nothing in BullMQ expires a job that waits. So each client keeps a key alive in Redis, its lease,
// and names it in the ids of its jobs; a worker drops a job whose lease is gone.
import { randomUUID } from "node:crypto";
import type { Redis } from "ioredis";

/** A client that is silent for this long is taken for dead. */
export const LEASE_MS = 5000;
/** Why a job failed whose lease was gone. A client that is alive after all submits it again. */
export const ABANDONED = "galoisjs: abandoned by its client";

const keyOf = (queue: string, client: string): string => `bull:${queue}:lease:${client}`;

export function createLease(redis: Redis, queue: string) {
  const client = randomUUID();
  let jobs = 0;
  return {
    nextJobId: (): string => `${client}_${jobs++}`,
    renew: (): Promise<unknown> => redis.set(keyOf(queue, client), "", "PX", LEASE_MS),
    end: (): Promise<unknown> => redis.del(keyOf(queue, client)),
  };
}

/** A job that names no lease is always wanted. */
export async function isWanted(redis: Redis, queue: string, jobId = ""): Promise<boolean> {
  const [client, number] = jobId.split("_");
  return number === undefined || (await redis.exists(keyOf(queue, client))) > 0;
}
