import { expect, test } from "vitest";
import { factor } from "./factor.js";

test.each([
  ["Q", "(3*x^4 - 12)/2", [1, 1]],
  ["Q[a]/(a^2-2)", "a*x^4 - 4*a", [1, 1, 1]],
  ["GF(9)", "2*x^6 + 2", [3, 3]],
  ["Q(t)", "t*x^2 - 1/t", [1, 1]],
  ["GF(2)(t)", "x^4 + t^2", [2]],
])("over %s, the factors of %s multiply back", (field, polynomial, multiplicities) => {
  const result = factor(polynomial, { field });
  expect(result.factors.map(({ multiplicity }) => multiplicity)).toEqual(multiplicities);
  const powers = result.factors.map((entry) => `(${entry.factor})^${entry.multiplicity}`);
  expect(factor([`(${result.constant})`, ...powers].join("*"), { field })).toEqual(result);
});

test("coefficients may be given as a list", () => {
  expect(factor([-1, 0, 1n])).toEqual(factor("x^2 - 1"));
});
