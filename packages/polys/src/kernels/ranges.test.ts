// The kernels and the paths in doubles, at the edges of their ranges. The arithmetic modulo p^k has
// its own file, padic/digit-kernel.test.ts.
import { expect, test } from "vitest";
import { Random } from "../control/random.js";
import { InputError, LimitError } from "../errors.js";
import { smallPrimeField } from "../finite-fields/prime-field.js";
import { resultantBySubresultants } from "../integer-polynomials/resultant.js";
import { bigMod } from "../integers/arithmetic.js";
import { reduceSmallRows } from "../lattice/float-lll.js";
import { accumulator } from "../linear/accumulators.js";
import { EchelonBasis } from "../linear/echelon-basis.js";
import { vectorTimesMatrix } from "../linear/matrices-mod-p.js";
import { sparseRow } from "../linear/sparse-rows.js";
import { gcdModP, mulModP, resultantModP } from "../modular/polynomials-mod-p.js";
import { powerModP, residue, residueOf } from "../modular/prime-arithmetic.js";
import { convolveModP } from "../series/convolve.js";
import { FiniteSeriesRing } from "../series/series-ring.js";
import { modularKernel } from "./modular.js";

const LARGEST = 2 ** 26 - 5;
/** Each side of each change of method: a table of inverses, 16-bit products, 32-bit reduction. */
const PRIMES = [2, 3, 251, 257, 2039, 2053, 65521, 65537, LARGEST];

const plain = (n, p) => Number(bigMod(BigInt(n), BigInt(p)));

test.each(PRIMES)("products of the largest residues modulo %i are exact at any length", (p) => {
  for (const length of [1, 11, 12, 899, 900, 2047, 2048, 2051, 4100]) {
    const f = new Int32Array(length).fill(p - 1);
    const expected = Array.from({ length: 2 * length - 1 }, (_, k) =>
      plain(BigInt(Math.min(k + 1, 2 * length - 1 - k)) * BigInt(p - 1) ** 2n, p),
    ).join();
    expect(mulModP(f, f, p).join()).toBe(expected);
    expect(convolveModP(f, f, p).join()).toBe(expected);
  }
});

test("products over GF(2) are exact on each side of a word, and of Karatsuba's threshold", () => {
  const rng = new Random(2);
  const pack = (f) => BigInt(`0b${f.toReversed().join("")}`);
  for (const shorter of [1, 63, 64, 65, 1536, 1537, 3073, 6209]) {
    for (const longer of [shorter, 2 * shorter + 1]) {
      const [f, g] = [longer, shorter].map((n) => new Int32Array(n).map(() => +(rng.below(8) > 0)));
      const packed = pack(f);
      const expected = g.reduce((sum, bit, i) => (bit ? sum ^ (packed << BigInt(i)) : sum), 0n);
      expect(pack(convolveModP(f, g, 2))).toBe(expected);
    }
  }
});

test.each(PRIMES)("Euclid's algorithm modulo %i is exact on large residues", (p) => {
  const rng = new Random(p);
  const large = (n) => [...Array.from({ length: n }, () => p - 1 - rng.below(Math.min(p, 3))), 1];
  for (let round = 0; round < 8; round++) {
    const [f, g, common] = [large(24), large(23), large(15)];
    const exact = plain(resultantBySubresultants(f.map(BigInt), g.map(BigInt)), p);
    expect(resultantModP(f, g, p)).toBe(exact);
    const gcd = gcdModP(mulModP(f, common, p), mulModP(g, common, p), p);
    expect(gcd.join() === common.join()).toBe(exact !== 0);
  }
});

test.each(PRIMES)("residues modulo %i are exact up to 2^53", (p) => {
  const top = 2 ** 53 - p;
  const multiple = top - (top % p);
  for (const x of [top, top - 1, multiple, multiple - 1, multiple - p + 1, (p - 1) ** 2]) {
    expect([residue(x, p), residue(-x, p)]).toEqual([plain(x, p), plain(-x, p)]);
  }
  for (let x = Number.MAX_SAFE_INTEGER; x > Number.MAX_SAFE_INTEGER - 8; x--) {
    expect(residueOf(-x, p)).toBe(plain(-x, p));
    expect(new EchelonBasis(2, p, [[1, -x]]).rows).toEqual([[1, plain(-x, p)]]);
  }
  expect(mulModP([-1, p, 2 ** 40], [1], p)).toEqual([p - 1, 0, plain(2 ** 40, p)]);
});

// 11,771,657 is the last prime at which an accumulator puts its reductions off.
test.each([3, 65537, 11_771_657, 11_863_279, LARGEST])("long sums modulo %i are exact", (p) => {
  const c = p - 2;
  const sums = accumulator(smallPrimeField(p), 5);
  const row = sparseRow([0, 1, 2, 3, 4], [c, c, c, c, c]);
  for (let i = 0; i < 1000; i++) sums.add(row, c);
  const expected = plain(1000n * BigInt(c) ** 2n, p);
  expect([...sums.drain([]).values]).toEqual(new Array(5).fill(expected));
  const vector = new Array(1000).fill(c);
  expect(vectorTimesMatrix(vector, new Array(1000).fill([c, -c]), p)).toEqual([
    expected,
    p - expected,
  ]);
});

test("series over a dense modulus at the largest prime are exact", () => {
  const [p, d] = [LARGEST, 12];
  const ring = new FiniteSeriesRing(p, new Array(d + 1).fill(1), 1);
  // This is y^12 in a ring where y^13 = 1, so its square is y^11.
  const a = new Int32Array(d).fill(p - 1);
  expect([...ring.mul(a, a)]).toEqual([...new Array(d - 1).fill(0), 1]);
});

test("a prime past 2^26 is refused wherever residues are doubles", () => {
  const p = 2 ** 26 + 15;
  for (const call of [
    () => mulModP([1], [1], p),
    () => powerModP(3, 5, p),
    () => smallPrimeField(p),
    () => new EchelonBasis(1, p),
    () => vectorTimesMatrix([1], [[1]], p),
    () => new FiniteSeriesRing(p, [0, 1], 1),
  ]) {
    expect(call).toThrow(LimitError);
  }
});

test("lattice reduction keeps the lattice when the entries reach 2^53", () => {
  const rng = new Random(5);
  const determinant = (rows) => {
    const [[a, b, c], [d, e, f], [g, h, i]] = rows.map((row) => Array.from(row, BigInt));
    return (a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)) ** 2n;
  };
  for (let round = 0; round < 200; round++) {
    const top = 2 ** (53 - (round % 4)) - 1;
    const entry = () => (rng.below(2) ? 1 : -1) * (top - Number(rng.bigintBelow(2n ** 49n)));
    const rows = [0, 1, 2].map(() => [entry(), entry(), entry()]);
    expect(determinant(reduceSmallRows(rows, 0.99))).toBe(determinant(rows));
  }
  expect(() => reduceSmallRows([[2 ** 53, 1]], 0.99)).toThrow(LimitError);
  expect(() => reduceSmallRows([[1], [2]], 0.99)).toThrow(InputError);
});

test("a size that does not fit the kernel's addresses is refused, and not wrapped round", () => {
  const kernel = modularKernel();
  expect(() => kernel.begin(3, 2 ** 32)).toThrow(LimitError);
  expect(() => kernel.begin(3, 2 ** 29 - 1)).toThrow(LimitError);
  kernel.begin(3, 0);
  expect(() => kernel.call.startDigits(3, 1, 4, 2 ** 28, 2)).toThrow(LimitError);
  expect(mulModP([1, 1], [1, 1], 3)).toEqual([1, 2, 1]);
});
