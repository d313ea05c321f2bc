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
