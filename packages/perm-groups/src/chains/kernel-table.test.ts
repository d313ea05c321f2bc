import { InterruptedError, LimitError, Random, withControl } from "@galoisjs/polys";
import { factorial } from "@galoisjs/polys/integers";
import { describe, expect, it } from "vitest";
import { PermGroup } from "../groups/group.js";
import { randomPerm, randomSubgroup, smallGroup } from "../groups/samples.test-support.js";
import {
  alternatingGroup,
  cyclicGroup,
  dihedralGroup,
  directProduct,
  symmetricGroup,
  wreathProduct,
} from "../groups/standard.js";
import { identity, isIdentity, multiply, sign } from "../permutations/perm.js";
import { KernelTable } from "./kernel-table.js";
import { PlainTable } from "./plain-table.js";
import { productOf } from "./table.js";

function tableOf(Table, points, ...how) {
  const table = new Table(points);
  table.generate(...how);
  return table;
}

/** A small group, or a subgroup of a product of two, spread over `degree` points. */
function sampleOfDegree(degree, rng) {
  let G = smallGroup(rng);
  if (degree >= 26) G = randomSubgroup(directProduct(G, smallGroup(rng)), rng);
  return directProduct(G, new PermGroup(degree - G.degree, [])).conjugate(randomPerm(degree, rng));
}

describe("the kernel agrees with the plain table", () => {
  // One or two degrees for each way of multiplying, and each side of each boundary.
  it.each([13, 16, 17, 32, 33, 64, 128, 129, 256])("at degree %i", (degree) => {
    const rng = new Random(degree);
    for (let round = 0; round < 6; round++) {
      const G = sampleOfDegree(degree, rng);
      const points = randomPerm(degree, rng);
      const plain = tableOf(PlainTable, points, G.generators);
      const order = productOf(plain.lengths());
      const grown = new KernelTable(points);
      for (const g of G.generators) grown.add(g);
      const source = tableOf(KernelTable, identity(degree), G.generators);
      for (const table of [
        grown,
        grown.clone(),
        tableOf(KernelTable, points, G.generators),
        tableOf(KernelTable, points, G.generators, order),
        tableOf(KernelTable, points, G.generators, order, source),
        tableOf(PlainTable, points, G.generators, order).clone(),
      ]) {
        expect(table.lengths()).toEqual(plain.lengths());
        const s = randomPerm(degree, rng);
        expect(table.leastInCoset(multiply(plain.random(rng), s))).toEqual(plain.leastInCoset(s));
        expect(table.contains(s)).toBe(plain.contains(s));
        expect(isIdentity(table.sift(plain.random(rng), degree))).toBe(true);
        expect(plain.contains(table.random(rng))).toBe(true);
        const rank = plain
          .lengths()
          .findLastIndex((length, i) => i === 0 || (length > 1 && rng.below(2)));
        expect(table.orbit(rank).sort()).toEqual(plain.orbit(rank).sort());
        for (const point of table.orbit(rank))
          expect(table.transversal(rank, point)[points[rank]]).toBe(point);
        expect(new PermGroup(degree, table.generators(rank)).order()).toBe(
          productOf(plain.lengths(), rank),
        );
      }
      const H = G.stabiliser(G.orbits().reduce((a, b) => (b.length > a.length ? b : a))[0]);
      const [ours, theirs] = [KernelTable, PlainTable].map((Table) =>
        tableOf(Table, points, H.generators).cosets(G.generators, Number(order / H.order())),
      );
      const phi = H.random(rng);
      expect(ours.all()).toEqual(theirs.all());
      expect(ours.fixedBy(phi)).toEqual(theirs.fixedBy(phi));
    }
  });

  it("on groups that are symmetric or alternating, or nearly so", () => {
    const rng = new Random(1);
    const S = symmetricGroup;
    for (const whole of [S(9), S(10), directProduct(S(8), S(8)), wreathProduct(S(7), S(2))]) {
      for (let round = 0; round < 15; round++) {
        const { degree, generators } = randomSubgroup(whole, rng);
        const points = randomPerm(degree, rng);
        expect(tableOf(KernelTable, points, generators).lengths()).toEqual(
          tableOf(PlainTable, points, generators).lengths(),
        );
      }
    }
  });
});

describe("the edge of the kernel's range", () => {
  it("holds the largest orders of degree 256, and tells them from a half", () => {
    const points = identity(256).reverse();
    const { generators } = symmetricGroup(256);
    const whole = tableOf(KernelTable, points, generators, factorial(256));
    expect(productOf(whole.lengths())).toBe(factorial(256));
    const even = alternatingGroup(256).generators;
    expect(new KernelTable(points).reaches(even, factorial(256))).toBe(false);
    const half = tableOf(KernelTable, points, even, factorial(256) / 2n);
    const rng = new Random(4);
    for (let round = 0; round < 10; round++) {
      const g = randomPerm(256, rng);
      expect([whole.contains(g), half.contains(g)]).toEqual([true, sign(g) === 1]);
    }
  });

  it("ends at degree 256, where the plain table takes over", () => {
    expect(() => new KernelTable(identity(257))).toThrow(LimitError);
    expect(new PermGroup(257, dihedralGroup(257).generators).order()).toBe(514n);
  });

  it("multiplies the longest orbits exactly", () => {
    const lengths = [4096, 2 ** 20, 999_999, 4295, 999_983, 999_979, 999_961];
    expect(productOf(lengths)).toBe(lengths.reduce((all, length) => all * BigInt(length), 1n));
  });
});

describe("the kernel's memory", () => {
  it("keeps tables that have moved out, and lets them grow again", () => {
    const cycle = tableOf(KernelTable, identity(40), cyclicGroup(40).generators);
    const large = symmetricGroup(60);
    for (let round = 0; round < 200; round++)
      tableOf(KernelTable, identity(60), large.generators, large.order());
    expect(cycle.contains(cyclicGroup(40).generators[0])).toBe(true);
    expect(cycle.add(symmetricGroup(40).generators[1])).toBe(true);
    expect(productOf(cycle.lengths())).toBe(factorial(40));
  });

  it("survives an interruption", () => {
    const G = new PermGroup(100, wreathProduct(symmetricGroup(25), symmetricGroup(4)).generators);
    const signal = { aborted: false };
    const stopped = () =>
      withControl({ signal }, () => {
        signal.aborted = true;
        G.order();
      });
    expect(stopped).toThrow(InterruptedError);
    expect(G.order()).toBe(factorial(25) ** 4n * 24n);
  });
});
