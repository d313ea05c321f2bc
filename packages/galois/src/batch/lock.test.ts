import { appendFileSync, existsSync, linkSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import {
  galois,
  parseLines,
  scratchFolder,
  startGalois,
  until,
} from "../cli/harness.test-support.js";

const scratch = scratchFolder();
afterAll(scratch.remove);

const INPUTS = ["x^2 + 1", "x^2 + 2", "x^2 + 3"];
const command = (output, ...rest) => ["factor", "--file", "-", "--output", output, ...rest];
const written = (path) => parseLines(readFileSync(path, "utf8")).map((r) => r.polynomial);

/** A run that has written something, and waits for its last input. */
async function begun(output, ...rest) {
  const run = startGalois(command(output, ...rest));
  run.child.stdin.write(`${INPUTS[0]}\n${INPUTS[1]}\n`);
  await until(() => existsSync(output) && statSync(output).size > 0);
  return run;
}

test("a second run is refused, by any path to the file and with any flag", async () => {
  const [path, soft, hard] = ["one", "soft", "hard"].map(scratch.path);
  const first = await begun(path);
  symlinkSync(path, soft);
  linkSync(path, hard);
  for (const other of [[path], [path, "--resume"], [soft, "--resume"], [hard, "--overwrite"]]) {
    expect(galois(command(...other), INPUTS.join("\n"))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("another run is writing"),
    });
  }
  expect(galois(command(scratch.path("two")), "x").status).toBe(0);
  first.child.stdin.end(INPUTS[2]);
  expect(await first.status).toBe(0);
  expect(written(path)).toEqual(INPUTS);
});

test.each([[[]], [["--resume"]], [["--overwrite"]]])(
  "of runs that start at once with %j, one writes",
  async (flags) => {
    const path = scratch.path(`race${flags}`);
    const runs = [0, 1, 2].map(() => startGalois(command(path, ...flags)));
    for (const { child } of runs) child.stdin.on("error", () => {}).write(`${INPUTS.join("\n")}\n`);
    await until(() => runs.filter(({ child }) => child.exitCode !== null).length >= 2);
    for (const { child } of runs) child.stdin.end();
    expect((await Promise.all(runs.map(({ status }) => status))).sort()).toEqual([0, 2, 2]);
    expect(written(path)).toEqual(INPUTS);
  },
);

test("a run that was killed blocks none, even before it is reaped", async () => {
  const path = scratch.path("killed");
  (await begun(path, "--resume")).child.kill("SIGKILL");
  expect(galois(command(path, "--resume"), INPUTS.join("\n")).status).toBe(0);
  expect(written(path)).toEqual(INPUTS);
});

test("a run stops if a program that ignores the lock writes to its file", async () => {
  const path = scratch.path("shared");
  const run = await begun(path);
  await until(() => written(path).length === 2);
  appendFileSync(path, "other\n");
  run.child.stdin.end(INPUTS[2]);
  expect([await run.status, run.output.stderr]).toEqual([
    2,
    expect.stringMatching(/something else/),
  ]);
  expect(readFileSync(path, "utf8")).toMatch(/other\n$/);
});

test("no output is made for an input that cannot be read", () => {
  const path = scratch.path("never");
  expect(galois(["--file", scratch.path("absent"), "--output", path]).status).toBe(2);
  expect(existsSync(path)).toBe(false);
});
