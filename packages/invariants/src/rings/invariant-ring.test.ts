import { parseGroup } from "@galoisjs/perm-groups";
import {
  formatHilbertSeries,
  InputError,
  InterruptedError,
  LimitError,
  parseField,
} from "@galoisjs/polys";
import { seriesCoefficients } from "@galoisjs/polys/internal";
import { describe, expect, it } from "vitest";
import { readMatrices } from "./groups/read-matrices.js";
import { invariantRing } from "./invariant-ring.js";
import { matrixAction } from "./matrix-action.js";

const over = (text, group, options = {}) =>
  invariantRing(group, { field: parseField(text).field, ...options });
const diagonal = (...entries) => entries.map((c, i) => entries.map((_, j) => (i === j ? c : 0)));
const A5 = [
  [
    [1, 0, "-a"],
    [0, 0, -1],
    [0, 1, "-a"],
  ],
  [
    [-1, -1, "a"],
    ["-a", 0, "a"],
    ["-a", 0, 1],
  ],
];

/** A permutation group's matrices on the basis x1, x1 + x2, x1 + x2 + x3, … */
function disguised(group) {
  return group.generators.map((g) =>
    g.map((_, i) =>
      g.map(
        (_, j) =>
          g.slice(0, i + 1).filter((k) => k === j).length -
          g.slice(0, i + 1).filter((k) => k === j + 1).length,
      ),
    ),
  );
}

/** Generators are fixed, relations vanish, dimensions agree, and an invariant is written back. */
function checkLaws(ring, matrices) {
  const { ambient } = ring;
  const generators = ring.fundamental().polynomials;
  for (const matrix of matrices) {
    const images = matrix.map((row) =>
      ambient.parse(row.map((c, j) => `(${c})*x${j + 1}`).join("+")),
    );
    for (const f of generators)
      expect(ambient.evaluate(f, ambient, images, ambient.constant)).toEqual(f);
  }
  const substituted = (f) =>
    ring.generatorRing().evaluate(f, ambient, generators, ambient.constant);
  for (const f of ring.relations().polynomials.slice(0, 3))
    expect(substituted(f)).toEqual(ambient.zero);
  const bases = [0, 1, 2, 3, 4, 5, 6].map((d) => ring.homogeneous(d));
  expect(bases.map((basis) => BigInt(basis.length))).toEqual(
    seriesCoefficients(ring.hilbertSeries(), 6),
  );
  const invariant = bases.flat().reduce(ambient.add);
  expect(substituted(ring.express(invariant))).toEqual(invariant);
}

describe("Kemper and Steel's examples", () => {
  it("6(a): A5 in dimension 3", () => {
    const ring = over("Q[a]/(a^2 - a - 1)", A5);
    expect(ring.groupOrder).toBe(60n);
    expect(ring.primary()).toMatchObject({ degrees: [2, 6, 10], optimal: true });
    expect(ring.secondary().degrees).toEqual([0, 15]);
    expect(formatHilbertSeries(ring.hilbertSeries())).toBe(
      "(1 + t^15)/((1 - t^2)*(1 - t^6)*(1 - t^10))",
    );
    expect(ring.relations().polynomials.map(ring.generatorRing().degree)).toEqual([30]);
  });

  it("6(b): a diagonal group of order 36", () => {
    const matrices = [diagonal("a", "-a", 1, 1), diagonal(1, 1, "a", "-a")];
    const ring = over("Q[a]/(a^2 + a + 1)", matrices);
    expect(ring.primary().polynomials.map(ring.ambient.format)).toEqual([
      "x1^3",
      "x3^3",
      "x2^6",
      "x4^6",
    ]);
    expect(ring.secondary().degrees).toEqual([0, 3, 3, 6, 6, 6, 9, 9, 12]);
    expect(ring.secondary().irreducible.map(ring.ambient.format)).toEqual(["x1*x2^2", "x3*x4^2"]);
    checkLaws(ring, matrices);
  });

  it("13: Z3 as scalars", () => {
    const ring = over("Q[a]/(a^2 + a + 1)", [diagonal("a", "a")]);
    expect(ring.relations().polynomials).toHaveLength(3);
    expect(ring.relations().completeIntersection).toBe(false);
    checkLaws(ring, [diagonal("a", "a")]);
  });
});

