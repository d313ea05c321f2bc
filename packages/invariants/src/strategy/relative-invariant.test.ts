import {
  alternatingGroup,
  maximalSubgroups,
  PermGroup,
  parseGroup,
  rightCosets,
  symmetricGroup,
  transitiveGroup,
  transitiveGroupCount,
} from "@galoisjs/perm-groups";
import { finiteField, InputError, InterruptedError, integers, Random } from "@galoisjs/polys";
import { EchelonBasis } from "@galoisjs/polys/linear";
import { describe, expect, test } from "vitest";
import { evaluateProgram } from "../programs/evaluate.js";
import { conjugateInside } from "../structure/overgroups.js";
import { METHODS, STRATEGY } from "./methods.js";
import { relativeInvariant, signInvariant } from "./relative-invariant.js";
import { signBasis } from "./sign-basis.js";

const rankModP = (rows, p) => new EchelonBasis(rows[0]?.length ?? 0, p, rows).dimension;

const rng = new Random(7);

const RINGS = {
  0: { ...integers, random: () => BigInt(rng.uint32()) },
  2: finiteField(2 ** 15),
  3: finiteField(3 ** 9),
};

/** The values of the conjugates of a program at a random point. */
function conjugates(program, n, characteristic = 0) {
  const ring = RINGS[characteristic];
  const point = Array.from({ length: n }, () => ring.random(rng));
  return (g) => evaluateProgram(program, ring, g ? g.map((i) => point[i]) : point);
}

/** H fixes the program, and no other coset does; for a large index, H must be maximal. */
function expectRelative(G, H, options = {}) {
  const found = relativeInvariant(G, H, options);
  const exact = conjugates(found.program, G.degree);
  const value = exact();
  for (const h of H.generators) expect(exact(h)).toBe(value);
  const outside =
    options.maximal || G.order() > 800n * H.order()
      ? G.generators.filter((g) => !H.contains(g))
      : rightCosets(G, H).slice(1);
  const tries = [0, 1].map(() => conjugates(found.program, G.degree, options.characteristic));
  expect(outside.filter((s) => tries.every((at) => at(s) === at()))).toEqual([]);
  return found;
}

function* maximalPairs(degrees) {
  for (const n of degrees) {
    for (let k = 1; k <= transitiveGroupCount(n); k++) {
      const G = transitiveGroup(n, k);
      for (const H of maximalSubgroups(G, { transitiveOnly: true })) yield [G, H];
    }
  }
}

/** Pairs along a seeded path down from a group, through subgroups with the same orbits. */
function* pairsBelow(name, depth) {
  let G = parseGroup(name);
  for (let step = 0; step < depth; step++) {
    const subgroups = maximalSubgroups(G, { transitiveOnly: true });
    if (subgroups.length === 0) return;
    for (const H of subgroups.slice(0, 8)) yield [G, H];
    G = subgroups[rng.below(subgroups.length)];
  }
}

function labelled(group, subgroup) {
  const G = parseGroup(group);
  return [G, conjugateInside(G, parseGroup(subgroup))];
}

describe.each([0, 2, 3])("in characteristic %i", (characteristic) => {
  test("every maximal transitive subgroup to degree 9", () => {
    for (const [G, H] of maximalPairs([3, 4, 5, 6, 7, 8, 9])) {
      expectRelative(G, H, { characteristic, maximal: true, effort: "first" });
    }
  });

  test("subdirect products, and twisted diagonals", () => {
    for (const name of [
      "S4 x S4",
      "C4 x D4 x C2",
      "S3 x S3 x S3",
      "5T3 x 5T3",
      "S5 x 6T14",
      "A6 x A6",
      "8T48 x 7T5",
    ]) {
      for (const [G, H] of pairsBelow(name, 3))
        expectRelative(G, H, { characteristic, maximal: true, effort: "first" });
    }
  });

  test("subgroups that are not maximal", () => {
    for (const name of ["S5", "S4 wr S2", "C3 wr S3", "M11", "C8", "S3 x S4"]) {
      const G = parseGroup(name);
      for (let count = 0; count < 3; count++) {
        const H = new PermGroup(
          G.degree,
          Array.from({ length: count }, () => G.random(rng)),
        );
        if (H.order() < G.order() && G.order() <= 800n * H.order())
          expectRelative(G, H, { characteristic });
      }
    }
    expectRelative(...labelled("S6", "6T12"), { characteristic });
    expectRelative(...labelled("PGammaL(2,9)", "PSL(2,9)"), { characteristic });
  });
});

test("each construction is right wherever it applies, and each applies somewhere", () => {
  const pairs = [
    ...maximalPairs([5, 6]),
    ...pairsBelow("S4 x S4", 1),
    ...pairsBelow("A5 x A5", 1),
    labelled("8T45", "8T41"),
    labelled("C3 wr C3", "9T7"),
    labelled("15T28", "15T20"),
    labelled("M11", "11T5"),
    [symmetricGroup(4), symmetricGroup(4).stabiliser(0)],
  ];
  for (const method of Object.keys(STRATEGY)) {
    const applied = pairs.filter(([G, H]) => {
      try {
        return expectRelative(G, H, { method, maximal: true }).construction === method;
      } catch (error) {
        if (/does not apply/.test(error.message)) return false;
        throw error;
      }
    });
    expect(applied.length, method).toBeGreaterThan(method === "orbit-sum" ? pairs.length - 1 : 0);
  }
  expect(Object.keys(STRATEGY).every((method) => method in METHODS)).toBe(true);
});

