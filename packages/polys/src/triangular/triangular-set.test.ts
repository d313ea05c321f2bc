import { describe, expect, test } from "vitest";
import { Random } from "../control/random.js";
import { modularZero } from "./modular-zero.js";
import { triangularSet } from "./read.js";

const TOWER = ["3*x1^3 - x1 + 5", "2*x2^2 + x1*x2 - x1^2", "x3 - x1*x2/4", "x1*x4^3 - x3*x4 + x2"];

describe.each([0, 7, 2n ** 61n - 1n])("in characteristic %s", (characteristic) => {
  const set = triangularSet(TOWER, { characteristic });
  const random = new Random(5);
  const text = () =>
    Array.from({ length: 4 }, () => {
      const powers = [1, 2, 3, 4].map((i) => `x${i}^${random.below(4)}`);
      return `(${random.below(19) - 9})/${1 + random.below(5)}*${powers.join("*")}`;
    }).join(" + ");

  test("the normal form is a ring homomorphism whose kernel holds the generators", () => {
    expect(set.dimension).toBe(18n);
    for (let trial = 0; trial < 12; trial++) {
      const [a, b] = [text(), text()];
      const [x, y] = [set.parse(a), set.parse(b)];
      expect(set.mul(x, y)).toEqual(set.parse(`(${a})*(${b})`));
      expect(set.sub(x, y)).toEqual(set.parse(`${a} - (${b})`));
      expect(set.parse(set.format(x))).toEqual(x);
      expect(set.parse(`${a} + (${b})*(${TOWER[trial % 4]})`)).toEqual(x);
    }
    expect(set.contains("x1^2*x2*x4^2")).toBe(false);
  });

  test("inverses", () => {
    const a = set.parse("x4 + x1 + 2");
    expect(set.mul(a, set.inverse(a))).toEqual(set.one);
  });
});

test("a zero divisor has no inverse, and a unit beside one has", () => {
  const set = triangularSet(["x1^2 - 1", "x2^2 - 3"]);
  expect(set.inverse(set.parse("(x1 - 1)*x2"))).toBeNull();
  const unit = set.parse("(x1 - 1)*x2 + 1");
  expect(set.format(set.mul(unit, set.inverse(unit)))).toBe("1");
});

test("a modular zero agrees with the exact tests", () => {
  const set = triangularSet(["x1^4 - 2", "x2 + x1", "x3^2 + x1^2", "x4 + x3"]);
  const zero = modularZero(set);
  for (const [variables, holds] of [
    [[2, 3], true],
    [[0, 2], false],
    [[3, 2, 1], true],
  ]) {
    expect([set.holdsAt(variables), zero.holdsAt(variables)]).toEqual([holds, holds]);
  }
});

test.each([
  [["x1^2 - 2", "x1 + 1"], /not triangular: generator 2 \(x1 \+ 1\).*as generator 1/],
  [["x1^2 - x3", "x2"], /not triangular: generator 1 .*x3/],
  [["x1", "5"], /not triangular: generator 2 \(5\) is constant/],
  [["x1^2 - 1", "(x1 - 1)*x2 + 1"], /generator 2 .*not invertible/],
  [["x1", "x1*x2 + 1"], /generator 2 .*not invertible/],
  [["x1", "x2 + y"], /generator 2 \(x2 \+ y\): .*y/],
  [[], /no generators/],
])("refuses %j", (generators, message) => {
  expect(() => triangularSet(generators)).toThrow(message);
});
