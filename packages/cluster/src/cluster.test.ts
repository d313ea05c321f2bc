import { once } from "node:events";
import { createServer } from "node:net";
import { Redis } from "ioredis";
import { expect, test } from "vitest";
import { ClusterError, connect, JobFailedError, serve } from "./index.js";
import { addressOf } from "./redis.js";
import { freePort, hasRedis, startRedis } from "./redis.test-support.js";

if (!hasRedis) console.warn("Skipped the tests of the queue: redis-server is not installed.");

const options = { queue: "test" };

test("a server that hangs up is an error that keeps the password to itself", async ({
  onTestFinished,
}) => {
  const server = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const { port } = server.address();
  const error = await connect(`redis://:secret@127.0.0.1:${port}`, options).catch((e) => e);
  expect(error).toBeInstanceOf(ClusterError);
  expect(error.message).toContain(`127.0.0.1:${port}`);
  expect(error.message).not.toContain("secret");
});

test.each(["", "6379", "redis://", "http://127.0.0.1"])("%j is no URL of a server", (url) => {
  expect(() => addressOf(url)).toThrow("a Redis URL is");
});

test.runIf(hasRedis)(
  "each request gets its own reply, and a failure is that job's alone",
  async ({ onTestFinished }) => {
    const redis = await startRedis(await freePort());
    onTestFinished(redis.stop);
    const server = await serve(redis.url, ({ n }) => [`${12n / BigInt(n)}`], {
      ...options,
      concurrency: 2,
    });
    const client = await connect(redis.url, options);
    const replies = await Promise.all([1, 0, 4].map((n) => client.submit({ n }).catch((e) => e)));
    expect(replies).toEqual([["12"], expect.any(JobFailedError), ["3"]]);
    await Promise.all([client.close(), server.close()]);
    await expect(client.submit({ n: 1 })).rejects.toThrow("closed");
  },
);

test.runIf(hasRedis)(
  "a job that Redis loses in a restart is submitted again",
  async ({ onTestFinished }) => {
    const port = await freePort();
    let redis = await startRedis(port);
    onTestFinished(() => redis.stop());
    const client = await connect(redis.url, options);
    const reply = client.submit({ n: 2 });
    const observer = new Redis(redis.url);
    await expect.poll(() => observer.llen("bull:test:wait"), { timeout: 60_000 }).toBe(1);
    observer.disconnect();
    await redis.stop();
    redis = await startRedis(port);
    const server = await serve(redis.url, ({ n }) => n + 1, options);
    expect(await reply).toBe(3);
    await Promise.all([client.close(), server.close()]);
  },
);
