// Whatever a caller does to a result, or to an argument after the call, later answers stay the same.
import { expect, test } from "vitest";
import * as library from "./index.js";

const galois = { ...library };
const { codes, invariants, orbitEnum, permGroups: groups, polys } = galois;

/** Overwrites all that can be reached from a value, as far as it lets itself be overwritten. */
function spoil(value, seen = new Set()) {
  if (typeof value !== "object" || value === null || seen.has(value)) return;
  seen.add(value);
  for (const key of Reflect.ownKeys(value)) {
    const entry = value[key];
    spoil(entry, seen);
    const replacement = { number: 0, bigint: 77n, string: "spoilt", boolean: !entry }[typeof entry];
    Reflect.set(value, key, replacement ?? null);
  }
}

/** The value as text, with what each group in it says of itself. */
const show = (value) =>
  JSON.stringify(value, (_, entry) => {
    if (entry instanceof groups.PermGroup) {
      const { degree, generators } = entry;
      return [degree, generators, entry.order(), entry.orbits(), entry.isEven()];
    }
    if (entry?.group && !Object.keys(entry).includes("group")) {
      return { ...entry, group: entry.group };
    }
    return typeof entry === "bigint" ? `${entry}` : entry;
  });

function expectUnspoilt(compute) {
  const first = compute();
  const expected = show(first);
  spoil(first);
  expect(show(compute())).toBe(expected);
}

test.each([
  ["x^5 - x - 1", "Q", 120n],
  ["x^5 + 20*x + 16", "Q", 60n],
  ["x^5 - 2", "Q", 20n],
  ["x^8 - 2", "Q", 16n],
  ["(x^3 - 2)*(x^2 + 3)", "Q", 6n],
  ["x^4 - 2", "Q[i]/(i^2+1)", 4n],
  ["x^4 - t", "Q(t)", 8n],
  ["x^3 - t", "GF(5)(t)", 6n],
  ["x^4 + x + 1", "GF(2)", 4n],
])("the group of %s over %s, its certificate and its verdict", (polynomial, field, order) => {
  const solve = () => galois.galoisGroup(polynomial, { field, certificate: true, explain: true });
  const { certificate } = solve();
  expectUnspoilt(solve);
  expectUnspoilt(() => galois.verifyCertificate(certificate));
  expectUnspoilt(() => galois.verifyResult(solve()));
  expect(solve().order).toBe(order);
  expect(galois.verifyCertificate(certificate).valid).toBe(true);
  expect(galois.verifyCertificate({ ...certificate, order: "1" }).valid).toBe(false);
});

test.each(["subfields", "splittingField", "galoisLattice", "solveByRadicals", "factor"])(
  "the result of %s",
  (name) => {
    expectUnspoilt(() => galois[name]("x^4 - 2"));
    expect(galois.galoisGroup("x^4 - 2").order).toBe(8n);
  },
);

test.each(["Q[i]/(i^2+1)", "Q(t)", "GF(7)(t)"])("results over the cached field %s", (field) => {
  for (const name of ["subfields", "splittingField", "factor"]) {
    expectUnspoilt(() => galois[name](field.endsWith("(t)") ? "x^4 - t" : "x^4 - 3", { field }));
  }
});

// Past degree 256 the chains are in plain TypeScript, and hold arrays.
test.each([8, 260])("all that is asked of a group of degree %i", (n) => {
  const G = groups.dihedralGroup(n);
  const H = G.stabiliser(0);
  const [rotation, reflection] = G.generators;
  const map = groups.actionOnBlocks(G, groups.blockSystems(G)[0]);
  for (const compute of [
    () => G,
    () => [G.orbits(), G.orbit(0), G.random(new polys.Random(1)), G.stabiliser(1)],
    () => groups.blockSystems(G),
    () => groups.maximalSubgroups(G),
    () => [groups.chiefSeries(G), groups.derivedSeries(G), groups.identify(G)],
    () => [groups.rightCosets(G, H), groups.shortCosets(G, H, reflection)],
    () => [groups.centraliser(G, reflection), groups.normaliser(G, H), groups.core(G, H)],
    () => groups.conjugatingElement(G, rotation, groups.inverse(rotation)),
    () => [map.image, map.kernel(), map.map(rotation), map.preimage(map.map(reflection))],
    () => [groups.transitiveGroup(8, 18), groups.symmetricGroup(5)],
    () => [orbitEnum.cycleIndex(G), [...orbitEnum.canonicalVectors(H, { sum: 1 })]],
    () => orbitEnum.randomOrbit(G, { sum: 2 }, new polys.Random(1)),
  ]) {
    expectUnspoilt(compute);
  }
  const seen = new Set();
  for (const g of G.elements()) {
    if (G.contains(g)) seen.add(g.join());
    spoil(g);
  }
  expect(seen.size).toBe(2 * n);
});

