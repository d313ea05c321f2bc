import { describe, expect, test } from "vitest";
import { galois, parseLines, startGalois, until } from "./harness.test-support.js";

test("the group, for people", () => {
  const { status, stdout, stderr } = galois(["x^8 - 2"]);
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/8T8.*order 16/);
});

test("the group, as JSON", () => {
  expect(galois(["group", "x^5-5*x+12", "--json"]).records()).toMatchObject([
    {
      degree: 5,
      order: "10",
      label: "5T2",
      name: expect.any(String),
      generators: expect.arrayContaining([expect.stringMatching(/^(\([1-5](,[1-5])+\))+$/)]),
      transitive: true,
      solvable: true,
      proof: "proved",
      ms: expect.any(Number),
    },
  ]);
});

test("factor keeps the constant apart", () => {
  const [{ constant, factors }] = galois(["factor", "-(2*x-2)^2*(x^2+1)/3", "--json"]).records();
  expect(constant).toBe("-4/3");
  expect(
    factors.map(({ factor, multiplicity }) => [factor.replaceAll(" ", ""), multiplicity]),
  ).toEqual([
    ["x-1", 2],
    ["x^2+1", 1],
  ]);
});

test("identify gives no label to an intransitive group", () => {
  expect(
    galois(
      ["identify", "--file", "-", "--degree", "3", "--json"],
      "(1,2,3),(1,2)\n(1,2)",
    ).records(),
  ).toMatchObject([
    { label: "3T2", order: "6" },
    { label: null, order: "2" },
  ]);
});

test("subgroups lists one of each class", () => {
  expect(galois(["subgroups", "S4", "--json"]).records()[0].maximal).toMatchObject([
    { index: "2", transitive: true },
    { index: "3", transitive: true },
    { index: "4", transitive: false },
  ]);
});

test.each([
  ["0", /zero/],
  ["7", /constant/],
  ["x^2+y", /variable/],
  ["x^2+*1", /position 5/],
  ["x^999999999", /degree|exponent/],
])("%s gets one line of complaint", (input, cause) => {
  const { status, stdout, stderr } = galois([input]);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/^galois: (?!internal)[^\n]+\n$/);
  expect(stderr).toMatch(cause);
});

test.each([
  [[], 2],
  [["--help"], 0],
  [["x", "--jsn"], 2],
  [["x", "--timeout", "soon"], 2],
  [["--file", "-", "--jobs", "0"], 2],
  [["--file", "no such file"], 2],
])("%j exits with %i, and says something", (args, expected) => {
  const { status, stdout, stderr } = galois(args);
  expect(status).toBe(expected);
  expect(expected === 0 ? stdout : stderr).toMatch(/galois/);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test("a bad line fails alone, under its number", () => {
  const run = galois(["--file", "-", "--json", "--jobs", "2"], "x^2-2\n\nx^^2\nx^3-2");
  expect([run.status, run.stderr]).toEqual([1, ""]);
  expect(run.records()).toEqual([
    expect.objectContaining({ line: 1, label: "2T1" }),
    { line: 3, error: expect.stringContaining("position") },
    expect.objectContaining({ line: 4, label: "3T2" }),
  ]);
});

test("a batch that outgrows the main thread loses nothing in the move to workers", () => {
  const run = galois(
    ["--file", "-", "--json", "--jobs", "2", "--timeout", "1"],
    "x^2-2\nx^9000-x-1\nx^3-2",
  );
  expect(run.records()).toMatchObject([
    { label: "2T1" },
    { error: expect.stringMatching(/^timed out/) },
    { label: "3T2" },
  ]);
});

test("each line is answered before the next is written", async () => {
  const { child, output, status } = startGalois(["--file", "-", "--json"]);
  for (const [i, input] of ["x^3-3*x+1", "x^4+1"].entries()) {
    child.stdin.write(`${input}\n`);
    await until(() => parseLines(output.stdout).length > i);
  }
  child.stdin.end();
  expect(await status).toBe(0);
  expect(parseLines(output.stdout).map(({ label }) => label)).toEqual(["3T1", "4T2"]);
});

test("verify accepts what --certificate wrote, and nothing that was changed", () => {
  const { stdout } = galois(["--file", "-", "--certificate"], "x^4-2\nx^5-x-1\n");
  expect(galois(["verify", "--file", "-"], stdout).status).toBe(0);
  expect(galois(["verify", "--file", "-"], "").status).toBe(1);
  const [first] = parseLines(stdout);
  const others = [{ ...first, order: "4" }, first.certificate].map((value) =>
    JSON.stringify(value),
  );
  const run = galois(["verify", "--file", "-", "--json"], `${stdout}${others.join("\n")}\n{`);
  expect(run.status).toBe(1);
  expect(run.records().map(({ valid }) => valid)).toEqual([true, true, false, true, false]);
});

test("subfields include the base and the field", () => {
  const [{ subfields }] = galois(["subfields", "x^6-2", "--json"]).records();
  expect(subfields.map(({ degree }) => degree)).toEqual([1, 2, 3, 6]);
});

test("what --format prints is read back as the same group", () => {
  const { stdout } = galois(["x^5-2", "--format", "gap"]);
  expect(stdout).toMatch(/^Group\(.*\)\n$/);
  expect(galois(["identify", stdout]).stdout).toMatch(/^5T3/);
});

test("--explain tells the steps", () => {
  expect(galois(["x^4-2", "--explain"]).stdout.split("\n\n")[1]).toMatch(/order 8/);
});

describe("work that cannot finish", () => {
  const endless = "x^9000-x-1";

  test("stops at --timeout", () => {
    expect(galois([endless, "--timeout", "0.2"])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^galois: timed out.{0,200}\n$/),
    });
  });

  test("stops a batch at Ctrl-C, and prints no record for it", async () => {
    const { child, output, status } = startGalois(["--file", "-", "--json"]);
    child.stdin.end(`x^2+1\n${endless}\nx`);
    await until(() => output.stdout !== "");
    child.kill("SIGINT");
    expect(await status).toBe(130);
    expect(parseLines(output.stdout)).toMatchObject([{ line: 1 }]);
    expect(output.stderr).toContain("interrupted");
  });
});
