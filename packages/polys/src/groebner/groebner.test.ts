import { describe, expect, it } from "vitest";
import { Random } from "../control/random.js";
import { numberField } from "../fields/number-field.js";
import { finiteField } from "../finite-fields/finite-field.js";
import { multivariateRing } from "../multivariate/multivariate-ring.js";
import { rationals } from "../rationals/rationals.js";
import { eliminate, groebnerBasis } from "./groebner-basis.js";
import { formatHilbertSeries } from "./hilbert.js";
import { freeResolution, syzygies } from "./modules.js";

const read = (ring, text) => text.split(",").map((f) => ring.parse(f));
const basisOf = (ring, text, options?) =>
  groebnerBasis(ring, read(ring, text), options).polynomials.map(ring.format);
const dot = (ring, weights, vectors) =>
  vectors[0].map((_, j) =>
    weights.reduce((sum, w, i) => ring.add(sum, ring.mul(w, vectors[i][j])), ring.zero),
  );
const TWISTED_CUBIC = "x1*x3 - x2^2, x2*x4 - x3^2, x1*x4 - x2*x3";

describe("groebnerBasis", () => {
  it("gives the reduced basis in lex", () => {
    const ring = multivariateRing(rationals, ["x", "y", "z"], { order: "lex" });
    expect(basisOf(ring, "x^2 + y + z - 1, x + y^2 + z - 1, x + y + z^2 - 1")).toEqual([
      "z^6 - 4*z^4 + 4*z^3 - z^2",
      "y*z^2 + 1/2*z^4 - 1/2*z^2",
      "y^2 - y - z^2 + z",
      "x + y + z^2 - 1",
    ]);
    expect(basisOf(ring, "x*y - 1, x")).toEqual(["1"]);
    expect(basisOf(ring, "0")).toEqual([]);
  });

  it("is not misled by the first primes that it tries", () => {
    const ring = multivariateRing(rationals, 2);
    const primes = "4194301*4194287*4194277";
    expect(basisOf(ring, `x1 + x2, x1 + (1 + ${primes})*x2`)).toEqual(["x2", "x1"]);
    expect(basisOf(ring, `${primes}*x1 - 1`)).toEqual([
      ring.format(ring.parse(`x1 - 1/(${primes})`)),
    ]);
    expect(basisOf(ring, `x1 - ${primes}*x2`)).toEqual([
      ring.format(ring.parse(`x1 - ${primes}*x2`)),
    ]);
  });

  it.each([
    ["Q", rationals],
    ["GF(2)", finiteField(2)],
    ["GF(9)", finiteField(9)],
    ["GF(67108859)", finiteField(67108859)],
    ["a cubic field", numberField([-2n, 0n, 0n, 3n])],
  ])("depends on the ideal alone over %s", (_, field) => {
    const rng = new Random(5);
    const generator = [...(field.symbols?.values() ?? [field.zero])][0];
    for (const order of ["grevlex", "lex", { blocks: [1, 2] }]) {
      const ring = multivariateRing(field, 3, { order });
      const term = () => ({
        coefficient: field.add(generator, field.fromInteger(BigInt(rng.below(9) - 4))),
        exponents: [rng.below(2), rng.below(2), rng.below(2)],
      });
      const [f, g, h, k] = [5, 5, 4, 2].map((length) =>
        ring.fromTerms(Array.from({ length }, term)),
      );
      const basis = groebnerBasis(ring, [f, g, h]);
      const other = groebnerBasis(ring, [h, ring.add(f, ring.mul(k, g)), ring.sub(g, h)]);
      expect(other.polynomials).toEqual(basis.polynomials);
      expect(basis.normalForm(ring.add(k, ring.mul(f, k)))).toEqual(basis.normalForm(k));
      const vectors = [[f], [g], [h]];
      const relations = syzygies(ring, vectors);
      expect(relations.length).toBeGreaterThan(1);
      for (const s of relations) expect(dot(ring, s, vectors)).toEqual([ring.zero]);
    }
  });

  it("gives dimension and Hilbert series, and stops at a degree", () => {
    const ring = multivariateRing(rationals, 4);
    const basis = groebnerBasis(ring, read(ring, TWISTED_CUBIC));
    expect(basis.dimension()).toBe(2);
    expect(formatHilbertSeries(basis.hilbertSeries())).toBe("(1 - 3*t^2 + 2*t^3)/(1 - t)^4");
    const powerSums = "x1 + x2 + x3, x1^2 + x2^2 + x3^2, x1^3 + x2^3 + x3^3";
    expect(basisOf(ring, powerSums, { degree: 2 })).toEqual(basisOf(ring, powerSums).slice(0, 2));
    expect(() => groebnerBasis(ring, read(ring, powerSums), { degree: 2 }).dimension()).toThrow(
      /stops/,
    );
    expect(() => basisOf(ring, "x1 + 1", { degree: 2 })).toThrow(/homogeneous/);
  });

  it("eliminates variables", () => {
    const ring = multivariateRing(rationals, ["x", "t", "y"]);
    expect(eliminate(ring, read(ring, "x - t^2, y - t^3"), ["t"]).map(ring.format)).toEqual([
      "x^3 - y^2",
    ]);
  });
});

describe("freeResolution", () => {
  it.each([
    [TWISTED_CUBIC, [[0], [2, 2, 2], [3, 3]]],
    ["x1, x2^2, x3, x1 + x3", [[0], [1, 1, 2], [2, 3, 3], [4]]],
    ["x1*x3, x1*x4, x2*x3, x2*x4", [[0], [2, 2, 2, 2], [3, 3, 3, 3], [4]]],
  ])("resolves %s minimally", (text, degrees) => {
    const ring = multivariateRing(rationals, 4);
    const resolution = freeResolution(
      ring,
      read(ring, text).map((f) => [f]),
    );
    expect(resolution.degrees).toEqual(degrees);
    resolution.maps.slice(1).forEach((map, i) => {
      for (const s of map) expect(dot(ring, s, resolution.maps[i]).every(ring.isZero)).toBe(true);
    });
  });
});
