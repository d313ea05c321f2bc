import { symmetricGroup } from "@galoisjs/perm-groups";
import { parseField, parsePolynomialOver, polynomialRing, Random } from "@galoisjs/polys";
import { polyDivide, polyTrim } from "@galoisjs/polys/univariate";
import { describe, expect, test } from "vitest";
import { factor, galoisGroup, subfields, verifyCertificate } from "../index.js";
import { KNOWN } from "../known.test-support.js";

test.each([
  ["Q[a]/(a^2+1)", "x^4 - 2", "4T1", 4n],
  ["Q[a]/(a^2-2)", "x^4 - a", "4T3", 8n],
  ["Q[a]/(a^2-2)", "x^8 - 2", null, 8n],
  ["Q[a]/(3*a^2+1)", "5*x^3 - a/7", "3T1", 3n],
  ["Q[a]/(a^2-45)", "x^2 - x - 1", null, 1n],
  ["Q[a]/(a^2+63)", "x^7 - 2", "7T3", 21n],
  ["Q[a]/(a^3-2)", "(x^3 - 4)*(x^2 + 3)^2", null, 2n],
  ["Q[a]/(a^2-2869)", "x^5 - x - 1", "5T4", 60n],
  ["Q[a]/(2*a-1)", "x^5 - a", "5T3", 20n],
  ["Q[a]/(a^8+1)", "x^4 - a - 2", "4T1", 4n],
  ["Q(t)", "x^5 - t", "5T3", 20n],
  ["Q(t)", "x^3 - t*x^2 - (t+3)*x - 1", "3T1", 3n],
  ["Q(t)", "t*x^4 - 1/(3*t + 1)", "4T3", 8n],
  ["Q(t)", "(x^2 - t)*(x^2 - 2)*(x^2 - 2*t^3)", null, 4n],
  ["Q(t)", "x^7 - 7*x + 3", "7T5", 168n],
  ["Q(t)", "x^6 - x - t", "6T16", 720n],
  // Each small value of t gives a smaller group.
  ["Q(t)", "x^3 - 3*x + 1 + t*(t^2-1)*(t^2-4)*(t^2-9)*(t^2-16)", "3T2", 6n],
  ["Q(t)", "x^8 - 2 - t*(t^2-1)*(t^2-4)*(t^2-9)*(t^2-16)", "8T15", 32n],
  ["GF(2)(t)", "x^7 + t*x + 1", "7T5", 168n],
  ["GF(2)(t)", "x^4 + x + t", "4T3", 8n],
  ["GF(4)(t)", "x^4 + x + a*t", "4T2", 4n],
  ["GF(2)(t)", "x^4 + x + 1", "4T1", 4n],
  ["GF(2)(t)", "(x^2 + t^2)*(t*x^2 + t*x + 1)*(x^2 + x + 1/t + t^2 + t)", null, 2n],
  ["GF(2)(t)", "x^3 + t^2 + t", "3T2", 6n],
  ["GF(3)(t)", "x^4 - t", "4T3", 8n],
  ["GF(9)(t)", "x^8 - t^3 - a", "8T1", 8n],
  ["GF(3)(t)", "x^8 + t*x^2 + 1", "8T12", 24n],
  ["GF(7)(t)", "x^7 - x - 1/t", "7T1", 7n],
  ["GF(1000003)(t)", "x^5 - t", "5T3", 20n],
  ["GF(2^64)(t)", "x^2 + x + a*t", "2T1", 2n],
  ["GF(7)", "x^3 - 2", "3T1", 3n],
  ["GF(4)", "(x^2 + x + a)^2*(x^3 + a)*x", null, 6n],
])("over %s, %s has the group %s, with a certificate", (field, polynomial, label, order) => {
  for (const seed of [0, 3]) {
    const result = galoisGroup(polynomial, { field, seed, certificate: true });
    expect(result).toMatchObject({ label, order, proof: "proved" });
    const stored = JSON.parse(JSON.stringify(result.certificate));
    expect(verifyCertificate(stored)).toMatchObject({ valid: true, order });
    expect(verifyCertificate({ ...stored, polynomial: `x*(${stored.polynomial}) + 1` }).valid).toBe(
      false,
    );
  }
});

