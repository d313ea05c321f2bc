import { existsSync, readFileSync, statSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { afterAll, describe, expect, test } from "vitest";
import {
  galois,
  parseLines,
  scratchFolder,
  startGalois,
  until,
} from "../cli/harness.test-support.js";
import { Progress } from "./progress.js";

const scratch = scratchFolder();
afterAll(scratch.remove);

describe("--output", () => {
  const table = scratch.write("in.csv", 'note,poly\n"é\n""a""",x^2-1\nb,x^^\nc,x^3-1\n');
  const args = (output, ...rest) => ["factor", "--file", table, "--output", output, ...rest];

  test.each(["jsonl", "csv"])("--resume finishes a %s file that was cut anywhere", (extension) => {
    expect(galois(args(scratch.path(`whole.${extension}`))).status).toBe(1);
    const whole = readFileSync(scratch.path(`whole.${extension}`));
    const accent = whole.indexOf("é");
    for (const length of [3, accent + 1, accent + 3, whole.length - 1, whole.length]) {
      const cut = scratch.write(`cut.${extension}`, whole.subarray(0, length));
      expect(galois(args(cut, "--resume"))).toMatchObject({ status: 1, stderr: "" });
      expect(readFileSync(cut, "utf8")).toBe(whole.toString());
    }
  });

  test.each(["SIGKILL", "SIGINT"])("no line is lost or doubled after %s", async (signal) => {
    const inputs = Array.from({ length: 1500 }, (_, i) => `x^2 + ${i + 1}`);
    const output = scratch.path(signal);
    const command = ["factor", "--file", "-", "--output", output, "--resume"];
    const { child, status } = startGalois(command);
    child.stdin.write(`${inputs.slice(0, -1).join("\n")}\n`);
    await until(() => existsSync(output) && statSync(output).size > 0);
    child.kill(signal);
    expect(await status).toBe(signal === "SIGINT" ? 130 : null);
    expect(galois(command, inputs.join("\n")).status).toBe(0);
    expect(parseLines(readFileSync(output, "utf8")).map(({ polynomial }) => polynomial)).toEqual(
      inputs,
    );
  });

  test("a file that is not this run's is left as it is", () => {
    const other = scratch.path("other.jsonl");
    galois(["factor", "--file", "-", "--output", other], "poly\nx^2-4");
    const notes = scratch.write("notes.txt", "precious");
    for (const [path, cause, ...rest] of [
      [other, /exists/],
      [other, /another input/, "--resume"],
      [notes, /no results/, "--resume"],
      [table, /is the input/, "--overwrite"],
    ]) {
      const before = readFileSync(path, "utf8");
      expect(galois(args(path, ...rest))).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(cause),
      });
      expect(readFileSync(path, "utf8")).toBe(before);
    }
  });

  test.runIf(existsSync("/dev/full"))("a full disk is an error", () => {
    const { status, stderr } = galois(["x^2-2", "--output", "/dev/full"]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/no space left.*--resume/)]);
  });
});

test("shards share out the inputs, and keep their line numbers", () => {
  const lines = (shard) =>
    galois(["--file", "-", "--json", "--shard", shard], "x\n\nx\nx\n#\nx\nx")
      .records()
      .map(({ line }) => line);
  expect(["1/2", "2/2"].map(lines)).toEqual([
    [1, 4, 7],
    [3, 6],
  ]);
});

test("--csv makes no formula of a user's text, and keeps their columns apart from ours", () => {
  const input = "label\t=A1\tpoly\n=1+1\t-23\t-x^2+2\na;@b\t @c\tx^^\n";
  const { stdout } = galois(["--file", "-", "--csv"], input);
  expect(stdout).toContain('"a;@b"');
  expect(parse(stdout, { columns: true })).toMatchObject([
    { "input label": "'=1+1", "'=A1": "-23", polynomial: "'-x^2 + 2", label: "2T1", error: "" },
    { "'=A1": "' @c", label: "", error: expect.stringContaining("position") },
  ]);
});

test("JSON values pass through exactly, and text cannot drive a terminal", () => {
  const input = '{"id": 12345678901234567890123, "a": "\\u001b[2J", "coeffs": [1, 0, -2]}';
  const { stdout } = galois(["--file", "-", "--json", "--descending"], input);
  expect(stdout).toContain('"columns":{"id":12345678901234567890123,');
  expect(JSON.parse(stdout).polynomial).toBe("x^2 - 2");
  expect(galois(["--file", "-"], input).stdout).toContain("a: \uFFFD[2J");
});

test("people get a summary of the groups", () => {
  const { stderr } = galois(["--file", "-"], "x^3-2\nx^2-2\n0\nx^3-3");
  expect(stderr).toMatch(/^4 inputs, 1 failed, in .*\n +2 {2}3T2.*\n +1 {2}2T1.*\n$/);
});

test("the time left comes from the speed of this run alone", () => {
  const progress = new Progress();
  for (let i = 0; i < 60; i++) {
    if (i === 50) progress.begin(0);
    progress.add({ status: "done" });
  }
  progress.total = 100;
  expect(progress.bar(20_000)).toMatch(/60 of 100, 1 min 20 s left$/);
});
