import { expect, test } from "vitest";
import { Random } from "../../control/random.js";
import { factorOver, factorOverZ, parseField, parsePolynomialOver } from "../../index.js";
import { polyGcd, polyMonic } from "../../univariate/euclid.js";
import { polyCompose, polyDerivative, polyMul } from "../../univariate/polynomial-ring.js";
import { normOfPolynomial } from "../norm.js";

/** A polynomial is irreducible if the norm of a shift of it is. */
const isIrreducible = (field, g) =>
  [3n, 7n, 20n].some((k) => {
    const norm = normOfPolynomial(
      field,
      polyCompose(field, g, [field.element([0n, k]), field.one]),
    );
    return factorOverZ(norm).factors[0].factor.length === norm.length;
  });

test.each(["2*a - 3", "a^5 - 2", "3*a^4 + a + 5", "a^8 + 1", "a^4 - 10*a^2 + 1", "a^6 + 108"])(
  "over Q[a]/(%s), the factors multiply back, and have irreducible norms",
  (modulus) => {
    const { field } = parseField(`Q[a]/(${modulus})`);
    const random = new Random(field.degree);
    const element = (size) =>
      field.element(
        Array.from({ length: field.degree }, () => BigInt(random.below(2 * size + 1) - size)),
        BigInt(1 + random.below(3)),
      );
    const own = parsePolynomialOver(modulus.replaceAll("a", "x"), field).coefficients;
    for (let round = 0; round < 6; round++) {
      const pieces = [1, 2, 3].map(() =>
        Array.from({ length: 2 + random.below(3) }, () => element(round < 4 ? 2 : 10 ** 6)),
      );
      const f = pieces.reduce((g, h) => polyMul(field, g, h), round % 2 ? own : [field.one]);
      if (pieces.some((g) => field.isZero(g.at(-1)))) continue;
      if (polyGcd(field, f, polyDerivative(field, f)).length > 1) continue;
      const found = factorOver(f, field).factors.map(({ factor }) => factor);
      expect(found.reduce((g, h) => polyMul(field, g, h))).toEqual(polyMonic(field, f));
      expect(found.every((g) => isIrreducible(field, g))).toBe(true);
    }
  },
  60_000,
);

test("a polynomial that splits into small factors at every prime is put together again", () => {
  // The roots are the sums of ±√2, ±√3, ±√5 and ±√7, and the field holds the first two.
  const { field } = parseField("Q[a]/(a^4 - 10*a^2 + 1)");
  const text =
    "x^16 - 136*x^14 + 6476*x^12 - 141912*x^10 + 1513334*x^8 - 7453176*x^6 + 13950764*x^4 - 5596840*x^2 + 46225";
  const { factors } = factorOver(parsePolynomialOver(text, field).coefficients, field);
  expect(factors.map(({ factor }) => factor.length - 1)).toEqual([4, 4, 4, 4]);
});

test("an irrational leading coefficient costs no more digits than it has", () => {
  const { field } = parseField("Q[a]/(a^10+a^9+a^8+a^7+a^6+a^5+a^4+a^3+a^2+a+1)");
  const { coefficients } = parsePolynomialOver("((a^2 + 999)*x + a)^11 - 1", field);
  expect(factorOver(coefficients, field).factors).toHaveLength(11);
});
