import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { galois, parseLines, scratchFolder } from "./harness.test-support.js";

const folder = scratchFolder();
afterAll(folder.remove);

test("the options that decide how a file is read reach the reader", () => {
  const read = (text, ...options) =>
    galois(["factor", "--file", "-", "--json", ...options], text).records()[0].polynomial;
  expect(read("3. x^2 + 1", "--numbered")).toBe("x^2 + 1");
  expect(read("3. x^2 + 1", "--no-numbered")).toBe("3*x^2 + 1");
  expect(read("x^4+x^3\n-x^2+1", "--wrapped")).toBe("x^4 + x^3 - x^2 + 1");
  expect(read("a1,a0\n3,5", "--monic")).toBe("x^2 + 3*x + 5");
});

test("residues name the base field, also in a descending list", () => {
  const input = "[Mod(1,7), 0, 0, Mod(5,7)]\nx^2+Z(3^2)\nx^2 - Mod(1,3)*t";
  expect(galois(["--file", "-", "--json", "--descending"], input).records()).toMatchObject([
    { polynomial: "x^3 + 5", field: "GF(7)", order: "3" },
    { field: "GF(9)", order: "2" },
    { field: "GF(3)(t)", order: "2" },
  ]);
});

test("a name that gp reserves is kept, with one warning", () => {
  const single = galois(["factor", "theta^2 - 2", "--json"]);
  expect(single.records()[0].polynomial).toBe("theta^2 - 2");
  expect(single.stderr).toMatch(/gp does not take theta/);
  const { stderr } = galois(["factor", "--file", "-", "--json"], "alpha^2\n2O^2\nI^2");
  expect(stderr).toMatch(/^galois: line 2: gp does not take O .*\n$/);
});

test("--resume keeps records of lines as written, but not of lines that were misread", () => {
  const record = (line, text, fields) => {
    const digest = createHash("sha256").update(`["factor",{}]${JSON.stringify([text, null])}`);
    return `${JSON.stringify({ line, ...fields, key: `k${digest.digest("hex").slice(0, 10)}` })}\n`;
  };
  const resume = (input, records) => {
    const output = folder.write("results.jsonl", records);
    const { status } = galois(["factor", "--file", "-", "--output", output, "--resume"], input);
    return [status, parseLines(readFileSync(output, "utf8")).map(({ line }) => line)];
  };
  const errors = record(1, "My list", { error: "…" }) + record(2, "x^2 # a", { error: "…" });
  expect(resume("My list\nx^2 # a\nx^3", errors)).toEqual([1, [1, 2, 3]]);
  const misread = record(1, "2\tx^3", { polynomial: "2*x^3" });
  expect(resume("2\tx^3\n3\tx^4", misread)).toEqual([2, [1]]);
});

test("a row of a table is not one argument", () => {
  for (const row of ["x^3 - x - 1\t-23", "2\tx^3 + 16", "x^3 - 2 \t 5"]) {
    const { status, stderr } = galois(["factor", row]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/row .* formula.*--column/)]);
  }
  for (const formula of ["x^2\t+ 1", "x^2 +\t1", "\tx^2 + 1\t", "[1,\t0,\t1]"])
    expect(galois(["factor", formula, "--json"]).records()[0].polynomial).toBe("x^2 + 1");
});

test("verify says what it did not check, and refuses a key that stands twice", () => {
  const [result] = galois(["x^5 - 2", "--certificate"]).records();
  const line = JSON.stringify({ ...result, discriminant: "7" });
  const verify = (text, ...options) => galois(["verify", "--file", "-", ...options], text);
  expect(verify(line).stdout).toMatch(/valid: .* order 20 \(unchecked: .*discriminant/);
  expect(verify(line, "--json").records()[0].unchecked).toContain("discriminant");
  const twice = verify(line.replace("{", '{"order":"120",'));
  expect([twice.status, twice.stdout]).toEqual([1, expect.stringContaining('"order" has two')]);
});
