import { describe, expect, it } from "vitest";
import { Random } from "../control/random.js";
import { InputError, LimitError, ParseError } from "../errors.js";
import { rational, rationals } from "../rationals/rationals.js";
import { ringPower } from "../rings/power.js";
import { Monomials } from "./monomials.js";
import { multivariateRing } from "./multivariate-ring.js";

describe("polynomials in many variables", () => {
  it("print in the chosen order", () => {
    const text = "x3^3 + x1*x3 - x2^2/2 + x1 - 7";
    const under = (options) => {
      const ring = multivariateRing(rationals, 3, options);
      return ring.format(ring.parse(text));
    };
    expect(under({})).toBe("x3^3 - 1/2*x2^2 + x1*x3 + x1 - 7");
    expect(under({ order: "lex" })).toBe("x1*x3 + x1 - 1/2*x2^2 + x3^3 - 7");
    expect(under({ order: { blocks: [1, 2] } })).toBe("x1*x3 + x1 + x3^3 - 1/2*x2^2 - 7");
    expect(under({ weights: [1, 5, 1] })).toBe("-1/2*x2^2 + x3^3 + x1*x3 + x1 - 7");
  });

  it("multiply as their values do, and read back", () => {
    const rng = new Random(1);
    const ring = multivariateRing(rationals, 7);
    const number = () => rational(BigInt(rng.below(19) - 9), BigInt(1 + rng.below(3)));
    const term = () => ({
      coefficient: number(),
      exponents: ring.variables.map(() => rng.below(3)),
    });
    for (let round = 0; round < 20; round++) {
      const [f, g] = [round, 9].map((length) => ring.fromTerms(Array.from({ length }, term)));
      const point = ring.variables.map(number);
      const at = (h) => ring.evaluate(h, rationals, point, (c) => c);
      const h = ring.sub(ring.mul(f, g), g);
      expect(at(h)).toEqual(rationals.sub(rationals.mul(at(f), at(g)), at(g)));
      expect(ring.parse(ring.format(h))).toEqual(h);
    }
  });

  it("divide monomials exponent by exponent", () => {
    const rng = new Random(2);
    for (const order of ["lex", "grevlex", { blocks: [2, 1] }] as const) {
      const packing = new Monomials(3, order);
      for (let round = 0; round < 300; round++) {
        const [a, b] = [0, 1].map(() => [0, 1, 2].map(() => [0, 1, 2, 32767][rng.below(4)]));
        expect(packing.unpack(packing.pack(a))).toEqual(a);
        expect(packing.divides(packing.pack(a), packing.pack(b))).toBe(
          a.every((e, i) => e <= b[i]),
        );
      }
    }
  });

  it("refuse an overflow, and bad names", () => {
    const ring = multivariateRing(rationals, ["x", "y"]);
    expect(() => ringPower(ring, ring.parse("y^9000 + x"), 4)).toThrow(LimitError);
    expect(() => ringPower(ring, ring.parse("y"), 32768)).toThrow(LimitError);
    expect(() => ring.parse("x/y")).toThrow(ParseError);
    expect(() => ring.parse("z")).toThrow(/unknown name/);
    expect(() => multivariateRing(rationals, ["x", "x"])).toThrow(InputError);
  });
});
