import { InputError, Polynomial, polynomial } from "@galoisjs/polys";
import { expect, test } from "vitest";
import {
  composita,
  fieldInvariants,
  galoisExtension,
  isomorphic,
  siblingFields,
} from "../index.js";

const vanishes = (f, root, modulus) =>
  `${polynomial(f).compose(polynomial(root)).divide(polynomial(modulus)).remainder}` === "0";

test.each([
  ["3*x - 1", 1],
  ["x^4/3 - 1/2", 2],
  ["(5*x + 1000)^6 + 3", 6],
  ["x^8 - 2*x^4 + 9", 4],
  ["(2*x - 1)^12 + 3", 6],
  ["x^16 + 1", 16],
])("%s has the same %i automorphisms by its group as by factoring", (f, count) => {
  const K = fieldInvariants(f);
  expect(new Set(K.automorphisms).size).toBe(count);
  expect(K.galois).toBe(count === K.degree);
  expect(K.automorphisms.toSorted()).toEqual(isomorphic(f, f).embeddings.toSorted());
  expect(fieldInvariants(f, { compute: ["automorphisms"] }).automorphisms).toEqual(K.automorphisms);
  expect(vanishes(K.reduced, K.reducedRoot, f)).toBe(true);
  expect(vanishes(f, K.originalRoot, K.reduced)).toBe(true);
  expect(K.discriminant < 0n).toBe(K.signature[1] % 2 === 1);
  expect(K.splitting.map(({ prime }) => prime)).toEqual(K.ramified);
  for (const { primes } of K.splitting) expect(primes.some(({ e }) => e > 1)).toBe(true);
});

test("the subfields tell apart primes that no search would", () => {
  const [p, q] = [2n ** 107n - 1n, 2n ** 127n - 1n];
  const f = `(x^2 + ${p - q})^2 - 4*${p}*x^2`;
  const options = { compute: ["ramified"], factorSeconds: 60 };
  expect(fieldInvariants(f, options)).toMatchObject({ ramified: [2n, p, q], proof: "proved" });
  expect(fieldInvariants(f, { ...options, hints: [], factorSeconds: 0.05 }).unfactored).toBe(p * q);
});

test("an extension gives the same answers, as frozen values", () => {
  const f = "x^4 - 12";
  const L = galoisExtension(f);
  const pairs = [
    [L.fieldInvariants(), fieldInvariants(f)],
    [L.isomorphic("x^8 - 12"), isomorphic(f, "x^8 - 12")],
    [L.composita("x^2 - 3"), composita(f, "x^2 - 3")],
    [L.siblingFields(), siblingFields(f)],
  ];
  for (const [value, text] of pairs) {
    expect(JSON.stringify(value)).toBe(JSON.stringify(text));
    expect(Object.isFrozen(value)).toBe(true);
  }
  expect(L.fieldInvariants({ compute: ["reduced"] }).reduced).toBeInstanceOf(Polynomial);
  for (const K of L.subfields())
    expect(`${L.minimalPolynomial(K.generator)}`).toBe(`${K.polynomial}`);
});

test.each([
  ["x^7 - 7*x + 3", 7, 1],
  ["x^7 - 7*x + 3", 8, 1],
  ["x^7 - 7*x + 3", 6, 0],
  ["x^4 - 2", 4, 1],
  ["x^4 - 2", 8, 1],
  ["x^4 - x - 1", 6, 2],
  ["x^4 + 1", 4, 0],
  ["x^6 - x - 1", 6, 1],
  ["x^9 - x - 1", 9, 0],
])("%s has, in degree %i, %i siblings: new fields with the same closure", (f, degree, count) => {
  const fields = siblingFields(f, { degree }).map((K) => K.polynomial);
  expect(fields).toHaveLength(count);
  const { order } = galoisExtension(f);
  fields.forEach((g, i) => {
    expect(polynomial(g).degree).toBe(degree);
    expect([g, `(${f})*(${g})`].map((h) => galoisExtension(h).order)).toEqual([order, order]);
    for (const other of [f, ...fields.slice(0, i)])
      expect(isomorphic(other, g).isomorphic).toBe(false);
  });
});

test("what is no number field is refused, whatever is asked", () => {
  for (const compute of [[], ["label"], ["discriminant"], ["automorphisms", "ramified"]]) {
    expect(() => fieldInvariants("(x^2 + 1)^2", { compute })).toThrow("(x^2 + 1)^2");
    expect(() => fieldInvariants("x^4 - 4", { compute })).toThrow("(x^2 - 2) * (x^2 + 2)");
  }
  for (const call of [
    () => fieldInvariants("x^2 - t"),
    () => fieldInvariants("x", { compute: ["regulator"] }),
    () => fieldInvariants("x", { primes: [4] }),
    () => isomorphic("x^2 + 1", "x^2 + Mod(1, 7)"),
    () => composita("x^2 + 1", "x^2 - 1"),
    () => siblingFields("x^4 - 4"),
    () => siblingFields("x^4 - 2", { degree: 0 }),
  ])
    expect(call).toThrow(InputError);
});
