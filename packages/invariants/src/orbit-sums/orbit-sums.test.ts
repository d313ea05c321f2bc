import { vectorOrbit } from "@galoisjs/orbit-enum";
import {
  identity,
  normaliser,
  PermGroup,
  parseGroup,
  symmetricGroup,
  transitiveGroup,
  transitiveGroupCount,
} from "@galoisjs/perm-groups";
import { integers, Random } from "@galoisjs/polys";
import { describe, expect, it } from "vitest";
import { evaluateProgram } from "../programs/evaluate.js";
import { primitiveInvariant } from "../strategy/primitive-invariant.js";
import { chainOrbitSum } from "./chain-sum.js";

const rng = new Random(1);
const randomPoint = (n) => identity(n).map(() => BigInt(rng.uint32()));
const at = (program, x, g) =>
  evaluateProgram(
    program,
    integers,
    g.map((i) => x[i]),
  );

function vectorsUpTo(n, degree) {
  if (n === 0) return [[]];
  return identity(degree + 1).flatMap((a) => vectorsUpTo(n - 1, degree - a).map((v) => [a, ...v]));
}

describe("chainOrbitSum", () => {
  it("is the sum over the listed orbit", () => {
    for (const name of ["S5", "A6", "7T5", "S2 wr S4", "C1 x D4 x C1 x A4", "C1"]) {
      const G = parseGroup(name);
      for (let round = 0; round < 4; round++) {
        const v = identity(G.degree).map(() => rng.below(4));
        const x = randomPoint(G.degree);
        const monomials = vectorOrbit(G, v).map((w) =>
          w.reduce((product, e, i) => product * x[i] ** BigInt(e), 1n),
        );
        expect(at(chainOrbitSum(G, v), x, identity(G.degree))).toBe(
          monomials.reduce((a, b) => a + b),
        );
      }
    }
  });
});

describe("primitiveInvariant", () => {
  const groups = [
    ...[1, 2, 3, 4, 5, 6].flatMap((n) =>
      identity(transitiveGroupCount(n)).map((k) => transitiveGroup(n, k + 1)),
    ),
    ...["(1,2)(3,4)", "(1,2,3),(1,2)(4,5)", "(1,2,3,4)(5,6)", "S3 x C1"].map((text) =>
      parseGroup(text),
    ),
    new PermGroup(4, []),
  ];

  it("has exactly the group as its stabiliser, and nothing of lower degree has", () => {
    for (const G of groups) {
      const n = G.degree;
      const { program, degree } = primitiveInvariant(G);
      const all = [...symmetricGroup(n).elements()];
      const x = randomPoint(n);
      const value = at(program, x, identity(n));
      expect(all.map((g) => at(program, x, g) === value)).toEqual(all.map((g) => G.contains(g)));
      if (degree === 0 || degree > 10) continue;
      // Some permutation outside the group keeps every orbit of monomials of lower degree.
      const orbitOf = new Map();
      const lower = vectorsUpTo(n, degree - 1);
      for (const v of lower)
        if (!orbitOf.has(v.join())) for (const w of vectorOrbit(G, v)) orbitOf.set(w.join(), v);
      const keepsAll = (g) =>
        lower.every((v) => orbitOf.get(g.map((i) => v[i]).join()) === orbitOf.get(v.join()));
      expect(all.some((g) => !G.contains(g) && keepsAll(g))).toBe(true);
    }
  });

  it("takes the stabiliser of a short orbit of monomials that repeat a variable", () => {
    const G = parseGroup("10T17");
    const { program, degree } = primitiveInvariant(G);
    const x = randomPoint(10);
    const value = at(program, x, identity(10));
    const all = [...normaliser(symmetricGroup(10), G).elements()];
    expect([degree, all.length > G.order()]).toEqual([6, true]);
    expect(all.map((g) => at(program, x, g) === value)).toEqual(all.map((g) => G.contains(g)));
  });

  // M11 and M12 are 4- and 5-transitive. With D and E the products of differences in two blocks of
  // five, and s and t their sums, 10T41 keeps D E, and 10T42 keeps only D E (s - t).
  it.each([
    ["M11", 5],
    ["M12", 6],
    ["A10", 45],
    ["10T41", 20],
    ["10T42", 21],
  ])("has the known degree for %s", (name, degree) => {
    const G = parseGroup(name);
    const invariant = primitiveInvariant(G);
    const x = randomPoint(G.degree);
    expect(invariant.degree).toBe(degree);
    expect(at(invariant.program, x, G.random(rng))).toBe(
      at(invariant.program, x, identity(G.degree)),
    );
  });
});
