import { once } from "node:events";
import { createServer } from "node:net";
import { Redis } from "ioredis";
import { expect, test, vi } from "vitest";
import { ClusterError, connect, JobFailedError, serve } from "./index.js";
import { freePort, hasRedis, startRedis } from "./redis.test-support.js";
import { readUrl } from "./url.js";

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
  expect(() => readUrl(url)).toThrow("a Redis URL is");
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

test.each([
  ["redis://:100%@h:1", "100%"],
  ["redis://:p%40ss@h:1", "p@ss"],
  ["REDIS://me:12/a#b?c:d@e@h:1/2", "12/a#b?c:d@e"],
  ["redis://me:12#34@h:1", "12#34"],
  ["redis://h:1?password=a@b", "a@b"],
])("%s has the password %s, which is no part of its address", (text, password) => {
  const { url, address, redact } = readUrl(text);
  expect(new Redis(url, { lazyConnect: true }).options).toMatchObject({
    host: "h",
    port: 1,
    password,
  });
  expect(address).toBe("h:1");
  expect(redact(`ERR no ${password}`)).toBe("ERR no ***");
});

test.runIf(hasRedis)(
  "a password may hold any sign, and is never shown",
  async ({ onTestFinished }) => {
    const [port, password] = [await freePort(), "50%/s3cr#t@"];
    const redis = await startRedis(port, "--requirepass", password);
    onTestFinished(redis.stop);
    for (const written of [password, encodeURIComponent(password)])
      await (await connect(`redis://:${written}@127.0.0.1:${port}`, options)).close();
    const error = await connect(`redis://:${password}x@127.0.0.1:${port}`, options).catch((e) => e);
    expect(error.message).toContain("WRONGPASS");
    expect(error.stack).not.toContain("s3cr");
  },
);

/** A server and an observer of its keys, both ended with the test. */
async function observed(onTestFinished) {
  const redis = await startRedis(await freePort());
  const observer = new Redis(redis.url);
  onTestFinished(() => {
    observer.disconnect();
    return redis.stop();
  });
  return { redis, observer };
}
const patiently = { timeout: 60_000 };

test.runIf(hasRedis)(
  "closing a client stops its running job, and no other's",
  async ({ onTestFinished }) => {
    const { redis, observer } = await observed(onTestFinished);
    const begun = [];
    async function handler({ n }, { signal }) {
      begun.push(n);
      if (n > 0) await once(signal, "abort");
      return n;
    }
    const server = await serve(redis.url, handler, options);
    const [leaving, staying] = await Promise.all([0, 1].map(() => connect(redis.url, options)));
    const withdrawn = [1, 2, 3].map((n) => leaving.submit({ n }).catch((e) => e.message));
    await expect.poll(() => begun, patiently).toEqual([1]);
    const reply = staying.submit({ n: 0 });
    await leaving.close();
    expect(await reply).toBe(0);
    expect(begun).toEqual([1, 0]);
    expect(new Set(await Promise.all(withdrawn))).toEqual(new Set(["the client was closed"]));
    await expect.poll(() => observer.keys("bull:test:*_*"), patiently).toEqual([]);
    await Promise.all([staying.close(), server.close()]);
  },
);

test.runIf(hasRedis)(
  "a client that was only paused still gets its whole reply",
  async ({ onTestFinished }) => {
    const { redis, observer } = await observed(onTestFinished);
    vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
    onTestFinished(() => void vi.useRealTimers());
    let runs = 0;
    const server = await serve(
      redis.url,
      (_, { signal }) => (++runs > 1 ? "whole" : once(signal, "abort").then(() => "cut short")),
      options,
    );
    const client = await connect(redis.url, options);
    const reply = client.submit({});
    while (runs === 0) await observer.ping();
    await observer.del(await observer.keys("bull:test:lease:*"));
    expect(await reply).toBe("whole");
    await Promise.all([client.close(), server.close()]);
  },
);

test.runIf(hasRedis)("nothing waits for ever on a frozen Redis", async ({ onTestFinished }) => {
  const { redis } = await observed(onTestFinished);
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  const notices = [];
  const server = await serve(redis.url, () => 0, options);
  const client = await connect(redis.url, { ...options, onNotice: (text) => notices.push(text) });
  redis.freeze();
  const late = connect(redis.url, options).catch((e) => e);
  const reply = client.submit({}).catch((e) => e);
  vi.advanceTimersByTime(61_000);
  expect((await reply).message).toContain("gone for a minute");
  expect(notices).toEqual(["Redis does not answer; still waiting"]);
  await Promise.all([client.close(), server.close()]);
  expect((await late).message).toContain("does not answer");
});
