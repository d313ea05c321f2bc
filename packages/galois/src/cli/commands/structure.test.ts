import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { galois, scratchFolder } from "../harness.test-support.js";

test("structure gives every fact, or those that are asked for", () => {
  const [all] = galois(["structure", "SD16", "--json"]).records();
  expect(all).toMatchObject({ id: "16.8", centre: { order: "2" }, sylow: [{ order: "16" }] });
  expect([all.classes, all.normalSubgroups, all.subgroupClasses].map((x) => x.length)).toEqual([
    7, 7, 10,
  ]);
  expect(all.classes[0]).toEqual({ size: "1", order: "1", representative: "()" });
  const [some] = galois(["structure", "16.8", "--json", "--compute", "id, centre"]).records();
  expect(Object.keys(some)).toEqual(["label", "name", "order", "degree", "id", "centre"]);
  expect(galois(["structure", "S3", "--compute", "center"]).status).toBe(2);
});

test("a list past its limit is left out with a reason, and is an error if it was asked for", () => {
  const [S20] = galois(["structure", "S20", "--json"]).records();
  expect([S20.id, S20.classes.length, S20.normalSubgroups.length]).toEqual([null, 627, 3]);
  expect(Object.keys(S20.omitted)).toEqual(["subgroupClasses"]);
  const { status, stderr } = galois(["structure", "S20", "--compute", "subgroupClasses"]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("past the limit")]);
});

test("a batch reads names and numbers", () => {
  const names = "GL(2,3)\nSD16\n21.1\nC7 : C3\n";
  const { stdout } = galois(["structure", "--file", "-", "--csv", "--compute", "id"], names);
  expect(stdout.match(/\d+\.\d+/g)).toEqual(["48.29", "16.8", "21.1", "21.1"]);
});

test("group gives the number to order 255, and verify checks it", () => {
  const inputs = "x^8 - 2\nx^8 - 3\n(x^2 + 1)*(x^3 - 2)\nx^6 - x - 1\nx^8 - 2\n";
  const { records, stdout } = galois(["--file", "-", "--certificate"], inputs);
  expect(records().map(({ id }) => id)).toEqual(["16.8", "32.43", "12.4", undefined, "16.8"]);
  const verdicts = galois(["verify", "--file", "-", "--json"], stdout.replace("16.8", "16.9"));
  expect(verdicts.records().map(({ valid }) => valid)).toEqual([false, true, true, true, true]);
  expect(verdicts.records()[1].unchecked).toEqual([]);
});

test("in CSV the number is last, and an input's own id keeps its name", () => {
  const csv = (input) => galois(["--file", "-", "--csv"], input).stdout;
  expect(csv("x^3 - 2\n")).toMatch(/,error,id\n.*,6\.1\n$/);
  expect(csv("id;polynomial\na;x^3 - 2\n")).toMatch(/^line,id,.*,result id\n2,a,.*,6\.1\n$/);
});

test("a CSV file that began without the number is finished without it", () => {
  const folder = scratchFolder();
  const args = [
    "--file",
    folder.write("in", "x^3 - 2\nx^2 - 2\n"),
    "--output",
    folder.path("a.csv"),
  ];
  galois(args);
  const lines = () => readFileSync(folder.path("a.csv"), "utf8").trimEnd().split("\n");
  const begun = lines()
    .slice(0, 2)
    .map((line) => line.replace(/,[^,]*$/, ""));
  folder.write("a.csv", `${begun.join("\n")}\n`);
  expect(galois([...args, "--resume"]).status).toBe(0);
  expect(lines()).toEqual([...begun, expect.stringMatching(/^2,x\^2 - 2,.*,k\w+$/)]);
  folder.remove();
});
