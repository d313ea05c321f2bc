import { LimitError, numberField, Random } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { imageOf } from "../elements/image.js";
import { disguised, fieldOf, isRoot } from "../fields.test-support.js";
import {
  automorphisms,
  composita,
  embeddings,
  intersections,
  isGalois,
  isomorphisms,
  reducedField,
} from "../index.js";

const FIELDS = [
  ["2*x - 3", 1],
  ["3*x^2 + 1", 2],
  ["x^3/2 - 1", 1],
  ["x^3 - 3*x - 1", 3],
  ["x^4 - 2", 2],
  ["x^4 + 1", 4],
  ["x^6 + 108", 6],
  ["x^6 - 3*x^2 - 1", 2],
  ["x^7 - 7*x + 3", 1],
  ["x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576", 8],
];

test.each(FIELDS)("%s has %i automorphisms, and as many maps from each twin", (f, count) => {
  const K = fieldOf(f);
  const all = automorphisms(K);
  expect(all[0]).toEqual(K.generator);
  expect(new Set(all.map(K.format)).size).toBe(count);
  for (const s of all) for (const t of all) expect(all).toContainEqual(imageOf(s, K, t));
  expect(isGalois(K)).toBe(count === K.degree);
  const twin = disguised(K, 6n, new Random(1));
  const maps = isomorphisms(twin, K);
  expect(maps.map((a) => isRoot(twin, K, a))).toEqual(Array(count).fill(true));
});

test("fields in which all primes split alike need not be isomorphic", () => {
  expect(isomorphisms("x^7 - 7*x + 3", "x^7 + 14*x^4 - 42*x^2 - 21*x + 9")).toEqual([]);
  expect(isomorphisms("x^8 - 3", "x^8 - 48")).toEqual([]);
  expect(isomorphisms("x^2 - 2", "x^4 - 2")).toEqual([]);
  expect(embeddings("x^2 - 2", "x^4 - 2")).toHaveLength(2);
});

test.each(FIELDS)("a disguise of %s is reduced, with inverse maps", (f) => {
  const random = new Random(2);
  const length = (g) => g.reduce((sum, c) => sum + c * c, 0n);
  for (const q of [1n, 2n, 10n ** 6n, 10n ** 20n]) {
    const K = numberField(disguised(fieldOf(f), q, random));
    const { polynomial, root, original } = reducedField(K);
    expect(polynomial.length).toBe(K.degree + 1);
    expect(isRoot(polynomial, K, root)).toBe(true);
    expect(imageOf(original, K, root)).toEqual(K.generator);
    expect(length(polynomial)).toBeLessThanOrEqual(4n * length(fieldOf(f).modulus));
  }
});

test("the degrees of the composita add up, and each holds both fields and their intersection", () => {
  const fields = FIELDS.slice(0, 7).map(([f]) => fieldOf(f));
  for (const K of fields) {
    for (const L of fields) {
      const [above, below] = [composita(K, L), intersections(K, L)];
      const degrees = above.map(({ polynomial }) => polynomial.length - 1);
      expect(degrees.reduce((a, b) => a + b)).toBe(K.degree * L.degree);
      above.forEach(({ polynomial, first, second }, i) => {
        const M = numberField(polynomial);
        expect([isRoot(K.modulus, M, first), isRoot(L.modulus, M, second)]).toEqual([true, true]);
        const shared = below[i];
        expect(isRoot(shared.polynomial, K, shared.first)).toBe(true);
        expect(imageOf(shared.first, M, first)).toEqual(imageOf(shared.second, M, second));
        const degree = shared.polynomial.length - 1;
        if (isGalois(K) || isGalois(L)) expect(M.degree * degree).toBe(K.degree * L.degree);
      });
    }
  }
  const degrees = intersections("x^4 - 2", "x^4 - 2").map((k) => k.polynomial.length - 1);
  expect(degrees).toEqual([4, 4, 2]);
});

test("sizes past the limits are refused", () => {
  expect(() => composita("x^17 - 2", "x^19 - 2")).toThrow(LimitError);
  expect(() => reducedField("x^101 - 2")).toThrow(LimitError);
});
