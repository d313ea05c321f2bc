import {
  alternatingGroup,
  derivedSeries,
  identify,
  maximalSubgroups,
  parseGroup,
  rightCosets,
  symmetricGroup,
  transitiveGroup,
  transitiveGroupCount,
} from "@galoisjs/perm-groups";
import { integers, Random } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { leastInvariantDegree } from "../molien/series.js";
import { evaluateProgram } from "../programs/evaluate.js";
import { relativeInvariant } from "../strategy/relative-invariant.js";
import { invariantBasis } from "./basis.js";

const rng = new Random(4);

/** The values of the conjugates of an invariant at a random point, its own first. */
function conjugateValues(G, H, program) {
  const point = Array.from({ length: G.degree }, () => rng.bigintBelow(2n ** 40n));
  const valueAt = (s) =>
    evaluateProgram(
      program,
      integers,
      s.map((i) => point[i]),
    );
  const values = rightCosets(G, H).map(valueAt);
  expect(valueAt(H.random(rng))).toBe(values[0]);
  expect(new Set(values).size).toBe(values.length);
  return values;
}

const subgroupNamed = (G, name) => maximalSubgroups(G).find((H) => identify(H)?.name === name);

test("both methods reach the least degree, and Method 1 lies in the Reynolds kernel", () => {
  for (const n of [4, 5, 6]) {
    for (let k = 1; k <= transitiveGroupCount(n); k++) {
      const G = transitiveGroup(n, k);
      for (const H of maximalSubgroups(G)) {
        const [first, second] = ["wadas-1", "wadas-2"].map((method) =>
          relativeInvariant(G, H, { method }),
        );
        const least = leastInvariantDegree(G, H);
        expect([first.degree, second.degree]).toEqual([least, least]);
        expect(conjugateValues(G, H, first.program).reduce((a, b) => a + b)).toBe(0n);
        conjugateValues(G, H, second.program);
      }
    }
  }
});

test.each([undefined, "wadas-1", "wadas-2", "cross-ratio"])(
  "PGL(2,25) in PΓL(2,25) takes under 1,000 multiplications by method %s",
  (method) => {
    const G = parseGroup("PΓL(2,25)");
    const H = subgroupNamed(G, "PGL(2,25)");
    const { program, degree, multiplications } = relativeInvariant(G, H, { method });
    conjugateValues(G, H, program);
    expect(multiplications).toBeLessThan(1000);
    if (method) expect(degree).toBe(4);
  },
);

test.each([
  ["S5", "A5", 10],
  ["PΓL(2,8)", "PSL(2,8)", 6],
  ["PΓL(2,9)", "PGL(2,9)", 6],
  ["PΓL(2,27)", "PGL(2,27)", 4],
])("the cross-ratio separates %s from %s, in degree %i", (name, subname, degree) => {
  const G = parseGroup(name);
  const H = subgroupNamed(G, subname);
  const invariant = relativeInvariant(G, H, { method: "cross-ratio" });
  conjugateValues(G, H, invariant.program);
  expect(invariant.degree).toBe(degree);
});

test("a method that cannot work says why", () => {
  const [G, H] = [symmetricGroup(12), alternatingGroup(12)];
  expect(() => relativeInvariant(G, H, { method: "cross-ratio" })).toThrow("does not apply");
  expect(() => relativeInvariant(G, H, { method: "wadas-2" })).toThrow("monomials of degree 66");
});

test("a basis is the orbits on monomials, whatever the chain", () => {
  for (const label of ["4T3", "6T7", "8T23", "9T19"]) {
    const G = parseGroup(label);
    const basis = invariantBasis(G, 4);
    expect(invariantBasis(G, 4, { chain: derivedSeries(G).reverse() })).toEqual(basis);
    const orbits = basis.map(
      ({ exponents }) => new Set([...G.elements()].map((g) => g.map((i) => exponents[i]).join())),
    );
    expect(orbits.map((orbit) => orbit.size)).toEqual(basis.map(({ terms }) => terms));
    const n = G.degree;
    expect(new Set(orbits.flatMap((orbit) => [...orbit])).size).toBe(
      (n * (n + 1) * (n + 2) * (n + 3)) / 24,
    );
  }
  expect(() => invariantBasis(alternatingGroup(4), 2, { chain: [symmetricGroup(4)] })).toThrow(
    "must lie in the next",
  );
});