describe("a permutation group, and its matrices on another basis", () => {
  it.each([
    ["C4", "Q", 4],
    ["C4", "GF(2)", 3],
    ["C4", "GF(3)", 4],
    ["A4", "GF(4)", 4],
    ["A4", "GF(3)", 4],
    ["C3", "GF(9)", 3],
    ["D4", "GF(5)", 4],
    ["(1,2)(3,4)(5,6)", "GF(2)", 5],
    ["S3", "GF(2305843009213693951)", 3],
  ])("have the same ring: %s over %s", (name, field, depth) => {
    const group = parseGroup(name);
    const rings = [over(field, group), over(field, disguised(group))];
    const [a, b] = rings.map((ring) => ({
      primary: ring.primary().degrees,
      fundamental: ring.fundamental().degrees,
      series: seriesCoefficients(ring.hilbertSeries(), 30),
      relations: ring.relations().polynomials.map(ring.generatorRing().degree),
      depth: ring.depth(),
      cohenMacaulay: ring.isCohenMacaulay(),
    }));
    expect(a).toEqual(b);
    expect(a).toMatchObject({ depth, cohenMacaulay: depth === group.degree });
    checkLaws(
      rings[0],
      group.generators.map((g) => g.map((k) => g.map((_, j) => Number(j === k)))),
    );
    checkLaws(rings[1], disguised(group));
  });
});

describe("invariantRing", () => {
  it("finds Dickson's invariants", () => {
    const ring = over("GF(4)", [
      [
        [1, 1],
        [0, 1],
      ],
      [
        [0, 1],
        [1, 0],
      ],
      diagonal("a", 1),
    ]);
    expect(ring.groupOrder).toBe(180n);
    expect(ring.fundamental().degrees).toEqual([12, 15]);
    expect(ring.relations()).toEqual({ polynomials: [], completeIntersection: true });
  });

  it("passes over degrees that fit the Molien series but have no primary invariants", () => {
    // Stanley's group: the series is 1/(1 - t^2)^3, yet the ring is no polynomial ring.
    const ring = over("Q[a]/(a^2 + 1)", [diagonal(-1, -1, 1), diagonal(1, 1, "a")]);
    expect(ring.primary()).toMatchObject({ degrees: [2, 2, 4], optimal: true });
    expect(ring.fundamental().degrees).toEqual([2, 2, 2, 4]);
  });

  it("counts as many invariants by the Reynolds operator as by linear algebra", () => {
    for (const [name, input] of [
      ["Q[a]/(a^2 - a - 1)", A5],
      ["GF(3)", disguised(parseGroup("S4"))],
    ]) {
      const { field } = parseField(name);
      const [a, b] = ["reynolds", "linear-algebra"].map((method) =>
        matrixAction(field, readMatrices(field, input), method),
      );
      for (const degree of [2, 5, 6]) {
        expect(a.space(degree).rows).toHaveLength(b.space(degree).rows.length);
        for (const row of a.space(degree).rows) expect(b.fixes({ degree, row })).toBe(true);
      }
    }
  });

  it("is not misled by entries that the first primes divide", () => {
    const matrices = [
      [
        [0, "4194301*4194287"],
        ["-1/(4194301*4194287)", 0],
      ],
    ];
    const ring = invariantRing(matrices);
    expect(ring.fundamental().degrees).toEqual([2, 4, 4]);
    checkLaws(ring, matrices);
  });

  it("takes the trivial group, and one variable", () => {
    expect(invariantRing([diagonal(1, 1)]).fundamental().degrees).toEqual([1, 1]);
    expect(over("GF(7)", [[[3]]]).primary().degrees).toEqual([6]);
    expect(invariantRing([[[1]]]).secondary().degrees).toEqual([0]);
  });

  it.each([
    [
      [
        [
          [1, 2],
          [2, 4],
        ],
      ],
      /matrix 1 is singular/,
    ],
    [[diagonal(1, -1), diagonal(1)], /mixed sizes/],
    [[[[1, 0]]], /not square/],
    [
      [
        [1, 0],
        [0, 1],
      ],
      /not a list of rows/,
    ],
    [[], /empty/],
    [[[[2 ** 60]]], /rounded/],
    [[[["b"]]], /entry \(1, 1\) of matrix 1: unknown name/],
    [
      [
        [
          [1, 1],
          [0, 1],
        ],
      ],
      /infinite group: matrix 1/,
    ],
    [
      [
        [
          ["3/5", "4/5"],
          ["-4/5", "3/5"],
        ],
      ],
      /infinite group/,
    ],
    [
      [
        diagonal(1, -1),
        [
          [1, 1],
          [0, -1],
        ],
      ],
      /infinite group: a product/,
    ],
  ])("refuses %j", (matrices, message) => {
    expect(() => invariantRing(matrices)).toThrow(InputError);
    expect(() => invariantRing(matrices)).toThrow(message);
  });

  it("refuses what is not invariant or too large, and can be stopped", () => {
    expect(() => invariantRing(parseGroup("C3")).express("x1^2 + x2^2")).toThrow(/not invariant/);
    expect(() => invariantRing([diagonal(1, -1)]).express("x2")).toThrow(/not invariant/);
    expect(() => invariantRing(parseGroup("M24")).secondary()).toThrow(LimitError);
    const signal = { aborted: false };
    const ring = invariantRing(parseGroup("C5"), { signal });
    signal.aborted = true;
    expect(() => ring.fundamental()).toThrow(InterruptedError);
    signal.aborted = false;
    expect(ring.fundamental().degrees).toHaveLength(15);
  });
});
