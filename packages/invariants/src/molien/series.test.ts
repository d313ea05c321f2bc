import {
  alternatingGroup,
  cyclicGroup,
  PermGroup,
  parseGroup,
  symmetricGroup,
  transitiveGroup,
  transitiveGroupCount,
} from "@galoisjs/perm-groups";
import { factorial } from "@galoisjs/polys/integers";
import { expect, test } from "vitest";
import { invariantBasis } from "../wadas/basis.js";
import { leastInvariantDegree, molienNumerator, molienSeries } from "./series.js";

test("the series of PGL(2,25) and PΓL(2,25) part in degree 4", () => {
  expect(molienSeries(parseGroup("PGL(2,25)"), 4)).toEqual([1n, 1n, 2n, 3n, 9n]);
  expect(molienSeries(parseGroup("PΓL(2,25)"), 4)).toEqual([1n, 1n, 2n, 3n, 8n]);
});

test("the series counts the orbits on monomials, and its numerator adds up to the index", () => {
  for (const n of [1, 4, 6, 8]) {
    for (let k = 1; k <= transitiveGroupCount(n); k++) {
      const G = transitiveGroup(n, k);
      expect(molienSeries(G, 5)).toEqual(
        [0, 1, 2, 3, 4, 5].map((d) => BigInt(invariantBasis(G, d).length)),
      );
      const numerator = molienNumerator(G);
      expect(numerator.every((coefficient) => coefficient >= 0n)).toBe(true);
      expect(numerator.reduce((a, b) => a + b) * G.order()).toBe(factorial(n));
    }
  }
});

test("large groups", () => {
  expect(molienSeries(symmetricGroup(30), 30)[30]).toBe(5604n);
  expect(molienSeries(parseGroup("M24"), 6)).toEqual([1n, 1n, 2n, 3n, 5n, 7n, 12n]);
  // Multisets of 6 partitions or fewer, with 4 parts or fewer in each.
  expect(molienSeries(parseGroup("S4 wr S6"), 4)).toEqual([1n, 1n, 3n, 6n, 14n]);
  expect(molienNumerator(alternatingGroup(5))).toEqual([1n, ...new Array(9).fill(0n), 1n]);
  expect(leastInvariantDegree(symmetricGroup(20), alternatingGroup(20))).toBe(190);
  expect(leastInvariantDegree(alternatingGroup(24), parseGroup("M24"))).toBe(6);
});

test("bad arguments", () => {
  expect(() => molienSeries(cyclicGroup(3), -1)).toThrow("whole number");
  expect(() => molienSeries(cyclicGroup(3), 1e9)).toThrow("past the limit");
  expect(() => molienSeries("C3", 1)).toThrow("PermGroup");
  expect(() => leastInvariantDegree(cyclicGroup(3), symmetricGroup(3))).toThrow("not a subgroup");
  expect(() => leastInvariantDegree(cyclicGroup(3), new PermGroup(3, [[2, 0, 1]]))).toThrow(
    "whole group",
  );
});
