import { InputError, LimitError, Random } from "@galoisjs/polys";
import { describe, expect, it } from "vitest";
import {
  fanoGroup,
  mathieu24,
  randomPerm,
  randomSubgroup,
  smallGroup,
} from "../groups/samples.test-support.js";
import {
  alternatingGroup as A,
  actionOnCosets,
  actionOnSets,
  cyclicGroup as C,
  directProduct,
  indexTwoCharacters,
  maximalSubgroups,
  PermGroup,
  symmetricGroup as S,
  setOrbit,
  transitiveGroup,
  wreathProduct,
} from "../index.js";
import { characterKernel, directSum } from "../internal.js";

const fresh = (G) => new PermGroup(G.degree, G.generators);

/** The indices, in a random conjugate, with each subgroup's order checked by a chain of its own. */
function indices(group, options = {}) {
  const G = fresh(group.conjugate(randomPerm(group.degree, new Random(7))));
  return maximalSubgroups(G, options)
    .map((M) => {
      expect(M.isSubgroupOf(G)).toBe(true);
      expect(fresh(M).order()).toBe(M.order());
      return G.order() / M.order();
    })
    .join(" ");
}

/** Whether a conjugate of the stabiliser of a transitive action holds H. */
function hasFixedPoint(action, H) {
  return action
    .mapGroup(H)
    .orbits()
    .some((orbit) => orbit.length === 1);
}

