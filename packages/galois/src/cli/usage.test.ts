import { expect, test } from "vitest";
import { galois } from "./harness.test-support.js";

const URL = "redis://me:hunter2@127.0.0.1:1";

test.each([
  `x --redsi=${URL}`,
  `x --redsi ${URL}`,
  `x -redis ${URL}`,
  `x --redis${URL}`,
  `x --jobs ${URL}`,
  `x --field --redis ${URL}`,
  `--file ${URL}`,
  `x --redis ${URL} -a hunter2`,
  `x --redis=${URL} --password=hunter2`,
  "x me:hunter2@127.0.0.1:1",
  "x --redis me:hunter2@127.0.0.1:1",
  `${URL} --json`,
  `worker ${URL}`,
  `worker --redsi=${URL}`,
  `worker --redis ${URL} -ahunter2`,
  `worker --jobs --redis=${URL}`,
])("galois %s does not show the password", (line) => {
  const { status, stdout, stderr } = galois(line.split(" "));
  expect(status).not.toBe(0);
  expect(stderr).toMatch(/^galois: /);
  expect(stdout + stderr).not.toContain("hunter");
});

// Read to its end, this field is wrong usage: it is reducible. That takes many seconds to find.
const HUGE_FIELD = "Q[a]/((a^500 - 3^2000*a - 1) * (a^500 + 5^1500*a^2 + 1))";

test.each([
  ["group", "x^2 - 3"],
  ["ring", "C2"],
  ["decomposition-group", "x1^2 - 3"],
])("--timeout covers the reading of --field by %s", (command, input) => {
  const run = galois([command, input, "--field", HUGE_FIELD, "--timeout", "0.05", "--json"]);
  expect([run.status, run.records()]).toEqual([
    1,
    [{ error: expect.stringMatching(/^timed out(; --conditional .*)?$/) }],
  ]);
});

test("a batch whose options outlast --timeout fails once", () => {
  expect(galois(["--file", "-", "--field", HUGE_FIELD, "--timeout", "0.05"], "x\nx")).toMatchObject(
    {
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("timed out in reading the options"),
    },
  );
});

test("a bad field is wrong usage, with a time limit too", () => {
  for (const source of [["x"], ["--file", "-"]])
    expect(galois([...source, "--field", "GF(6)", "--timeout", "600"], "x").status).toBe(2);
});

test("no row of another field is answered over Q", () => {
  const table = "polynomial;field\nx^3 - 2;GF(7)\nx^3 - 2;Q";
  const records = (...args) => galois([...args, "--file", "-", "--json"], table).records();
  expect(records("solve").map(({ error }) => error)).toEqual([
    expect.stringMatching(/need Q or a number field/),
    undefined,
  ]);
  expect(records("resolvent", "--invariant", "x1^2").map((r) => r.polynomial)).toEqual([
    "x^3 + 3",
    "x^3 - 4",
  ]);
});

test("no option is dropped in silence", () => {
  const matrices = (degree) => galois(["ring", "--matrices", "-", "--degree", degree], "[[[-1]]]");
  expect(matrices("2").stderr).toContain("--degree is 2");
  expect(matrices("1").status).toBe(0);
  expect(galois(["ring", "S2", "--express", "x1 + x2", "--csv"]).stdout).toContain(",f1,");
  const [plain, told] = [[], ["--explain"]].map(
    (flag) => galois(["x^4 - 2", "--format", "gap", ...flag]).stdout,
  );
  expect(told.startsWith(plain) && told.length > plain.length).toBe(true);
  expect(galois(["x", "--encoding", "latin1"])).toMatchObject({
    status: 0,
    stderr: "galois: --encoding has no effect without a file\n",
  });
});
