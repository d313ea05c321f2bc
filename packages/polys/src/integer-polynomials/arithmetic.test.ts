import { expect, test } from "vitest";
import { Random } from "../control/random.js";
import { log2Abs } from "../integers/arithmetic.js";
import { rational, rationals } from "../rationals/rationals.js";
import { polyGcd, polyMonic, polyResultant } from "../univariate/euclid.js";
import { polyEvaluate } from "../univariate/polynomial-ring.js";
import { zExactDivide } from "./arithmetic.js";
import { zGcd } from "./gcd.js";
import { integers } from "./integers.js";
import { zMul } from "./multiply.js";
import { resultantByPrimes, zDiscriminant, zResultant } from "./resultant.js";
import { log2RootBound } from "./root-bound.js";

const rng = new Random(1);
const signed = (bits) => rng.bigintBelow(2n << BigInt(bits)) - (1n << BigInt(bits));
const random = (degree, bits) => [
  ...Array.from({ length: degree }, () => signed(bits)),
  signed(bits) || 1n,
];
const overQ = (f) => f.map((c) => rational(c));

test("products agree with evaluation, and divide back, by every method", () => {
  for (const [m, n, bits] of [
    [0, 5, 9],
    [3, 4, 5],
    [30, 17, 1],
    [20, 25, 700],
    [2, 2, 4000],
    [13, 40, 18000],
  ]) {
    const [f, g, point] = [random(m, bits), random(n, bits), signed(40)];
    const value = (h) => polyEvaluate(integers, h, point);
    const product = zMul(f, g);
    expect(value(product)).toBe(value(f) * value(g));
    expect(zExactDivide(product, g)).toEqual(f);
    expect(zExactDivide(product.with(1, product[1] + 1n), g)).toBeNull();
  }
});

test("gcds and resultants agree with Euclid's algorithm over Q", () => {
  for (let round = 0; round < 200; round++) {
    const bits = round % 2 ? 1 : 30;
    const [f, g, h] = [rng.below(8), rng.below(8), rng.below(4)].map((n) => random(n, bits));
    const expected = polyResultant(rationals, overQ(f), overQ(g)).num;
    expect([zResultant(f, g), resultantByPrimes(f, g)]).toEqual([expected, expected]);
    const [a, b] = [zMul(f, h), zMul(g, h)];
    expect(polyMonic(rationals, overQ(zGcd(a, b)))).toEqual(polyGcd(rationals, overQ(a), overQ(b)));
  }
  expect(zDiscriminant([-1n, -1n, 0n, 0n, 0n, 1n])).toBe(2869n);
  expect(zDiscriminant([1n, 3n, 5n])).toBe(-11n);
});

test("the root bound holds, and is close", () => {
  for (let round = 0; round < 400; round++) {
    const [bits, centre] = [[3, 20, 1500][round % 3], round % 4 ? 0n : signed(30)];
    const denominator = round % 5 ? 1n : 1000003n;
    let [f, largest] = [[1n], Number.NEGATIVE_INFINITY];
    for (let i = rng.below(12); i >= 0; i--) {
      const [re, im] = [centre + signed(bits) || 1n, rng.below(2) ? signed(bits) : 0n];
      const norm = re * re + im * im;
      f = zMul(
        f,
        im === 0n ? [-re, denominator] : [norm, -2n * re * denominator, denominator ** 2n],
      );
      largest = Math.max(largest, log2Abs(norm) / 2 - log2Abs(denominator));
    }
    expect(log2RootBound(f)).toBeGreaterThanOrEqual(largest);
    expect(log2RootBound(f)).toBeLessThan(largest + (centre === 0n ? 0.3 : 2));
  }
});
