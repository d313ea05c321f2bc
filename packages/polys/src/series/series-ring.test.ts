import { expect, test } from "vitest";
import { Random } from "../control/random.js";
import { smallPrimeField } from "../finite-fields/prime-field.js";
import { quotientField } from "../finite-fields/quotient-field.js";
import { mulModP, smallIrreducible } from "../modular/polynomials-mod-p.js";
import { polyTrim } from "../univariate/polynomial-ring.js";
import { powerSeriesRing } from "../univariate/power-series.js";
import { convolveBits } from "./binary.js";
import { FiniteSeriesRing } from "./series-ring.js";

test("products agree with nested polynomials, short and long, and units invert", () => {
  const random = new Random(8);
  for (let round = 0; round < 24; round++) {
    const p = [2, 3, 101, 67108859][round % 4];
    const [d, precision] = [1 + random.below(4), 1 + random.below(round % 3 ? 6 : 300)];
    const ring = new FiniteSeriesRing(p, smallIrreducible(p, d), precision);
    const base = smallPrimeField(p);
    const field = quotientField(base, ring.modulus, "y");
    const nested = (a) =>
      polyTrim(
        field,
        Array.from({ length: precision }, (_, i) =>
          polyTrim(base, [...a.subarray(i * d, (i + 1) * d)]),
        ),
      );
    const [a, b, c] = [0, 1, 2].map(() => ring.zero.map(() => random.below(p)));
    expect(nested(ring.mul(a, b))).toEqual(
      powerSeriesRing(field, precision).mul(nested(a), nested(b)),
    );
    const middle = ring.add(ring.mul(a, a), ring.mul(b, c));
    expect(ring.mulPolynomials([a, b], [c, a])).toEqual([ring.mul(a, c), middle, ring.mul(b, a)]);
    a[0] = 1;
    expect(ring.mul(a, ring.inv(a))).toEqual(ring.one);
  }
});

test("the kernel's products over GF(2) are the schoolbook's", () => {
  const random = new Random(9);
  for (let round = 0; round < 60; round++) {
    const [f, g] = [0, 1].map(() =>
      Int32Array.from({ length: 1 + random.below(2 ** (2 + random.below(13))) }, () =>
        random.below(2),
      ),
    );
    expect([...convolveBits(f, g)].join("")).toBe(mulModP(f, g, 2).join(""));
  }
});