describe("properties", () => {
  test("over a field that is linearly disjoint from the splitting field, the group is the one over Q", () => {
    const random = new Random(2);
    // Each is totally ramified at a prime that none of the polynomials is ramified at.
    const fields = ["a^2-1009", "a^3-1013", "7*a^2+4*1019"];
    for (const [polynomial, label, order] of KNOWN.filter(
      ([, label]) => !(Number.parseInt(label, 10) > 10),
    )) {
      const field = `Q[a]/(${fields[random.below(3)]})`;
      const moved = polynomial.replaceAll("x", `(x + ${random.below(3)}*a/2)`);
      expect(galoisGroup(moved, { field })).toMatchObject({ label, order });
    }
  });

  test("the group of a specialisation lies in the generic one", () => {
    const random = new Random(5);
    const c = () => `(${random.below(5) - 2}*t + ${random.below(7) - 3})`;
    for (let round = 0; round < 12; round++) {
      const family = [`x^4 + ${c()}*x^2 + t`, `x^6 + ${c()}*x^3 + t^2`, `x^6 + ${c()}*x^2 - t^2`][
        round % 3
      ];
      const { group, degree } = galoisGroup(family);
      const key = (g) => Array.from(g.elements(), String);
      const special = galoisGroup(family.replaceAll("t", `(${random.below(9) - 4})`));
      if (special.degree < degree) continue;
      const members = new Set(key(group));
      const fits = Array.from(symmetricGroup(degree).elements()).some((g) =>
        special.group.conjugate(g).generators.every((h) => members.has(String(h))),
      );
      expect(fits, family).toBe(true);
    }
  });
});

test.each([
  ["Q[a]/(2*a^2+1)", "3*x^6 - a", [1, 2, 3, 6]],
  ["Q(t)", "t*x^4 + x^2/2 + t", [1, 2, 2, 2, 4]],
  ["GF(4)(t)", "x^4 + x + 1/t", [1, 2, 2, 2, 4]],
  ["GF(5)(t)", "x^6 - t", [1, 2, 3, 6]],
  ["GF(2)", "x^6 + x + 1", [1, 2, 3, 6]],
])("over %s, the subfields of %s embed", (name, polynomial, degrees) => {
  const { field } = parseField(name);
  const ring = polynomialRing(field);
  const read = (text) => parsePolynomialOver(text, field).coefficients;
  const found = subfields(polynomial, { field: name });
  expect(found.map(({ degree }) => degree)).toEqual(degrees);
  for (const { polynomial: minimal, embedding } of found) {
    expect(factor(minimal, { field: name }).factors).toMatchObject([{ multiplicity: 1 }]);
    const step = (sum, c) => ring.add(ring.mul(sum, read(embedding)), polyTrim(field, [c]));
    expect(
      read(minimal).reduceRight(
        (sum, c) => polyDivide(field, step(sum, c), read(polynomial)).remainder,
        [],
      ),
    ).toEqual([]);
  }
});

test("t beside the variable means Q(t), and t alone is the variable", () => {
  expect(galoisGroup("x^3 - t").field).toBe("Q(t)");
  expect(factor("x^2 - t^2")).toMatchObject({ field: "Q(t)", factors: [{}, {}] });
  expect(galoisGroup("t^3 - 2")).toMatchObject({ field: "Q", label: "3T2" });
});

test.each([
  ["GF(2)(t)", "x^2 + t", /inseparable/],
  ["GF(3)(t)", "(x^3 - t)*(x - 1)", /inseparable/],
  ["Q[a]/(a^2-4)", "x^2 - a", /reducible/],
  ["GF(6)", "x^2 + 1", /not a power of a prime/],
  ["C", "x^2 - 2", /unknown field/],
  ["GF(5)", "5*x^2 + 1", /constant/],
])("over %s, %s is refused", (field, polynomial, cause) => {
  expect(() => galoisGroup(polynomial, { field })).toThrow(cause);
});
