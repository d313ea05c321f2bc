import { expect, test } from "vitest";
import { Random } from "../../control/random.js";
import { cantorZassenhaus } from "../../finite-fields/cantor-zassenhaus.js";
import { smallPrimeField } from "../../finite-fields/prime-field.js";
import { factorDegreesModP, factorsModP } from "../../modular/polynomials-mod-p.js";
import { parseField } from "../../reading/parse-field.js";
import { parsePolynomialOver } from "../../reading/parse-polynomial.js";
import { ringPower, ringProduct } from "../../rings/power.js";
import { formatPolynomialOver } from "../../text/format.js";
import { polynomialRing } from "../../univariate/polynomial-ring.js";
import { factorOver } from "./over-field.js";

/** Factors a text, checks the product and the printing, and gives [degree, multiplicity] pairs. */
function shape(name, text) {
  const { field } = parseField(name);
  const ring = polynomialRing(field);
  const f = parsePolynomialOver(text, field).coefficients;
  const { unit, factors } = factorOver(f, field);
  const powers = factors.map(({ factor, multiplicity }) => ringPower(ring, factor, multiplicity));
  expect(ringProduct(ring, [[unit], ...powers])).toEqual(f);
  for (const { factor } of factors) {
    expect(parsePolynomialOver(formatPolynomialOver(factor, field), field).coefficients).toEqual(
      factor,
    );
  }
  return factors
    .map(
      ({ factor, multiplicity }) =>
        `${factor.length - 1}${multiplicity > 1 ? `^${multiplicity}` : ""}`,
    )
    .sort()
    .join(" ");
}

test.each([
  ["Q", "(2x-1)^3 (x^4+4) / 7", "1^3 2 2"],
  ["GF(2)", "(x^8-x)^2 (x^2+x+1)^3", "1^2 1^2 2^3 3^2 3^2"],
  ["GF(4)", "x^16-x", "1 1 1 1 2 2 2 2 2 2"],
  ["GF(9)", "(x^2-a)^3 (x^2+1)", "1 1 2^3"],
  ["GF(3)[i]/(i^2+1)", "(x^4+1)^9", "1^9 1^9 1^9 1^9"],
  ["GF(2^20)", "(x^4+x+1)(x^3+x+1)", "1 1 1 1 3"],
  ["GF(2305843009213693951)", "(x^2+1)(x^3-1)", "1 1 1 2"],
  ["GF(2305843009213693951^2)", "x^2+1", "1 1"],
  ["Q[a]/(a^2-2)", "(x^4+1)(x-a)^2(x^2-3)", "1^2 2 2 2"],
  ["Q[a]/(3a^2-2)", "(x^2-6)(x^3-a/5)^2", "1 1 3^2"],
  ["Q[a]/(2a-1)", "(x^2-a/2)(x^4+1)", "1 1 4"],
  ["Q[a]/(a^3-2)", "x^6-4", "1 1 2 2"],
  ["Q[a]/(a^8-2)", "x^8-2", "1 1 2 2 2"],
  ["Q[a]/(a^4-10a^2+1)", "x^8-40x^6+352x^4-960x^2+576", "2 2 2 2"],
  ["Q(t)", "(x^2-t)(x^2-t^2)(t*x^3-1/(t+1))^2", "1 1 2 3^2"],
  ["Q(t)", "(x^4+1)(x^4-2(t+1)x^2+(t-1)^2)/t", "2 2 4"],
  ["Q[a]/(a^2-2)(t)", "(x^2-2t^2)(x^2-a*t)", "1 1 2"],
  ["GF(2)(t)", "(x^2+t)^3 (x^4+t^2+1) (x^2+t^2) (x^2+x+t)^2", "1^2 2^2 2^2 2^3"],
  ["GF(2)(t)", "(x^2+(t^4+t)x+(t^4+t)^2)(x^3+t^4+t)(x+t^4+t)", "1 2 3"],
  ["GF(4)(t)", "(x^3-t^3)(x^2+a*t^2)", "1 1 1^3"],
  ["GF(3)(t)", "(x^9-t)(x^3-x-1/t)(x^3-x-t^3+t)", "1 1 1 3 9"],
])("over %s, %s has the shape %s", (name, text, expected) => {
  expect(shape(name, text)).toBe(expected);
});

test.each(["Q(t)", "GF(2)(t)", "GF(9)(t)", "GF(101)(t)"])(
  "products of Eisenstein polynomials over %s come apart",
  (name) => {
    const rng = new Random(1);
    const random = () => `(${rng.below(9)}t^2+${rng.below(9)}t+1)`;
    for (let round = 0; round < 8; round++) {
      const degrees = [1 + rng.below(2), 3 + rng.below(2), 5 + rng.below(2)];
      const parts = degrees.map(
        (n) => `(${random()}x^${n} + t*${random()}x^${n >> 1} * t + t*${random()})`,
      );
      expect(shape(name, parts.join(""))).toBe(degrees.join(" "));
    }
  },
);

test.each([2, 3, 101, 67108859])(
  "the kernel factors modulo %i as the plain algorithm does",
  (p) => {
    const rng = new Random(p);
    const sorted = (factors) => factors.map(String).sort();
    for (let round = 0; round < 40; round++) {
      const f = [
        ...Array.from({ length: 1 + rng.below(round % 8 ? 12 : 70) }, () => rng.below(p)),
        1,
      ];
      const { factors } = factorOver(f, smallPrimeField(p));
      if (factors.some(({ multiplicity }) => multiplicity > 1)) {
        expect([factorsModP(f, p), factorDegreesModP(f, p)]).toEqual([null, null]);
        continue;
      }
      const plain = cantorZassenhaus(
        { ...smallPrimeField(p), mulPolynomials: undefined, gcdPolynomials: undefined },
        f,
      );
      expect(sorted(factorsModP(f, p))).toEqual(sorted(plain));
      expect(factorDegreesModP(f, p)).toEqual(plain.map((g) => g.length - 1));
    }
  },
);

test.each([
  ["Q", [1n, 0n, 1n]],
  ["Q", [{ num: 2n, den: 4n }]],
  ["GF(5)", [1n, 0n, 1n]],
  ["GF(5)", [-1, 0, 1]],
  ["GF(9)", [9, 0, 1]],
  ["Q[a]/(a^2-2)", [{ num: [0n, 0n, 1n], den: 1n }]],
  ["Q(t)", [null]],
])("values that are no elements of %s are refused", (name, f) => {
  expect(() => factorOver(f, parseField(name).field)).toThrow(/coefficient 0 is not an element/);
});