describe("maximalSubgroups", () => {
  it("gives maximal subgroups, no two conjugate, that cover every proper subgroup", () => {
    const rng = new Random(1);
    for (let round = 0; round < 60; round++) {
      const G = smallGroup(rng);
      const subgroups = maximalSubgroups(G).map(fresh);
      const actions = subgroups.map((M) => actionOnCosets(G, M));
      for (const [i, action] of actions.entries()) {
        expect(action.image.degree).toBeGreaterThan(1);
        expect(action.image.isPrimitive()).toBe(true);
        expect(subgroups.filter((M) => hasFixedPoint(action, M))).toEqual([subgroups[i]]);
      }
      // Climbing at random from a random subgroup ends at or near a maximal one.
      for (let climb = 0; climb < 6 && G.order() > 1n; climb++) {
        let H = new PermGroup(G.degree, []);
        for (let step = 0; step < 15; step++) {
          const larger = new PermGroup(G.degree, [
            ...H.generators,
            randomSubgroup(G, rng).generators[0],
          ]);
          if (larger.order() < G.order()) H = larger;
        }
        expect(actions.some((action) => hasFixedPoint(action, H))).toBe(true);
      }
    }
  });

  it("filters by orbits and by index", () => {
    const rng = new Random(2);
    for (let round = 0; round < 40; round++) {
      const G = smallGroup(rng);
      const orders = (list) => list.map((M) => M.order());
      const all = maximalSubgroups(G);
      expect(orders(maximalSubgroups(G, { transitiveOnly: true }))).toEqual(
        orders(all.filter((M) => M.orbits().length === G.orbits().length)),
      );
      expect(orders(maximalSubgroups(G, { skipIndexTwo: true }))).toEqual(
        orders(all.filter((M) => 2n * M.order() !== G.order())),
      );
    }
  });

  it("handles the trivial group, fixed points and repeated generators", () => {
    expect(maximalSubgroups(new PermGroup(0, []))).toEqual([]);
    expect(maximalSubgroups(new PermGroup(3, [[0, 1, 2]]))).toEqual([]);
    const G = directProduct(S(1), S(4), S(1));
    expect(indices(new PermGroup(6, [[0, 1, 2, 3, 4, 5], ...G.generators, ...G.generators]))).toBe(
      "2 3 4",
    );
    expect(
      indices(
        new PermGroup(3, [
          [1, 2, 0],
          [2, 0, 1],
          [1, 2, 0],
        ]),
      ),
    ).toBe("3");
  });

  it("knows the symmetric and alternating groups, with their exceptions", () => {
    expect(indices(A(7))).toBe("7 15 15 21 35");
    expect(indices(S(7))).toBe("2 7 21 35 120");
    expect(indices(A(8))).toBe("8 15 15 28 35 56");
    expect(indices(S(8))).toBe("2 8 28 35 56 105 120");
    const orders = maximalSubgroups(A(24), { transitiveOnly: true }).map((M) => M.order());
    expect(orders.filter((order) => order === 244823040n)).toHaveLength(2);
  });

  it("has both primitive actions of PGL(2,11) on 55 points", () => {
    const primitive = maximalSubgroups(S(55), { transitiveOnly: true }).filter((M) =>
      M.isPrimitive(),
    );
    expect(primitive.slice(1).map((M) => fresh(M).order())).toEqual([39916800n, 1320n, 1320n]);
  });

  it("finds novelties, and recognises a simple group in any action", () => {
    expect(indices(transitiveGroup(8, 43))).toBe("2 8 21 28");
    expect(indices(transitiveGroup(10, 35))).toBe("2 2 2 10 36 45");
    expect(indices(transitiveGroup(15, 72))).toBe(indices(A(8)));
    expect(indices(actionOnSets(S(9), setOrbit(S(9), [0, 1, 2])).image)).toBe(indices(S(9)));
    expect(indices(actionOnCosets(fanoGroup(), new PermGroup(7, [])).image)).toBe("7 7 8");
    expect(indices(mathieu24())).toBe("24 276 759 1288 1771 2024 3795 40320 1457280");
  });

  it("finds diagonals between two chief factors", () => {
    expect(indices(directProduct(A(5), A(5)))).toBe("5 5 6 6 10 10 60 60");
    expect(indices(directProduct(S(5), A(5)), { transitiveOnly: true })).toBe("2 6 6");
    expect(indices(directProduct(A(6), A(6))).match(/360/g)).toHaveLength(4);
    expect(indices(directProduct(wreathProduct(A(5), A(5)), A(5)))).toBe(
      "5 5 6 6 10 10 60 60 3125 7776 100000 12960000",
    );
    // The same group on two orbits is one chief factor, and has no diagonals.
    expect(
      indices(
        new PermGroup(
          10,
          A(5).generators.map((g) => directSum(g, g)),
        ),
      ),
    ).toBe("5 6 10");
  });

  it("finds product and diagonal types, also in a primitive action", () => {
    const G = wreathProduct(A(5), C(2));
    expect(indices(G)).toBe("2 25 36 60 60 100");
    for (const M of maximalSubgroups(G).slice(1)) {
      expect(indices(actionOnCosets(G, M).image)).toBe(indices(G));
    }
    const square = directProduct(A(5), A(5));
    expect(indices(actionOnCosets(square, maximalSubgroups(square).at(-1)).image)).toBe(
      indices(square),
    );
  });

  it("finds the twisted wreath type, and leaves out a complement that extends", () => {
    const complements = (top) =>
      maximalSubgroups(wreathProduct(A(5), top)).filter((M) => M.order() === top.order());
    const twisted = complements(A(6));
    expect(twisted.map((M) => [fresh(M).order(), M.isTransitive()])).toEqual([
      [360n, true],
      [360n, true],
    ]);
    // The normaliser of one factor of the wreath product acts on the other A5, but so does the group.
    expect(indices(directProduct(A(5), wreathProduct(A(5), C(2))))).toBe(
      "2 5 6 10 25 36 60 60 100",
    );
  });

  it("takes groups on hundreds of points", () => {
    expect(indices(C(512))).toBe("2");
    expect(indices(actionOnCosets(S(6), new PermGroup(6, [[1, 0, 2, 3, 4, 5]])).image)).toBe(
      indices(S(6)),
    );
    expect(indices(actionOnSets(S(10), setOrbit(S(10), [0, 1, 2, 3, 4])).image)).toBe(
      indices(S(10)),
    );
  });

  it("splits modules that have no trivial quotient", () => {
    expect(indices(wreathProduct(C(2), C(23)))).toBe("2 23 2048 2048");
    expect(indices(wreathProduct(C(3), C(8)))).toBe("2 3 3 9 9 9");
  });

  it("refuses what is past its table, and what is no group", () => {
    for (const n of [129, 1000]) expect(() => maximalSubgroups(fresh(S(n)))).toThrow(LimitError);
    expect(() => maximalSubgroups("S4")).toThrow(InputError);
  });
});

describe("indexTwoCharacters", () => {
  it("is a basis whose sums have the subgroups of index 2 as kernels", () => {
    const rng = new Random(3);
    for (let round = 0; round < 40; round++) {
      const G = smallGroup(rng);
      const basis = indexTwoCharacters(G);
      const kernels = [];
      for (let mask = 1; mask < 2 ** basis.length; mask++) {
        const sum = G.generators.map((_, j) =>
          basis.reduce((bit, row, i) => bit ^ (row[j] & (mask >> i)), 0),
        );
        const K = fresh(characterKernel(G, sum));
        expect(2n * K.order()).toBe(G.order());
        expect(G.generators.map((g) => (K.contains(g) ? 0 : 1))).toEqual(sum);
        kernels.push(sum.join());
      }
      const squares = new PermGroup(
        G.degree,
        Array.from({ length: 60 }, () => G.random(rng)).map((g) => g.map((x) => g[x])),
      );
      expect(BigInt(new Set(kernels).size + 1)).toBe(G.order() / squares.order());
    }
  });
});
