import { afterAll, expect, test } from "vitest";
import { BIN, scratchFolder } from "../cli/harness.test-support.js";
import { schedule } from "./schedule.js";
import { Threads } from "./threads.js";

const scratch = scratchFolder();
afterAll(scratch.remove);

// The real worker, but that three inputs make it misbehave once it has begun them.
const workerFile = scratch.write(
  "worker.cjs",
  `const work = require(${JSON.stringify(BIN.replace("galois.cjs", "worker.cjs"))});
  const faults = {
    hang() { for (;;); },
    exit() { process.exit(3); },
    hoard() { for (const all = []; ; ) all.push(new Array(1e5).fill(0.5)); },
  };
  module.exports = (assignment) => {
    const at = assignment.tasks.findIndex(({ input }) => input in faults);
    if (at < 0) return work(assignment);
    if (at > 0) return work({ ...assignment, tasks: assignment.tasks.slice(0, at) });
    Atomics.add(new Int32Array(assignment.journal), 0, 1);
    faults[assignment.tasks[0].input]();
  };`,
);

const stop = new AbortController().signal;

async function answers(inputs, timeout) {
  const threads = new Threads({
    workerFile,
    jobs: 2,
    memory: 64,
    stop,
  });
  const runner = threads.runner({ command: "factor", options: {}, style: "json", timeout });
  const records = [];
  const tasks = inputs.map((input, i) => ({ line: i + 1, input }));
  await schedule([tasks], runner, stop, (done) =>
    records.push(...done.map(({ text }) => JSON.parse(text))),
  );
  await runner.close();
  return records.map(({ polynomial, error }) => polynomial ?? error);
}

test("a line that kills its worker or exhausts its memory fails alone", async () => {
  expect(await answers(["x", "exit", "y", "hoard", "z"])).toEqual([
    "x",
    expect.stringContaining("its worker died"),
    "y",
    expect.stringContaining("out of memory"),
    "z",
  ]);
});

test("a line that never reaches a checkpoint is killed after its time", async () => {
  expect(await answers(["x", "hang", "y"], 2)).toEqual(["x", "timed out", "y"]);
});

test("a result too large for the journal arrives whole", async () => {
  const large = "7".repeat(60_000);
  const results = await answers(["x", "x", `${large}*x`, "y"]);
  expect(results).toEqual(["x", "x", `${large}*x`, "y"]);
});
