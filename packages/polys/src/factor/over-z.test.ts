import { expect, test } from "vitest";
import { Random } from "../control/random.js";
import { zCompare } from "../integer-polynomials/arithmetic.js";
import { zMul } from "../integer-polynomials/multiply.js";
import { swinnertonDyer } from "../integer-polynomials/swinnerton-dyer.js";
import { bigMod } from "../integers/arithmetic.js";
import { factorsModP } from "../modular/polynomials-mod-p.js";
import { henselLift, liftFactorOnBigints } from "./hensel.js";
import { factorOverZ } from "./over-z.js";

const rng = new Random(1);
const signed = (bits) => rng.bigintBelow(2n << BigInt(bits)) - (1n << BigInt(bits));

/** Irreducible by Eisenstein's criterion at 2, and primitive as its ends are coprime. */
function irreducible(degree, bits) {
  const middle = Array.from({ length: degree - 1 }, () => 2n * signed(bits));
  return [2n * (3n * (2n * signed(bits) + 1n) + 4n), ...middle, 3n ** BigInt(rng.below(4))];
}

test("products of known irreducibles come apart", () => {
  for (let round = 0; round < 60; round++) {
    const [bits, top] = round === 0 ? [9000, 3] : [8 + rng.below(60), round % 10 ? 6 : 30];
    const factors = Array.from({ length: 1 + rng.below(5) }, () => ({
      factor: irreducible(1 + rng.below(top), bits),
      multiplicity: rng.below(4) ? 1 : 2 + rng.below(2),
    }));
    if (round % 4 === 1) factors.push({ factor: [0n, 1n], multiplicity: 1 + rng.below(3) });
    const content = signed(10) || 1n;
    const f = factors
      .flatMap((entry) => Array(entry.multiplicity).fill(entry.factor))
      .reduce((a, b) => zMul(a, b), [content]);
    factors.sort((a, b) => zCompare(a.factor, b.factor));
    expect(factorOverZ(f)).toEqual({ content, factors });
  }
});

test.each([2, 5, 1009, 67108859])(
  "Hensel lifting at %i multiplies back, in and out of the kernel",
  (p) => {
    for (let round = 0; round < 12; ) {
      const f = Array.from({ length: 2 + rng.below(round % 4 ? 10 : 60) }, () =>
        signed(round * 9 + 3),
      );
      const local = factorsModP(f, p);
      if (local === null) continue;
      const precision = 1 + 3 * round++;
      const { modulus, factors } = henselLift(f, local, p, (precision - 0.5) * Math.log2(p));
      const product = factors.reduce((a, b) => zMul(a, b), [f.at(-1)]);
      expect(product.map((c) => bigMod(c, modulus))).toEqual(f.map((c) => bigMod(c, modulus)));
      expect(local.map((g) => liftFactorOnBigints(f, g, p, precision))).toEqual(factors);
    }
  },
);

test("Eisenstein's criterion is not stretched", () => {
  const degrees = (f) => factorOverZ(f).factors.map(({ factor }) => factor.length - 1);
  expect(degrees([-2n, ...Array(2999).fill(0n), 1n])).toEqual([3000]);
  expect(degrees([4n, 0n, 0n, 0n, 1n])).toEqual([2, 2]);
  expect(degrees([2n, 3n, 1n])).toEqual([1, 1]);
});

test("constants have no factors, and bad input is refused", () => {
  expect(factorOverZ([-6n, 0n])).toEqual({ content: -6n, factors: [] });
  expect(() => factorOverZ([])).toThrow(/zero polynomial/);
  expect(() => factorOverZ([1, 2])).toThrow(/bigint/);
});

test("polynomials with many factors modulo every prime are recombined", () => {
  const parts = [swinnertonDyer([2n, 3n, 7n]), swinnertonDyer([2n, 3n, 5n, 7n, 11n])];
  for (const f of [...parts, swinnertonDyer([2n, 3n, 5n, 7n, 11n, 13n])]) {
    expect(factorOverZ(f).factors).toEqual([{ factor: f, multiplicity: 1 }]);
  }
  expect(factorOverZ(zMul(parts[0], parts[1])).factors.map(({ factor }) => factor)).toEqual(parts);
  const cyclotomic = factorOverZ([-1n, ...Array(119).fill(0n), 1n]).factors;
  expect(cyclotomic.map(({ factor }) => factor.length - 1)).toEqual([
    1, 1, 2, 2, 2, 4, 4, 4, 4, 8, 8, 8, 8, 16, 16, 32,
  ]);
});