test.each([6, 260])("arguments of degree %i are copied", (n) => {
  const G = groups.cyclicGroup(n);
  const cycle = () => [[...G.generators[0]]];
  for (const make of [
    (perms) => new groups.PermGroup(n, perms),
    (perms) => groups.normalClosure(G, perms),
    (perms) => groups.homomorphism(G, perms).image,
    (perms) => groups.centraliser(groups.dihedralGroup(n), perms[0]),
    (perms) => groups.actionOnPoints(G, perms[0]).image,
  ]) {
    const perms = cycle();
    const made = make(perms);
    spoil(perms);
    expect(show(made)).toBe(show(make(cycle())));
  }
});

test("a group is frozen, and can still be cloned, compared and extended", () => {
  const G = groups.cyclicGroup(3);
  expect(() => G.generators[0].reverse()).toThrow(TypeError);
  expect(() => G.generators.pop()).toThrow(TypeError);
  expect(() => Object.assign(G, { order: () => 1n })).toThrow(TypeError);
  expect(G.generators).toBe(G.generators);
  expect(structuredClone(G)).toEqual({ degree: 3, generators: [[1, 2, 0]] });
  class Named extends groups.PermGroup {
    title = "C3";
  }
  expect(new Named(3, G.generators).equals(G)).toBe(true);
});

test("invariants", () => {
  for (const G of [groups.symmetricGroup(4), groups.transitiveGroup(8, 35)]) {
    for (const H of groups.maximalSubgroups(G)) {
      expectUnspoilt(() => invariants.relativeInvariant(G, H, { maximal: true }));
    }
    expectUnspoilt(() => invariants.primitiveInvariant(G));
    expectUnspoilt(() => [invariants.invariantBasis(G, 3), invariants.molienSeries(G, 5)]);
  }
  const quarterTurn = [
    [0, 1],
    [-1, 0],
  ];
  for (const group of [groups.cyclicGroup(3), [quarterTurn]]) {
    const ring = invariants.invariantRing(group);
    for (const part of ["hilbertSeries", "primary", "secondary", "fundamental", "relations"]) {
      expectUnspoilt(() => ring[part]());
    }
    expectUnspoilt(() => ring.homogeneous(4));
    expectUnspoilt(() => ring.express(ring.fundamental().polynomials[1]));
  }
});

test("codes", () => {
  const code = codes.hammingCode(2, 3);
  for (const compute of [
    () => [code.generatorMatrix(), code.checkMatrix(), [...code.words()]],
    () => [codes.weightEnumerator(code), codes.leastWeightWord(code)],
    () => codes.automorphismGroup(code),
  ]) {
    expectUnspoilt(compute);
  }
  expect(() => Object.assign(code.dual(), { length: 1 })).toThrow(TypeError);
  expect([code.dimension, code.dual().dimension, codes.minimumDistance(code)]).toEqual([4, 3, 3]);
});

test("fields and rings", () => {
  for (const compute of [
    () => [polys.rationals, polys.integers],
    () => polys.parsePolynomial("(x + 1)*x^3"),
    () => [polys.finiteField(9), polys.finiteField(3 ** 11), polys.parseField("Q[i]/(i^2+1)(t)")],
    () => polys.factorOver(polys.parsePolynomial("x^3 - x").coefficients, polys.rationals),
  ]) {
    expectUnspoilt(compute);
  }
  const ring = polys.multivariateRing(polys.rationals, ["x", "y"]);
  const basis = polys.groebnerBasis(ring, [ring.parse("x^2 - 3*y^2")]);
  expectUnspoilt(() => basis.hilbertSeries());
  spoil(basis.polynomials);
  expect(ring.format(basis.normalForm(ring.parse("x^2")))).toBe("3*y^2");
  expect(galois.galoisGroup("x^3 - 2", { field: "Q[i]/(i^2+1)" }).order).toBe(6n);
});
