import { expect, test } from "vitest";
import { Random } from "../control/random.js";
import { henselLift, liftFactorOnBigints } from "../factor/hensel.js";
import { bigMod } from "../integers/arithmetic.js";
import { factorsModP, isIrreducibleModP, rootsInExtension } from "../modular/polynomials-mod-p.js";
import { digitLayout, productWeight } from "./digit-kernel.js";
import { withLinearFactors } from "./linear-factors.js";
import { PadicRoots } from "./padic-roots.js";
import { UnramifiedRing } from "./unramified-ring.js";

const LARGEST = 2 ** 26 - 5;
const PRIMES = [2, 3, 23, 181, 509, 1021, 32749, 32771, LARGEST];

/** The schoolbook product modulo m and the modulus, with no code of the library's. */
function times({ polynomial: m, degree: d, modulus }, a, b) {
  const product = new Array(2 * d - 1).fill(0n);
  for (let i = 0; i < d; i++) for (let j = 0; j < d; j++) product[i + j] += a[i] * b[j];
  for (let k = 2 * d - 2; k >= d; k--) {
    for (let j = 0; j < d; j++) product[k - d + j] -= BigInt(m[j]) * product[k];
  }
  return product.slice(0, d).map((c) => bigMod(c, modulus));
}

/** The number whose balanced digits are all as large as they can be. */
function heaviest(ring, layout) {
  const base = BigInt(layout?.base ?? ring.p);
  let value = 0n;
  for (let power = 1n; power < ring.modulus; power *= base) value += (base / 2n) * power;
  return value % ring.modulus;
}

/** ((x1 x2)^2 + x1 x2) x2, so that carried digits go into products and sums. */
const PROGRAM = [
  ["x", 1],
  ["x", 2],
  ["*", 0, 1],
  ["*", 2, 2],
  ["+", 3, 2],
  ["*", 4, 1],
];

function expectExact(ring, rng) {
  const layout = digitLayout(ring.p, ring.precision, productWeight(ring.polynomial));
  const heavy = ring.zero.map(() => heaviest(ring, layout));
  const inputs = [heavy, ring.neg(heavy), ring.zero.map(() => rng.bigintBelow(ring.modulus))];
  const pairs = [0, 1, 2].map((j) => [0, j]);
  const expected = pairs.map(([i, j]) => {
    const product = times(ring, inputs[i], inputs[j]);
    return times(ring, ring.add(times(ring, product, product), product), inputs[j]);
  });
  expect(ring.run(PROGRAM, inputs, pairs)).toEqual(expected);
  const linear = withLinearFactors(ring, [heavy, heavy], [inputs[1]], "multiply");
  const square = times(ring, heavy, heavy);
  if (linear) expect(linear).toEqual([square, ring.add(square, heavy), heavy]);
}

/** y^d - c (1 + y + ...): with these signs every weight adds, and the bound is attained. */
const dense = (d, c) => [...new Array(d).fill(-c), 1];

test.each(PRIMES)("at %i, the heaviest modulus that each base admits is exact", (p) => {
  const rng = new Random(p);
  let edges = 0;
  for (const [d, bits] of [
    [2, 20],
    [3, 150],
    [5, 900],
    [12, 100],
  ]) {
    const precision = Math.ceil(bits / Math.log2(p));
    const baseAt = (c) => digitLayout(p, precision, productWeight(dense(d, c)))?.base;
    for (let c = 1; baseAt(c) !== undefined; c++, edges++) {
      for (let step = 2 ** 31; step >= 1; step /= 2) if (baseAt(c + step) === baseAt(c)) c += step;
      expectExact(new UnramifiedRing(p, dense(d, c), precision), rng);
      expectExact(new UnramifiedRing(p, dense(d, c + 1), precision), rng);
    }
  }
  expect(edges).toBeGreaterThan(1);
});

test.each(PRIMES)("at %i, moduli with the largest residues are exact in every degree", (p) => {
  const rng = new Random(p);
  for (let d = 1; d <= (p < 5 ? 60 : 16); d++) {
    for (const c of [p - 1, 1 - p]) {
      expectExact(new UnramifiedRing(p, dense(d, c), 1 + rng.below(20)), rng);
    }
  }
});

test.each(PRIMES)("at %i, the last precision of the kernel and the next are exact", (p) => {
  const last = Math.floor(16_000 / Math.log2(p));
  expect([last, last + 1].map((k) => digitLayout(p, k, 3) !== null)).toEqual([true, false]);
  for (const precision of [last, last + 1]) {
    for (const m of [[0, 1], dense(2, 1)]) {
      expectExact(new UnramifiedRing(p, m, precision), new Random(p));
    }
  }
});

test("a long modulus, where Karatsuba's sums are deepest, is exact", () => {
  for (const p of [2, 1021, LARGEST]) {
    const m = [-1, -1, ...new Array(254).fill(0), 1];
    expectExact(new UnramifiedRing(p, m, Math.ceil(200 / Math.log2(p))), new Random(p));
  }
});

test("a prime or a coefficient that does not fit 32 bits is not cut short", () => {
  const rng = new Random(1);
  expectExact(new UnramifiedRing(3, [2 ** 32 + 1, 0, 1], 5), rng);
  expectExact(new UnramifiedRing(2 ** 31 + 11, [0, 1], 1), rng);
});

test.each([
  [23, 12],
  [7, 20],
  [101, 8],
  [1021, 4],
  [LARGEST, 4],
])("roots at %i on a dense modulus of degree %i are roots", (p, d) => {
  const rng = new Random(p);
  // The roots of x^4 - 2 lie in an extension of degree 4.
  const f = [-2n, 0n, 0n, 0n, 1n];
  for (let round = 0; round < 6; ) {
    const modulus = [...Array.from({ length: d }, () => rng.below(p)), 1];
    if (!isIrreducibleModP(modulus, p)) continue;
    round++;
    const residues = rootsInExtension(factorsModP(f, p), modulus, p);
    const { ring, roots } = new PadicRoots(f, p, { modulus, residues }).at(3 * round);
    for (const root of roots) {
      const square = times(ring, root, root);
      expect(times(ring, square, square)).toEqual(ring.fromInteger(2n));
    }
  }
});

test.each([3, 32749, LARGEST])("Hensel lifting at %i is exact on the largest digits", (p) => {
  const rng = new Random(p);
  for (const [degree, bits] of [
    [4, 15_970],
    [40, 300],
  ]) {
    const half = BigInt(p) ** BigInt(Math.ceil(bits / Math.log2(p))) / 2n;
    let f = [];
    do f = [...Array.from({ length: degree }, () => half - BigInt(rng.below(3))), 1n];
    while (!(factorsModP(f, p)?.length > 1));
    const local = factorsModP(f, p);
    const { modulus, factors } = henselLift(f, local, p, bits);
    const precision = Math.ceil(bits / Math.log2(p));
    expect(modulus).toBe(BigInt(p) ** BigInt(precision));
    expect(factors).toEqual(local.map((g) => liftFactorOnBigints(f, g, p, precision)));
  }
});
