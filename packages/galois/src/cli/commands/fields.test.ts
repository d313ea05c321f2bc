import { expect, test } from "vitest";
import { galois, scratchFolder } from "../harness.test-support.js";

test("decomposition-group reads what splitting-field prints", () => {
  const folder = scratchFolder();
  const { stdout } = galois([
    "splitting-field",
    "x^4 - 2",
    "--defining-polynomial",
    "--digits",
    "5",
  ]);
  const found = galois(["decomposition-group", "--ideal", folder.write("ideal", stdout), "--json"]);
  folder.remove();
  expect(found.records()).toMatchObject([{ order: "8", pureGalois: true }]);
});

test("solve answers each line of a file", () => {
  const { records } = galois(["solve", "--file", "-", "--json", "--latex"], "x^2+3\nx^5-x-1\n");
  expect(records()).toMatchObject([
    { solvable: true, roots: ["-r1", "r1"], latex: expect.stringContaining("r_{1} &= \\sqrt{-3}") },
    { solvable: false, roots: [] },
  ]);
});

test("fixed-field needs a subgroup", () => {
  expect(galois(["fixed-field", "x^3 - 2"]).status).toBe(2);
  expect(
    galois(["fixed-field", "x^3 - 2", "--subgroup", "(1,2,3)", "--json"]).records(),
  ).toMatchObject([{ degree: 2, polynomial: "x^2 - x + 1" }]);
});

test("field answers each line of a file with what was asked, and no more", () => {
  const args = ["field", "--file", "-", "--compute", "signature,discriminant,label"];
  const table = "polynomial;field\nx^3 - 4;Q\nx^2 - 1;Q\nx^2 + 1;GF(7)";
  expect(galois([...args, "--json"], table).records()).toEqual([
    {
      line: 2,
      polynomial: "x^3 - 4",
      degree: 3,
      signature: [1, 1],
      discriminant: "-108",
      label: "3T2",
      proof: "proved",
      columns: { field: "Q" },
    },
    expect.objectContaining({ error: expect.stringContaining("(x - 1) * (x + 1)") }),
    expect.objectContaining({ error: expect.stringContaining("works over Q") }),
  ]);
  expect(galois([...args, "--csv"], "x^3 - 4").stdout).toBe(
    'line,polynomial,degree,signature,discriminant,label,proof,unfactored,error\n1,x^3 - 4,3,"[1,1]",-108,3T2,proved,,\n',
  );
  expect(galois(["field", "x", "--compute", "regulator"]).status).toBe(2);
});

test("field shows a number that it could not factor", () => {
  const n = (2n ** 127n - 1n) * (2n ** 107n - 1n);
  const run = (...flags) => galois(["field", `x^2 - ${n}`, "--json", ...flags]).records();
  expect(run("--factor-seconds", "0")).toMatchObject([
    { proof: "conditional", unfactored: `${n}` },
  ]);
  expect(run("--hints", `${2n ** 107n - 1n}`)).toMatchObject([{ proof: "proved" }]);
});

test("isomorphic takes its second polynomial from an argument, an option or a column", () => {
  const verdicts = (args, input) =>
    galois(["isomorphic", ...args, "--json"], input)
      .records()
      .map((record) => record.embeddings ?? record.error);
  expect(verdicts(["[1,0,0,-4]", "[1,0,0,-2]", "--descending"])).toEqual([["x^2"]]);
  expect(verdicts(["--file", "-", "--with", "x^3 - 2"], "x^3 - 4\nx^3 - 3")).toEqual([["x^2"], []]);
  const columns = (name) => ["--file", "-", "--column", "a", "--with-column", name];
  const table = "a;b\nx^3 - 4;x^3 - 2\nx^3 - 4;x^3 - 3";
  expect(verdicts(columns("b"), table)).toEqual([["x^2"], []]);
  expect(verdicts(columns("c"), table)[0]).toContain('no other column "c"');
  expect(galois(["isomorphic", "x^3 - 4"]).status).toBe(2);
});

test("a file of pairs is not resumed after its second column has changed", () => {
  const folder = scratchFolder();
  const output = folder.write("pairs.jsonl", "");
  const args = ["isomorphic", "--file", "-", "--column", "a", "--with-column", "b", "--resume"];
  const run = (b) => galois([...args, "--output", output], `a;b\nx^2 - 2;${b}`).status;
  const statuses = ["x^2 - 8", "x^2 - 8", "x^2 - 3"].map(run);
  folder.remove();
  expect(statuses).toEqual([0, 0, 2]);
});
