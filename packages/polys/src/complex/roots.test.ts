import { expect, test } from "vitest";
import { Random } from "../control/random.js";
import { zMul } from "../integer-polynomials/multiply.js";
import { ringPower } from "../rings/power.js";
import { complexField } from "./field.js";
import { complexRoots, formatComplex, roundRoot } from "./roots.js";

const shown = (f, digits) => complexRoots(f, { digits }).map(formatComplex);

test("known digits, in order", () => {
  expect(shown("x^3 - 2", 12)).toEqual([
    "1.25992104989",
    "-0.62996052495 - 1.09112363597*I",
    "-0.62996052495 + 1.09112363597*I",
  ]);
  expect(shown("x^2 + 1/4", 5)).toEqual(["-0.5*I", "0.5*I"]);
  expect(shown("7", 5)).toEqual([]);
});

test("multiplicities, zero, and roots of very different sizes", () => {
  const roots = complexRoots("x^3 * (x - 10^400)^2 * (10^400*x + 1)", { digits: 8 });
  expect(roots.map((root) => [formatComplex(root), root.multiplicity])).toEqual([
    ["-1e-400", 1],
    ["0", 3],
    ["1e+400", 2],
  ]);
});

test("tells a close real pair from a close complex pair", () => {
  const reals = (f) => complexRoots(f, { digits: 5 }).filter((root) => root.real).length;
  expect(reals("x^20 - 2*(1000*x - 1)^2")).toBe(4);
  expect(reals("x^20 + 2*(1000*x - 1)^2")).toBe(0);
  expect(reals("(x - 10^30)^6 - 2")).toBe(2);
});

test("each disc holds the root that the polynomial was built from", () => {
  const random = new Random(1);
  const C = complexField(120);
  for (let trial = 0; trial < 18; trial++) {
    const digits = 1 + random.below(60);
    let f = [1n];
    const exact = [];
    for (let k = 0; k <= trial % 9; k++) {
      const [a, b, q] = [random.below(2000) - 1000, 1 + random.below(50), 1 + random.below(99)];
      f = zMul(f, [a * a + b * b, -2 * a * q, q * q].map(BigInt));
      exact.push(C.div(C.from(a, b), C.from(q)), C.div(C.from(a, -b), C.from(q)));
    }
    const roots = complexRoots(f, { digits });
    expect(roots).toHaveLength(exact.length);
    for (const z of exact) {
      const holder = roots.find((root) => C.abs(C.sub(root, z)).lte(root.error));
      expect(holder.error.lt(C.abs(z).mul(`1e${1 - digits}`))).toBe(true);
      expect(holder.real).toBe(false);
    }
  }
});

test("principal roots", () => {
  const C = complexField(60);
  expect(formatComplex(C.root(C.from(-4), 2))).toBe("2*I");
  for (const z of [C.from(-8), C.from("1e-700", "-3e-700"), C.from(-5, -1)]) {
    const root = C.root(z, 3);
    expect(C.abs(C.sub(ringPower(C, root, 3), z)).lt(C.abs(z).mul("1e-57"))).toBe(true);
    expect(root.re.mul(2.001).gt(C.abs(root))).toBe(true);
    expect(root.im.isNegative()).toBe(z.im.isNegative());
  }
});

test("refuses what it cannot do", () => {
  expect(() => complexRoots("0")).toThrow(/zero polynomial/);
  expect(() => complexRoots("x", { digits: 0.5 })).toThrow(/positive integer/);
  expect(() => complexRoots("x", { digits: 1e6 })).toThrow(/limit/);
});

test("the order and the digits are the same however they are reached", () => {
  // Four roots share each real part, and their absolute values lie on both sides of 1.
  const f = "x^8 + 4*x^6 + 8*x^4 + 4";
  const accurate = complexRoots(f, { digits: 90 });
  for (const digits of [3, 20, 55, 56, 57, 60]) {
    expect(accurate.map((root) => formatComplex(roundRoot(root, digits)))).toEqual(
      shown(f, digits),
    );
  }
});
