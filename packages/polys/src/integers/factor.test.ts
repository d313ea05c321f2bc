import { expect, test } from "vitest";
import { Random } from "../control/random.js";
import { InputError, InterruptedError } from "../errors.js";
import { coprimeBase, leastRoot, removePowers } from "./coprime.js";
import { EllipticCurves } from "./elliptic-curves.js";
import { factorInteger } from "./factor.js";
import { bigGcd } from "./gcd.js";
import { isPrimeByJacobiSums } from "./jacobi-sums.js";
import { isProbablePrime } from "./primes.js";

function primeOfBits(bits, random) {
  let n = (1n << BigInt(bits - 1)) + random.bigintBelow(1n << BigInt(bits - 1));
  while (!isProbablePrime(n)) n++;
  return n;
}

test("a product of known primes comes apart into them", () => {
  const random = new Random(1);
  for (let round = 0; round < 25; round++) {
    const sizes = [2 + (round % 9), 13, 14 + round, 16 + round, 41 + 3 * round];
    const factors = sizes.map((bits) => ({
      prime: primeOfBits(bits, random),
      exponent: 1 + random.below(3),
    }));
    const n = factors.reduce((m, { prime, exponent }) => m * prime ** BigInt(exponent), -1n);
    expect(factorInteger(n, { factorSeconds: Infinity })).toEqual({ factors, unfactored: [] });
  }
  expect(factorInteger(1n)).toEqual({ factors: [], unfactored: [] });
});

test("curves find a factor of 14 digits, where rho would need millions of steps", () => {
  const curves = new EllipticCurves();
  const n = 67280421310721n * (2n ** 127n - 1n);
  const curve = [...Array(80).keys()].find((i) => curves.factor(n, i));
  expect(curves.factor(n, curve)).toBe(67280421310721n);
});

test("what the time does not allow is reported, and a prime without a proof is no factor", () => {
  const [p, q] = [2n ** 127n - 1n, 2n ** 107n - 1n];
  expect(factorInteger(12n * (p * q) ** 3n, { factorSeconds: 0.01 })).toEqual({
    factors: [
      { prime: 2n, exponent: 2 },
      { prime: 3n, exponent: 1 },
    ],
    unfactored: [{ part: p * q, exponent: 3 }],
  });
  expect(factorInteger(p, { factorSeconds: 0 }).factors).toEqual([]);
  const long = 2n ** 2203n - 1n;
  expect(factorInteger(long).unfactored).toEqual([{ part: long, exponent: 1 }]);
  let looks = 0;
  const signal = {
    get aborted() {
      return ++looks > 50;
    },
  };
  expect(() => factorInteger(p * q, { signal })).toThrow(InterruptedError);
  for (const bad of [0n, 12, "12"]) expect(() => factorInteger(bad)).toThrow(InputError);
  expect(() => factorInteger(6n, { factorSeconds: -1 })).toThrow("0 or more");
});

test("Jacobi sums alone tell primes from composites", () => {
  const random = new Random(2);
  for (let bits = 34; bits < 220; bits += 3) {
    expect(isPrimeByJacobiSums(primeOfBits(bits, random))).toBe(true);
    expect(isPrimeByJacobiSums(primeOfBits(bits, random) * primeOfBits(24, random))).toBe(false);
  }
  // Strong pseudoprimes to the first 9, 12 and 13 prime bases, and a cube.
  const pseudoprimes = [
    3825123056546413051n,
    318665857834031151167461n,
    3317044064679887385961981n,
  ];
  for (const n of [...pseudoprimes, 1000003n ** 3n]) expect(isPrimeByJacobiSums(n)).toBe(false);
});

test("a coprime base is coprime, and gives back each number", () => {
  const random = new Random(3);
  for (let round = 0; round < 50; round++) {
    const numbers = [0, 1, 2].map(() =>
      [2n, 3n, 5n, 7n, 11n].reduce((n, p) => n * p ** BigInt(random.below(4)), 1n),
    );
    const base = coprimeBase(numbers);
    for (const a of base) expect(base.filter((b) => bigGcd(a, b) > 1n)).toEqual([a]);
    for (const n of numbers) expect(base.reduce((m, q) => removePowers(m, q)[1], n)).toBe(1n);
  }
  for (let k = 1n; k < 40n; k++) expect(leastRoot(4099n ** k)).toBe(4099n);
});
