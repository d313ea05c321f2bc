import { formatPerm, symmetricGroup } from "@galoisjs/perm-groups";
import { triangularSet } from "@galoisjs/polys/triangular";
import { expect, test } from "vitest";
import { splittingField } from "../index.js";
import { decompositionGroup, testPureGalois } from "./decomposition-group.js";

/** The pairs of opposite roots of x^6 + x^2 + 1 with the first pair marked: no pure ideal. */
const MIXED = ["x1^6 + x1^2 + 1", "x2 + x1", "x3^4 + x3^2*x1^2 + x1^4 + 1", "x4 + x3", "x5^2 - 7"];

test.each([2, 3, 5, 8, 10])("Cauchy's modules of S%i take n(n+1)/2 - 1 tests", (n) => {
  const { ideal, degree } = splittingField(`x^${n} - x - 1`, { maxDegree: 1e8 });
  expect(decompositionGroup(ideal)).toMatchObject({
    order: BigInt(degree),
    membershipTests: BigInt((n * (n + 1)) / 2 - 1),
    pureGalois: true,
  });
});

test.each([
  [MIXED, "Q"],
  [MIXED, "GF(11)"],
  [["x1^2 - 2", "x2^2 - 2", "x3 - x1*x2", "x4 - x3"], "Q"],
  [["x1^3 - x1", "x2^2 - x1^2", "x3^3 - x3", "x4 + x1"], "GF(2)"],
  [["x1^2 + 1", "x2 - 2", "x3 - 3"], "GF(5)"],
])("both algorithms agree with trying every permutation on %j over %s", (ideal, field) => {
  const set = triangularSet(ideal, { characteristic: Number(field.match(/\d+/)?.[0] ?? 0) });
  const keeps = (g) =>
    ideal.every((f) => set.contains(f.replace(/x(\d)/g, (_, i) => `x${g[i - 1] + 1}`)));
  const expected = [...symmetricGroup(ideal.length).elements()].filter(keeps);
  for (const pretests of [true, false]) {
    const found = decompositionGroup(ideal, { field, pretests, elements: true });
    expect(found.elements.toSorted()).toEqual(expected.map((g) => formatPerm(g)).sort());
    expect(found.order).toBe(BigInt(expected.length));
    expect(found.generators.every((g) => found.elements.includes(g))).toBe(true);
  }
});

test("a pre-test only ever says no", () => {
  const { ideal } = splittingField("x^7 - 2");
  const [modular, exact] = [true, false].map((pretests) => decompositionGroup(ideal, { pretests }));
  expect(modular.generators).toEqual(exact.generators);
  expect(exact.exactTests).toBe(modular.membershipTests);
  expect(modular.exactTests).toBeLessThan(exact.exactTests);
});

test("the test for purity stops at the first backtrack", () => {
  const ideal = ["x1^2 - 2", "x2^2 - 3", "x3^2 - 5", "x4^2 - 5", "x5 - x3*x1"];
  const early = testPureGalois(ideal);
  expect(early.pureGalois).toBe(false);
  expect(early.membershipTests).toBeLessThan(decompositionGroup(ideal).membershipTests);
});

test.each([
  ["x1^2 - 2, x2 + x1", "Q", true],
  ["x1^2 - 2, x2 + x1", "GF(5)", true],
  ["x1^2 + x1 + 1, x2 + x1 + 1", "GF(2)", true],
  ["x1^2 - 2, x2 + x1", "GF(2)", false],
  ["x1^2, x2 + x1", "Q", false],
  ["x1^2 - 2, x2 - x1", "Q", false],
])("%s over %s: a group as large as the zeros is pure: %s", (ideal, field, pureGalois) => {
  expect(decompositionGroup(ideal, { field })).toMatchObject({ order: 2n, zeros: 2n, pureGalois });
  expect(testPureGalois(ideal, { field, pretests: false }).pureGalois).toBe(pureGalois);
});

test("bad input", () => {
  expect(() => decompositionGroup("x1^2 - 2\n\nx1*x2 - 1\nx2^2")).toThrow(/generator 3 \(x2\^2\)/);
  expect(() => decompositionGroup("x1", { field: "GF(9)" })).toThrow(/prime/);
});
