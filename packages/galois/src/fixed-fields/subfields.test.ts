import { parsePolynomial, polynomialRing, rationals } from "@galoisjs/polys";
import { polyDivide } from "@galoisjs/polys/univariate";
import { expect, test } from "vitest";
import { factor, subfields } from "../index.js";

const ring = polynomialRing(rationals);
const read = (text) => parsePolynomial(text).coefficients;

test.each([
  ["x - 3", [1]],
  ["x^5 - x - 1", [1, 5]],
  ["x^4 + 1", [1, 2, 2, 2, 4]],
  ["x^6 + 3", [1, 2, 3, 3, 3, 6]],
  ["(2*x + 7)^8 - 2", [1, 2, 4, 8]],
  ["3*x^12 - 2", [1, 2, 3, 4, 6, 12]],
  ["x^16 + 1", [1, 2, 2, 2, 4, 4, 4, 8, 8, 8, 16]],
])("the subfields of %s have degrees %s, and embed", (polynomial, degrees) => {
  const found = subfields(polynomial);
  expect(found.map(({ degree }) => degree)).toEqual(degrees);
  for (const { degree, polynomial: minimal, embedding } of found) {
    expect(read(minimal)).toHaveLength(degree + 1);
    expect(factor(minimal).factors).toMatchObject([{ multiplicity: 1 }]);
    const value = read(minimal).reduceRight(
      (sum, c) =>
        polyDivide(
          rationals,
          ring.add(ring.mul(sum, read(embedding)), c.num ? [c] : []),
          read(polynomial),
        ).remainder,
      [],
    );
    expect(value).toEqual([]);
  }
});

test("a reducible polynomial defines no field", () => {
  expect(() => subfields("x^4 + 4")).toThrow("(x^2 - 2*x + 2) * (x^2 + 2*x + 2)");
});

test("over Q the polynomials are small, unless that is declined", () => {
  const quadratic = (options) =>
    subfields("(x - 7)^4 + 16*3^8", options).flatMap((K) => (K.degree === 2 ? K.polynomial : []));
  expect(quadratic().sort()).toEqual(["x^2 + 1", "x^2 + 2", "x^2 - 2"]);
  expect(quadratic({ reduce: false })).not.toContain("x^2 + 1");
});
