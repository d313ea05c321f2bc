import { complexField, complexRoots } from "@galoisjs/polys/complex";
import { expect, test } from "vitest";
import { solveByRadicals } from "../index.js";
import { checkedOrder, evaluateTower } from "./check.js";

test.each([
  "x^2",
  "(x - 1)*(3*x + 2)",
  "x^3 - 3*x + 1",
  "7*x^4 + 1234*x + 100003",
  "x^5 + 15*x + 12",
  "(x - 10^30)^5 - 2",
  "(x^2 + x + 1)*(x^3 - 2)^2*(x^3 - 3)",
  "(x^3 + x + 1)^2 - 5",
  "x^8 + 4*x^6 + 8*x^4 + 4",
  "x^4 - 2*(10^40*x - 1)^2",
  "x^11 - 1",
])("the radicals of %s give its roots in order, at any precision", (f) => {
  const { solvable, radicals, roots } = solveByRadicals(f);
  expect(solvable).toBe(true);
  const expected = complexRoots(f, { digits: 130 });
  for (const precision of [330, 341]) {
    const C = complexField(precision);
    expect(checkedOrder(C, evaluateTower(C, radicals, roots), expected)).toEqual([...roots.keys()]);
  }
  // A root of 1 would be no solution of x^n = 1.
  expect(radicals.filter(({ radicand }) => radicand === "1")).toEqual([]);
});

test("a wrong formula does not pass the check", () => {
  const C = complexField(80);
  const tower = [{ name: "r1", index: 2, radicand: "2" }];
  const roots = complexRoots("x^2 - 2", { digits: 60 });
  const check = (formulas) => checkedOrder(C, evaluateTower(C, tower, formulas), roots);
  expect(check(["r1", "-r1"])).toEqual([1, 0]);
  expect(check(["r1", "r1"])).toBeNull();
  expect(check(["r1", "-r1 + 1/10^55"])).toBeNull();
});

test("text, LaTeX and numbers", () => {
  expect(solveByRadicals("x^2 - x - 1", { digits: 6 })).toMatchObject({
    radicals: [{ name: "r1", index: 2, formula: "sqrt(5)", latex: "r_{1} = \\sqrt{5}" }],
    roots: ["(1 - r1)/2", "(1 + r1)/2"],
    rootsLatex: ["\\frac{1 - r_{1}}{2}", "\\frac{1 + r_{1}}{2}"],
    values: ["-0.618034", "1.61803"],
  });
});

test("the 17-gon needs square roots alone", () => {
  expect(solveByRadicals("x^17 - 1").radicals.every(({ index }) => index <= 2)).toBe(true);
});

test("no formula, and why", () => {
  const { solvable, reason, roots, values } = solveByRadicals("x^5 - x - 1", { digits: 5 });
  expect([solvable, roots, values[0]]).toEqual([false, [], "1.1673"]);
  expect(reason).toMatch(/S5.*A5/);
  expect(solveByRadicals("x^10 - x^2 - 1").reason).toMatch(/derived series stops at .* 960/);
  expect(solveByRadicals("x^100 - x - 1").solvable).toBe(false);
});

test("too large a formula is refused", () => {
  expect(() => solveByRadicals("(x^4 - x - 1)^4 - 2*(x^4 - x - 1) + 3")).toThrow(/--max-degree/);
  expect(() => solveByRadicals("x^47 - 1")).toThrow(/at least 40480/);
  expect(() => solveByRadicals("x^5 - 2", { maxDegree: 19 })).toThrow(/degree 20/);
});