test("a sign invariant changes its sign off the subgroup", () => {
  for (const [G, H] of maximalPairs([4, 6, 8, 10])) {
    if (G.order() !== 2n * H.order()) continue;
    const at = conjugates(signInvariant(G, H).program, G.degree);
    expect(at()).not.toBe(0n);
    for (const g of G.generators) expect(at(g)).toBe(H.contains(g) ? at() : -at());
  }
});

test("a sign basis has one polynomial for each dimension of the characters of order 2", () => {
  const cases = [
    ["C4 x C2 x S4", 3],
    ["PGammaL(2,9)", 2],
    ["C2 wr C2 wr C2", 3],
    ["8T5", 2],
    ["5T3", 1],
    ["A5", 0],
  ];
  for (const [name, dimension] of cases) {
    const G = parseGroup(name);
    const basis = signBasis(G);
    expect([
      basis.length,
      rankModP(
        basis.map(({ signs }) => signs),
        2,
      ),
    ]).toEqual([dimension, dimension]);
    for (const { signs, program } of basis) {
      const at = conjugates(program, G.degree);
      expect(at()).not.toBe(0n);
      expect(G.generators.map(at)).toEqual(signs.map((sign) => (sign ? -at() : at())));
    }
  }
});

test.each([
  ["8T45", "8T41", 15],
  ["S6", "6T14", 25],
  ["30T5421", "30T5396", 103],
  ["28T1651", "28T1610", 84],
  ["30T4831", "30T3819", 105],
  ["PGammaL(2,25)", "PGL(2,25)", 999],
])("the papers' example %s > %s takes at most %i multiplications", (group, subgroup, most) => {
  expect(expectRelative(...labelled(group, subgroup)).multiplications).toBeLessThanOrEqual(most);
});

test.each([
  ["A24", "M24", 6, 2277],
  ["A23", "M23", 5, 759],
  ["A31", "PSL(5,2)", 3, 200],
  ["S24", "PGL(2,23)", 4, 24 * 24],
  ["A7 wr C4", "7T5 wr C4", 3, 60],
])("a large index is cheap: %s > %s", (group, subgroup, degree, most) => {
  const found = expectRelative(parseGroup(group), parseGroup(subgroup), {
    maximal: true,
    effort: "first",
  });
  expect(found.degree).toBe(degree);
  expect(found.multiplications).toBeLessThanOrEqual(most);
});

test("below a large index, the groups in between are found and moved", () => {
  const [M12, PSL] = labelled("M12", "PSL(2,11)");
  const { program } = expectRelative(symmetricGroup(12), PSL);
  const at = conjugates(program, 12);
  const normalising = conjugateInside(symmetricGroup(12), parseGroup("PGL(2,11)"));
  for (const K of [M12, normalising, alternatingGroup(12)]) {
    for (let round = 0; round < 50; round++) {
      const g = K.random(rng);
      expect(at(g) === at()).toBe(PSL.contains(g));
    }
  }
  expect(relativeInvariant(symmetricGroup(12), M12).degree).toBe(6);
  const cyclic = relativeInvariant(symmetricGroup(20), parseGroup("C20"));
  expect([cyclic.construction, cyclic.degree]).toEqual(["two-sets", 3]);
});

test("a conjugate inside a group is found exactly when there is one", () => {
  for (const [group, subgroup] of [
    ["8T47", "8T1"],
    ["8T48", "8T3"],
    ["16T1823", "16T3"],
  ]) {
    const [G, H] = labelled(group, subgroup);
    expect([H.isSubgroupOf(G), H.order(), H.isTransitive()]).toEqual([
      true,
      parseGroup(subgroup).order(),
      true,
    ]);
  }
  expect(labelled("8T48", "8T1")[1]).toBeUndefined();
  expect(labelled("8T43", "8T5")[1]).toBeUndefined();
});

test("bad input is refused with its cause", () => {
  const [S4, A4] = [symmetricGroup(4), alternatingGroup(4)];
  expect(() => relativeInvariant(A4, S4)).toThrow(/not a subgroup/);
  expect(() => relativeInvariant(S4, S4)).toThrow(/proper subgroup/);
  expect(() => relativeInvariant(S4, alternatingGroup(5))).toThrow(/different degrees/);
  expect(() => relativeInvariant(S4, "A4")).toThrow(InputError);
  expect(() => relativeInvariant(S4, A4, { characteristic: 4 })).toThrow(/0 or a prime/);
  expect(() => relativeInvariant(S4, A4, { method: "constructor" })).toThrow(/unknown method/);
  expect(() => relativeInvariant(S4, A4, { method: "new-orbit" })).toThrow(/does not apply/);
  expect(() => relativeInvariant(S4, A4, { deadline: 0 })).toThrow(InterruptedError);
  expect(() => signInvariant(S4, A4, { characteristic: 2 })).toThrow(InputError);
});
