import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { complexRoots } from "../complex.js";
import * as polys from "../index.js";

const { InputError, LimitError, Polynomial, parsePolynomial, polynomial, Random, rational } = polys;

const RINGS = [
  ["Z", "3"],
  ["Q", "1/3"],
  ["GF(2)", "1"],
  ["GF(9)", "a"],
  ["GF(2^20)", "a"],
  ["GF(2305843009213693951)", "5"],
  ["Q[a]/(2*a^2 - 3)", "a"],
  ["Q(t)", "1/t"],
  ["GF(4)(t)", "(t + a)"],
];

describe.each(RINGS)("over %s", (ring, element) => {
  const rng = new Random(1);
  const random = (degree) => {
    const lower = Array.from(
      { length: degree },
      () => `${rng.below(7)} - ${rng.below(3)}*${element}`,
    );
    return polynomial([...lower, element], ring);
  };

  test.each([1, 2, 3])("the laws hold in degree %i", (degree) => {
    const [f, g, h] = [random(degree), random(2), random(1)];
    const R = f.ring;
    const constant = (c) => new Polynomial([c], R);
    expect(polynomial(`${f}`, ring).equals(f)).toBe(true);
    expect(
      f
        .add(g)
        .multiply(h)
        .equals(f.multiply(h).add(h.multiply(g))),
    ).toBe(true);
    expect(f.power(3).subtract(f.multiply(f).multiply(`${f}`)).degree).toBe(-1);
    expect(f.negate().add(f).equals(0)).toBe(true);
    const { quotient, remainder } = f.multiply(g).add(h).divide(g);
    expect([`${quotient}`, `${remainder}`]).toEqual([`${f}`, `${h}`]);
    expect(
      f.compose(g).derivative().equals(f.derivative().compose(g).multiply(g.derivative())),
    ).toBe(true);
    expect(f.compose(element).equals(constant(f.evaluate(element)))).toBe(true);
    expect(f.multiply(h).gcd(g.multiply(h)).divide(h).remainder.degree).toBe(-1);
    expect(f.resultant(`x - ${element}`)).toEqual(
      degree % 2 === 0 ? f.evaluate(element) : R.neg(f.evaluate(element)),
    );
    const square = R.mul(f.resultant(g), f.resultant(g));
    expect(f.multiply(g).discriminant()).toEqual(
      R.mul(square, R.mul(f.discriminant(), g.discriminant())),
    );
    const whole = f.multiply(h.power(2));
    const { unit, factors } = whole.factor();
    const product = factors.reduce(
      (p, e) => p.multiply(e.factor.power(e.multiplicity)),
      constant(unit),
    );
    expect(product.equals(whole)).toBe(true);
    expect(factors.every(({ factor }) => factor.isIrreducible())).toBe(true);
    expect(whole.isIrreducible()).toBe(false);
  });
});

test("known values", () => {
  expect(polynomial("x^5 - x - 1", "Z").discriminant()).toBe(2869n);
  expect(polynomial("x^2/2 + x/3 + 1").discriminant()).toEqual(rational(-17n, 9n));
  // -4 a c^3 - 27 a^2 d^2, where the derivative is constant.
  expect(polynomial("2*x^3 + x + 1", "GF(3)").discriminant()).toBe(1);
  expect(`${polynomial("2*x + 4", "Z").gcd("6*x + 12")}`).toBe("2*x + 4");
  expect(`${polynomial("2*y + 4").monic().compose("z^2")}`).toBe("z^2 + 2");
  expect(`${polynomial(2).multiply("y")}`).toBe("2*y");
  expect(`${polynomial(polynomial("x/2 + 7"), "GF(7)")}`).toBe("4*x");
  expect(`${polynomial(polynomial("x + a", "GF(4)"), "GF(4)(t)").add("t")}`).toBe("x + t + a");
  expect(`${polynomial(polynomial("x^2 + 2", "GF(3)"), "GF(9)")}`).toBe("x^2 + 2");
});

test("it prints, and keeps the fields of a parsed polynomial", () => {
  const f = parsePolynomial("y^2 - 1/2");
  expect(Object.keys(f)).toEqual(["coefficients", "variable"]);
  expect(JSON.stringify({ f })).toBe('{"f":"y^2 - 1/2"}');
  expect(inspect(f)).toBe("Polynomial(y^2 - 1/2 over Q)");
  f.coefficients.reverse();
  expect(`${f}`).toBe("y^2 - 1/2");
});

test("it goes in wherever a list does", () => {
  const f = parsePolynomial("b^2 - 1");
  expect(polys.gcd(f, [1n, 1n])).toEqual([1n, 1n]);
  expect([polys.resultant(f, [2n, 1n]), polys.discriminant(f)]).toEqual([3n, 4n]);
  expect(polys.factorOverZ(f).factors).toHaveLength(2);
  expect(polys.factorOver(f).factors).toHaveLength(2);
  expect(polys.factorOver(polynomial("x^2 + 1", "GF(5)"), polys.finiteField(5)).unit).toBe(1);
  expect(polys.formatPolynomial(f)).toBe("b^2 - 1");
  expect(polys.numberField(f.add("1/2"))).toMatchObject({ modulus: [-1n, 0n, 2n], variable: "b" });
  expect(complexRoots(f.multiply("1/3")).map(({ re }) => +re)).toEqual([-1, 1]);
});

test.each([
  [() => polynomial("x").add(polynomial("x", "GF(7)")), /different rings, Q and GF\(7\)/],
  [() => polynomial("x", "Q[a]/(a^2-2)").gcd(polynomial("x", "Q[a]/(a^2-3)")), /different rings/],
  [() => polynomial("x", "GF(2)(t)").add(polynomial("x", "GF(2)(s)")), /different rings/],
  [() => polynomial("x").add("y"), /different variables/],
  [() => polynomial("x").add(0.1), /not a safe integer/],
  [() => polynomial("x", "GF(9)").multiply(3), /ambiguous/],
  [() => polynomial("x^2", "Z").divide("2*x"), /1\/2 is not in Z/],
  [() => polynomial("x").divide(0), /zero polynomial/],
  [() => polynomial("x", "GF(7)").over(polys.rationals), /no natural map/],
  [() => polynomial([1, 1], "Q(t)", "t"), /cannot be the variable/],
  [() => polys.discriminant(polynomial("x^2 + 1", "GF(2305843009213693951)")), /over Z or Q/],
  [() => polys.discriminant(polynomial("x^2 + 1/2")), /must be integers/],
  [() => polys.factorOver(polynomial("x", "GF(5)"), polys.finiteField(7)), /another ring/],
])("refuses %#", (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

test("a huge degree is refused at once", () => {
  expect(() => polynomial("x + 1").power(10 ** 9)).toThrow(LimitError);
});
