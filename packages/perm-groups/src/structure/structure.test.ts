import { InputError, LimitError, Random } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { closure, smallGroup } from "../groups/samples.test-support.js";
import {
  abelianInvariants,
  centraliser,
  centre,
  conjugacyClasses,
  conjugate,
  conjugatingElement,
  conjugatingSubgroups,
  derivedSubgroup,
  homomorphism,
  normalClosure,
  normalSubgroups,
  PermGroup,
  parseGroup,
  permOrder,
  quotientMap,
  subgroupClasses,
  subgroupLattice,
  sylowSubgroup,
} from "../index.js";

const rng = new Random(18);
const samples = [
  ...Array.from({ length: 30 }, () => smallGroup(rng)),
  ...["SL(2,5)", "AGL(3,2)", "10T37", "A5 x S4", "15T21", "AGL(2,3)", "25T9", "C1", "C5^2"].map(
    (name) => parseGroup(name),
  ),
];
/** On its generators alone, so that no order is taken on trust. */
const afresh = (H) => new PermGroup(H.degree, H.generators);

test("the classes are the orbits of conjugation on the elements", () => {
  for (const G of samples) {
    const left = closure(G);
    for (const { representative, size, order } of conjugacyClasses(G)) {
      const orbit = [representative];
      expect(left.delete(representative.join())).toBe(true);
      for (const x of orbit) {
        for (const g of G.generators)
          if (left.delete(conjugate(x, g).join())) orbit.push(conjugate(x, g));
      }
      expect([BigInt(orbit.length), permOrder(representative)]).toEqual([size, order]);
    }
    expect(left.size).toBe(0);
  }
});

test.each([
  ["S20", 627],
  ["A20", 324],
  ["M24", 26],
  ["PSL(2,67)", 36],
  // Tuples of partitions, one for each class of the base, of the degree on top in all.
  ["C2 wr S10", 481],
  ["S3 wr S5", 108],
  ["A5 wr C2", 20],
  ["A5 wr C3", 55],
  ["A9 wr C2", 189],
  ["S12 x S4", 385],
])("%s has %i classes, each the size of the index of its centraliser", (name, count) => {
  const G = parseGroup(name);
  const classes = conjugacyClasses(G);
  expect(classes.length).toBe(count);
  for (const [i, { representative, size }] of classes.entries()) {
    if (i % 7 !== 1) continue;
    expect(G.contains(representative)).toBe(true);
    expect(size * centraliser(G, representative).order()).toBe(G.order());
    expect(conjugatingElement(G, representative, classes[i - 1].representative)).toBeNull();
  }
});

test("the normal subgroups are the joins of the closures of classes, each once", () => {
  for (const G of samples) {
    const representatives = conjugacyClasses(G).map(({ representative }) => representative);
    const keyOf = (N) => representatives.map((g) => Number(N.contains(g))).join("");
    const normals = normalSubgroups(G);
    const keys = new Set(normals.map(keyOf));
    expect([keys.size, normals[0].order()]).toEqual([normals.length, 1n]);
    for (const N of normals) expect(afresh(N).isNormalIn(G) && afresh(N).order()).toBe(N.order());
    for (const N of normals.filter((_, i) => i % Math.ceil(normals.length / 12) === 0)) {
      for (const g of representatives)
        expect(keys.has(keyOf(normalClosure(G, [...N.generators, g])))).toBe(true);
    }
  }
});

test.each([
  ["S20", 3],
  ["A500", 2],
  ["S20 x S20", 10],
  ["C2 wr S20", 9],
  ["A5^3", 8],
  ["PSL(2,67) x C2", 4],
  ["C3^4", 212],
])("%s has %i normal subgroups", (name, count) => {
  expect(normalSubgroups(parseGroup(name)).length).toBe(count);
});

test("the centre is the union of the classes of one element", () => {
  for (const G of samples) {
    const central = conjugacyClasses(G).filter(({ size }) => size === 1n);
    const Z = afresh(centre(G));
    expect(Z.order()).toBe(BigInt(central.length));
    expect(central.every(({ representative }) => Z.contains(representative))).toBe(true);
  }
});

test("a Sylow subgroup has a power of p for its order, and an index prime to p", () => {
  const large = ["S20", "A18", "M24", "S4 wr S5", "PSL(3,5)", "AGL(4,2)", "A6 wr C3"];
  for (const G of [...samples, ...large.map((name) => parseGroup(name))]) {
    for (const p of [2n, 3n, 5n, 7n]) {
      const P = afresh(sylowSubgroup(G, Number(p)));
      expect(P.isSubgroupOf(G)).toBe(true);
      expect([p ** 40n % P.order(), (G.order() / P.order()) % p === 0n]).toEqual([0n, false]);
    }
  }
  expect(() => sylowSubgroup(samples[0], 4)).toThrow("needs a prime");
});

test("a quotient map is a homomorphism with the kernel that was asked for", () => {
  for (const G of [...samples, parseGroup("C2 wr S9"), parseGroup("S9")]) {
    const normals = normalSubgroups(G);
    for (const N of [0, 1, 2].map(() => normals[rng.below(normals.length)])) {
      const { image } = quotientMap(G, N);
      if (G.generators.length > 0)
        expect(homomorphism(G, image.generators).kernel().equals(N)).toBe(true);
      expect(afresh(image).order() * N.order()).toBe(G.order());
    }
  }
  expect(() => quotientMap(parseGroup("S4"), parseGroup("C4"))).toThrow(/not normal/);
});

test("the abelian invariants count the solutions of x^k = 1 in the abelian quotient", () => {
  for (const G of samples) {
    const invariants = abelianInvariants(G);
    const orders = [...quotientMap(G, derivedSubgroup(G)).image.elements()].map(permOrder);
    const gcd = (a, b) => (b === 0n ? a : gcd(b, a % b));
    for (const k of [2n, 3n, 4n, 5n, 720n]) {
      const count = orders.filter((order) => k % order === 0n).length;
      expect(invariants.reduce((all, q) => all * gcd(q, k), 1n)).toBe(BigInt(count));
    }
  }
});

test("the classes of subgroups are those of the whole lattice", () => {
  for (const G of samples.filter((H) => H.order() <= 200n)) {
    const classes = subgroupClasses(G);
    const known = subgroupLattice(G).filter((node, i) => node.representative === i);
    expect(classes.length).toBe(known.length);
    for (const { group } of known)
      expect(classes.some((H) => conjugatingSubgroups(G, afresh(H), group))).toBe(true);
  }
  const counts = ["S7", "M11", "C2 wr S4"].map((name) => subgroupClasses(parseGroup(name)).length);
  expect(counts).toEqual([96, 39, 193]);
});

test.each([
  [conjugacyClasses, "S100"],
  [conjugacyClasses, "S20 x S20"],
  [conjugacyClasses, "S30 wr C2"],
  [conjugacyClasses, "C2 wr S30"],
  [normalSubgroups, "C2^20"],
  [subgroupClasses, "S20"],
  [subgroupClasses, "C2^8"],
])("a list that is too long is refused (%#)", (list, name) => {
  expect(() => list(parseGroup(name))).toThrow(LimitError);
});

test.each([
  [conjugacyClasses, 5],
  [normalSubgroups, 4],
  [subgroupClasses, 11],
])("a limit admits a list of just its length (%#)", (list, length) => {
  const G = parseGroup("S4");
  expect(list(G, { limit: length }).length).toBe(length);
  expect(() => list(G, { limit: length - 1 })).toThrow(LimitError);
  expect(() => list(G, { limit: 0 })).toThrow(InputError);
});
