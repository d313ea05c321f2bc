// The command and the queue together, as built, against a real Redis.

import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect, test } from "vitest";
import { freePort, hasRedis, startRedis } from "../../packages/cluster/src/redis.test-support.js";
import {
  parseLines,
  startGalois,
  until,
} from "../../packages/galois/src/cli/harness.test-support.js";

if (!hasRedis) console.warn("Skipped the test of galois worker: redis-server is not installed.");

test.runIf(hasRedis)(
  "a batch survives a worker that is killed in mid-job",
  async ({ onTestFinished }) => {
    const port = await freePort();
    const redis = await startRedis(port);
    const running = [];
    function start(...args) {
      running.push(startGalois([...args, "--redis", redis.url]));
      return running.at(-1);
    }
    onTestFinished(async () => {
      for (const { child } of running) child.kill("SIGKILL");
      await redis.stop();
    });
    const active = () =>
      spawnSync("redis-cli", ["-h", "127.0.0.1", "-p", `${port}`, "keys", "*:active"], {
        encoding: "utf8",
      }).stdout.trim();

    // The first line runs until its time is up, so that there is a job to be in the middle of.
    const inputs = [
      "x^9000-x-1",
      "x^^",
      ...Array.from({ length: 300 }, (_, i) => `x^3 - ${8 * i + 2}`),
    ];
    const batch = start("--file", "-", "--json", "--timeout", "2");
    batch.child.stdin.end(inputs.join("\n"));
    const doomed = start("worker", "--jobs", "1");
    await until(() => active() !== "");
    doomed.child.kill("SIGKILL");
    const survivor = start("worker", "--jobs", "1");

    expect(await batch.status).toBe(1);
    expect(parseLines(batch.output.stdout)).toMatchObject([
      { line: 1, error: expect.stringContaining("timed out") },
      { line: 2, error: expect.stringContaining("position") },
      ...inputs.slice(2).map((polynomial, i) => ({ line: i + 3, polynomial, label: "3T2" })),
    ]);
    survivor.child.kill("SIGTERM");
    expect(await survivor.status).toBe(0);
  },
);

/** A Redis, and commands that use it, all ended with the test. */
async function cluster(onTestFinished) {
  const port = await freePort();
  const redis = await startRedis(port);
  const running = [];
  onTestFinished(async () => {
    for (const { child } of running) child.kill("SIGKILL");
    await redis.stop();
  });
  return {
    redis,
    start(...args) {
      running.push(startGalois([...args, "--redis", redis.url]));
      return running.at(-1);
    },
    keys: (pattern) =>
      spawnSync("redis-cli", ["-h", "127.0.0.1", "-p", `${port}`, "keys", pattern], {
        encoding: "utf8",
      }).stdout.trim(),
  };
}

test.runIf(hasRedis).for(["SIGINT", "SIGKILL"])(
  "a batch that ends by %s leaves the workers free",
  async (signal, { onTestFinished }) => {
    const { start, keys } = await cluster(onTestFinished);
    start("worker", "--jobs", "1");
    // Each line lists vectors for years, so the next batch is answered only if all are dropped.
    const batch = start("orbits", "--count", "--staircase", "--file", "-");
    batch.child.stdin.end("C20\n".repeat(20));
    await until(() => keys("*:active") !== "" && keys("*:wait") !== "");
    batch.child.kill(signal);
    const next = start("x^3 - 2", "--json");
    expect(await next.status).toBe(0);
    expect(parseLines(next.output.stdout)).toMatchObject([{ label: "3T2" }]);
    expect([keys("*:wait"), keys("*:active"), keys("*:failed")]).toEqual(["", "", ""]);
  },
);

test.runIf(hasRedis)(
  "Ctrl-C stops a client and a worker whose Redis is frozen",
  async ({ onTestFinished }) => {
    const { redis, start, keys } = await cluster(onTestFinished);
    const worker = start("worker", "--jobs", "1");
    const batch = start("orbits", "C20", "--count", "--staircase");
    await until(() => keys("*:active") !== "");
    redis.freeze();
    for (const { child } of [batch, worker]) child.kill("SIGINT");
    expect([await batch.status, await worker.status]).toEqual([130, 0]);
  },
);

test("Ctrl-C stops a client that has had no answer yet", async ({ onTestFinished }) => {
  const silent = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => void silent.close());
  await once(silent, "listening");
  const client = startGalois(["x", "--redis", `redis://127.0.0.1:${silent.address().port}`]);
  await once(silent, "connection");
  client.child.kill("SIGINT");
  expect([await client.status, client.output.stderr]).toEqual([130, "galois: interrupted\n"]);
});
