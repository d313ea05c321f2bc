import { expect, test } from "vitest";
import { Random } from "../control/random.js";
import { bitLength, integerRoot, integerSqrt, isSquare } from "./arithmetic.js";
import { bigGcd, bigInverseMod } from "./gcd.js";
import { asPrimePower, isProbablePrime, nextPrime } from "./primes.js";

const SIZES = [1, 31, 32, 52, 53, 54, 64, 65, 200, 1023, 1024, 1025, 5000, 20000];

test("bit lengths and roots are exact at every size", () => {
  const rng = new Random(1);
  for (const bits of SIZES) {
    const top = 1n << BigInt(bits);
    expect([top - 1n, top, -top].map(bitLength)).toEqual([bits, bits + 1, bits + 1]);
    const n = top + rng.bigintBelow(top);
    expect([n * n - 1n, n * n, n * n + 2n * n].map(integerSqrt)).toEqual([n - 1n, n, n]);
    expect([isSquare(n * n), isSquare(n * n + 1n)]).toEqual([true, false]);
    expect([integerRoot(n ** 5n, 5), integerRoot(n ** 5n - 1n, 5)]).toEqual([n, n - 1n]);
  }
});

test("the gcd agrees with Euclid's, and inverses invert", () => {
  const rng = new Random(2);
  for (const bits of SIZES) {
    for (const other of [bits, 70, 2 * bits]) {
      const [a, b, c] = [bits, other, 100].map((size) => 2n + rng.bigintBelow(1n << BigInt(size)));
      let [x, y] = [a, b];
      while (y !== 0n) [x, y] = [y, x % y];
      expect(bigGcd(-a * c, b * c)).toBe(x * c);
      if (b > x) expect(((a / x) * bigInverseMod(a / x, b / x)) % (b / x)).toBe(1n);
    }
  }
});

test("primes and their powers are recognised", () => {
  expect([0, 2, 24, 2 ** 32].map(nextPrime)).toEqual([2, 3, 29, 2 ** 32 + 15]);
  const mersenne = [61n, 67n, 89n, 101n, 107n, 127n].map((e) => isProbablePrime(2n ** e - 1n));
  expect(mersenne).toEqual([true, false, true, false, true, true]);
  expect(isProbablePrime(2n ** 255n - 19n)).toBe(true);
  expect(asPrimePower(3n ** 40n)).toEqual({ prime: 3n, exponent: 40 });
  expect([1n, 6n, 36n].map(asPrimePower)).toEqual([null, null, null]);
});
