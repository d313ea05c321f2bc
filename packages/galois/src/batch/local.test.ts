import { spawnSync } from "node:child_process";
import { afterAll, expect, test } from "vitest";
import { BIN, galois, scratchFolder } from "../cli/harness.test-support.js";

const scratch = scratchFolder();
afterAll(scratch.remove);

// Long enough to start the workers at once and to settle the heaps, with slow and bad lines in it.
const inputs = Array.from({ length: 12_000 }, (_, i) => {
  if (i % 3000 === 1500) return `x^18 + ${i}*x^3 + 8`;
  return i % 1000 === 7 ? "x^^" : `x^${5 + (i % 4)} + ${i}*x^2 - 1000*x + 7`;
});
const file = scratch.write("long.txt", inputs.join("\n"));

test("the output is the same on any number of threads", () => {
  const [one, ...others] = ["1", "2", "5"].map((jobs) => {
    const { status, stdout, stderr } = galois(["--file", file, "--jobs", jobs, "--no-summary"]);
    expect([status, stderr]).toEqual([1, ""]);
    return stdout;
  });
  expect(one.match(/^line \d+/gm)).toEqual(inputs.map((_, i) => `line ${i + 1}`));
  expect(others.map((output) => output === one)).toEqual([true, true]);
}, 60_000);

const onOneCore = (...words) => spawnSync("taskset", ["-c", "0", ...words], { encoding: "utf8" });

test.runIf(onOneCore("true").status === 0)("on one core, V8 has no complaint of a flag", () => {
  expect(onOneCore(process.execPath, BIN, "x^8-2")).toMatchObject({ status: 0, stderr: "" });
});
