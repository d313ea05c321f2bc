import { LimitError, Random } from "@galoisjs/polys";
import { describe, expect, it } from "vitest";
import { randomPerm, smallGroup } from "../groups/samples.test-support.js";
import {
  alternatingGroup,
  chiefSeries,
  maximalSubgroups,
  normalClosure,
  PermGroup,
  symmetricGroup,
  wreathProduct,
} from "../index.js";
import { identity } from "../permutations/perm.js";
import { SIMPLE_GROUPS } from "./simple/table.js";
import { alternatingType, typesOfOrder } from "./simple/types.js";

const factorOrders = (G) => {
  const series = chiefSeries(G);
  return series.slice(1).map((K, i) => series[i].order() / K.order());
};

describe("chiefSeries", () => {
  it("is a normal series in which any element outside a term generates the one above", () => {
    const rng = new Random(1);
    for (let round = 0; round < 60; round++) {
      const G = smallGroup(rng);
      const series = chiefSeries(G);
      expect(series.at(-1).order()).toBe(1n);
      for (const [i, K] of series.slice(1).entries()) {
        const N = new PermGroup(G.degree, series[i].generators);
        expect(N.order()).toBe(series[i].order());
        expect(K.isNormalIn(G) && K.isSubgroupOf(N) && K.order() < N.order()).toBe(true);
        for (let draw = 0; draw < 10; draw++) {
          const g = N.random(rng);
          if (!K.contains(g))
            expect(normalClosure(G, [g, ...K.generators]).order()).toBe(N.order());
        }
      }
    }
  });

  it("keeps a power of a simple group whole", () => {
    const G = wreathProduct(symmetricGroup(5), alternatingGroup(4));
    expect(factorOrders(G)).toEqual([3n, 4n, 2n, 4n, 2n, 60n ** 4n]);
  });

  it("refuses a simple group that is past the table", () => {
    // PSL(2,131) on the projective line, whose last point is infinity.
    const p = 131;
    const shift = [...identity(p).map((x) => (x + 1) % p), p];
    const flip = [
      ...identity(p).map((x) => (x === 0 ? p : identity(p).find((y) => (x * y + 1) % p === 0))),
      0,
    ];
    expect(() => chiefSeries(new PermGroup(p + 1, [shift, flip]))).toThrow(LimitError);
  });
});

describe("the table of simple groups", () => {
  const checkClasses = (type) => {
    for (const { generators, order, normaliser } of type.maximalClasses()) {
      const R = new PermGroup(type.degree, generators);
      expect(R.order()).toBe(order);
      expect(generators.every((g) => type.outerClass(g) === 0)).toBe(true);
      for (const [o, a] of normaliser.entries()) {
        if (a) expect([type.outerClass(a), R.conjugate(a).equals(R)]).toEqual([o, true]);
      }
    }
  };

  it("decodes to subgroups of the stated orders, with their normalisers", () => {
    for (const row of SIMPLE_GROUPS) for (const type of typesOfOrder(row.order)) checkClasses(type);
    for (const n of [5, 7, 8, 9, 12, 16, 24]) checkClasses(alternatingType(n));
  });

  it("recognises each group, and each of its automorphism groups, on other generators", () => {
    const rng = new Random(2);
    for (const { name, order, degree } of SIMPLE_GROUPS) {
      const type = typesOfOrder(order).find((other) => other.name === name);
      const whole = new PermGroup(degree, [...type.generators, ...type.outer]).conjugate(
        randomPerm(degree, rng),
      );
      const G = new PermGroup(degree, [
        whole.random(rng),
        whole.random(rng),
        whole.random(rng),
        ...whole.generators,
      ]);
      expect(factorOrders(G).at(-1)).toBe(order);
      for (const M of maximalSubgroups(G))
        expect(new PermGroup(degree, M.generators).order()).toBe(M.order());
    }
  });
});
