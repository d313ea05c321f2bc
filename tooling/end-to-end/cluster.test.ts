// The command and the queue together, as built, against a real Redis.

import { spawnSync } from "node:child_process";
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
