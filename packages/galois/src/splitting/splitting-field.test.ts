import { multivariateRing, parseInRing, rationals } from "@galoisjs/polys";
import { complexField } from "@galoisjs/polys/complex";
import { triangularSet } from "@galoisjs/polys/triangular";
import { expect, test } from "vitest";
import { decompositionGroup } from "../decomposition/decomposition-group.js";
import { galoisGroup } from "../galois-group.js";
import { splittingField } from "../index.js";

const POLYNOMIALS = [
  "3*x - 2",
  "x^4 - 2",
  "x^5 - 5*x + 12",
  "x^5 + 20*x + 16",
  "(3*x/7 - 50)^6 + 2*(3*x/7 - 50)^2 + 2",
  "x^7 - 7*x + 3",
  "(x^3 - 2)^2 * (x^2 + 3) * (2*x + 1) * x",
  "x^4 - 2*(10^30*x - 1)^2",
];

test.each(POLYNOMIALS)("the ideal of %s is pure, with the Galois group", (f) => {
  const { ideal, degree, generators } = splittingField(f);
  const galois = galoisGroup(f);
  const found = decompositionGroup(ideal);
  expect([BigInt(degree), generators]).toEqual([galois.order, galois.generators]);
  expect(found.pureGalois && found.group.equals(galois.group)).toBe(true);
  const set = triangularSet(ideal);
  for (let i = 1; i <= ideal.length; i++)
    expect(set.contains(f.replaceAll("x", `x${i}`))).toBe(true);
});

test.each(POLYNOMIALS.slice(1, 7))("the complex values of %s are a zero of the ideal", (f) => {
  const { ideal, values } = splittingField(f, { digits: 60 });
  const C = complexField(80);
  const symbols = new Map([["I", C.from(0, 1)]]);
  const point = values.map((text) =>
    parseInRing(text, { ring: C, symbols, invert: (a) => C.div(C.one, a) }),
  );
  const ring = multivariateRing(rationals, ideal.length);
  for (const relation of ideal) {
    const value = ring.evaluate(ring.parse(relation), C, point, (c) => C.from(c.num));
    expect(C.abs(value).lt("1e-30")).toBe(true);
  }
});

test("the relations of Sn are Cauchy's modules", () => {
  expect(splittingField("x^3 - x - 1").ideal).toEqual([
    "x1^3 - x1 - 1",
    "x2^2 + x2*x1 + x1^2 - 1",
    "x3 + x2 + x1",
  ]);
});

test("the defining polynomial is normal, with the right group", () => {
  const { definingPolynomial } = splittingField("x^5 - 2", { definingPolynomial: true });
  expect(galoisGroup(definingPolynomial)).toMatchObject({
    degree: 20,
    order: 20n,
    transitive: true,
  });
});

test("the seed does not change the answer", () => {
  const ideals = [0, 1, 2, 3].map((seed) => `${splittingField("x^8 + 1", { seed }).ideal}`);
  expect(new Set(ideals).size).toBe(1);
});

test("a field past the limit is refused, until the limit is lifted", () => {
  expect(() => splittingField("x^12 - x - 1")).toThrow(/degree 479001600.*--max-degree/);
  expect(splittingField("x^12 - x - 1", { maxDegree: 5e8 }).ideal).toHaveLength(12);
  expect(() => splittingField("x^7 - x - 1", { definingPolynomial: true })).toThrow(/5040/);
  expect(() => splittingField("x^2 - 2", { maxDegree: 0 })).toThrow(/positive integer/);
});

test.each([
  ["x^4 - t", "Q(t)", ["x1^4 - t", "x2^2 + x1^2", "x3 + x1", "x4 + x2"]],
  ["x^3 + t*x + t", "GF(2)(t)", ["x1^3 + t*x1 + t", "x2^2 + x2*x1 + x1^2 + t", "x3 + x2 + x1"]],
  ["2*x^3 - a", "Q[a]/(a^2-2)", ["x1^3 - 1/2*a", "x2^2 + x2*x1 + x1^2", "x3 + x2 + x1"]],
])("%s over %s", (f, field, expected) => {
  expect(splittingField(f, { field }).ideal).toEqual(expected);
});
