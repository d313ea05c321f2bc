import { parseGroup } from "@galoisjs/perm-groups";
import { Random } from "@galoisjs/polys";
import { expect, test } from "vitest";
import {
  factor,
  galoisExtension,
  galoisGroup,
  monodromy,
  subfields,
  verifyResult,
} from "../index.js";

const EISENSTEIN = "Q[a]/(a^2+3)(t)";
const stored = (result) => JSON.parse(JSON.stringify(result));
const branches = ({ branchPoints }) =>
  branchPoints.map(({ point, cycleType }) => `${point}: ${cycleType.join(" ")}`).join("; ");

// The polynomial and its field; the orders over C(t) and K(t); the genus of each curve, and of the closure.
test.each([
  ["x^5 - t", "Q(t)", 5, 20, [0], 0, "t: 5; infinity: 5"],
  ["x^3 - t", EISENSTEIN, 3, 3, [0], 0, "t: 3; infinity: 3"],
  ["x^4 - a*t", EISENSTEIN, 4, 8, [0], 0, "t: 4; infinity: 4"],
  ["x - t", "Q(t)", 1, 1, [0], 0, ""],
  ["x^3 - 2", "Q(t)", 1, 6, [0, 0, 0], 0, ""],
  ["x^2 - 2*t^2", "Q(t)", 1, 2, [0, 0], 0, ""],
  ["x^8 - 3*t^2", "Q(t)", 4, 32, [0, 0], 0, "t: 4 4; infinity: 4 4"],
  // Chebyshev, Belyi, and Lattès for y^2 = x^3 - x.
  ["16*x^5 - 20*x^3 + 5*x - t", "Q(t)", 10, 20, [0], 0, "t + 1: 1 2 2; t - 1: 1 2 2; infinity: 5"],
  ["x^4*(5 - 4*x) - t", "C(t)", 120, 120, [0], 4, "t: 1 4; t - 1: 1 1 1 2; infinity: 5"],
  ["(x^2+1)^2 - 4*t*x*(x^2-1)", "Q(t)", 4, 4, [0], 0, "t: 2 2; t + 1: 2 2; t - 1: 2 2"],
  // X0(7) over the j-line, whose closure is Klein's quartic.
  [
    "(x^2+13*x+49)*(x^2+5*x+1)^3 - t*x",
    "Q(t)",
    168,
    336,
    [0],
    3,
    "t: 1 1 3 3; t - 1728: 2 2 2 2; infinity: 1 7",
  ],
  ["x^4 + t^4 - 1", "Q(t)", 4, 8, [3], 3, "t + 1: 4; t - 1: 4; t^2 + 1: 4"],
  ["t*x^3 + x + t^2", "Q(t)", 6, 6, [2], 6, "t: 1 2; t^5 + 4/27: 1 2; infinity: 3"],
  ["(x^2 - t)*(x^2 - 2*t)*(x^3 - t)", "Q(t)", 6, 24, [0, 0, 0], 0, "t: 2 2 3; infinity: 2 2 3"],
  // Shanks's cubic branches at two conjugate points, which this field tells apart.
  ["x^3 - t*x^2 - (t+3)*x - 1", EISENSTEIN, 3, 3, [0], 0, "t + 3/2*a + 3/2: 3; t - 3/2*a + 3/2: 3"],
  ["x^2 - a/(t - a)", "Q[a]/(2*a^3-a-5)(t)", 2, 2, [0], 0, "t - a: 2; infinity: 2"],
])("%s over %s", (f, field, geometric, arithmetic, genera, closure, points) => {
  const result = monodromy(f, { field, certificate: true });
  expect([result.order, result.arithmetic.order]).toEqual([geometric, arithmetic].map(BigInt));
  expect(result.constants.degree).toBe(BigInt(arithmetic / geometric));
  expect(result.components.flatMap(({ count, genus }) => Array(count).fill(genus))).toEqual(genera);
  expect(result.genus).toBe(genera.length === 1 ? genera[0] : null);
  expect([result.closureGenus, branches(result)]).toEqual([BigInt(closure), points]);
  const whole = parseGroup(result.arithmetic.generators.join(","), { degree: result.degree });
  expect(result.group.isNormalIn(whole)).toBe(true);
  expect(verifyResult(stored(result))).toMatchObject({ valid: true, unchecked: [] });

  for (const over of [result, result.arithmetic]) {
    const alone = galoisGroup(f, { field: over.field, certificate: true, seed: 3 });
    expect([alone.order, alone.label, alone.proof]).toEqual([over.order, over.label, "proved"]);
    expect(verifyResult(stored(alone))).toMatchObject({ valid: true, unchecked: [] });
  }
});

test.each([
  ["x^5 - t", "Q(t)", "x^4 + x^3 + x^2 + x + 1"],
  ["16*x^5 - 20*x^3 + 5*x - t", "Q(t)", "x^2 - 5"],
  ["x^4 - 3*t^2", "Q(t)", "x^4 - x^2 + 1"],
])("the constants of %s over %s split %s, and leave the monodromy", (f, field, known) => {
  const { constants, order } = monodromy(f, { field });
  const K = `Q[a]/(${constants.polynomial.replaceAll("x", "a")})`;
  expect(galoisGroup(known, { field: K }).order).toBe(1n);
  expect(galoisGroup(known).order).toBe(constants.degree);
  expect(galoisGroup(f, { field: `${K}(t)` }).order).toBe(order);
});

test("a large field of constants is given by its degree alone", () => {
  const result = monodromy("x^5 - t", { maxDegree: 3, certificate: true });
  expect(result.constants).toEqual({ degree: 4n, polynomial: null });
  expect(verifyResult(result)).toMatchObject({ valid: true, unchecked: [] });
});

test("the singularities of a model change neither the branch points nor the genus", () => {
  // x = y^2 + c(t) y + d(t) on the curve y^3 = g(t), with tangencies where c and d are small.
  const random = new Random(7);
  for (let round = 0; round < 4; round++) {
    const g = `(t^2 + ${1 + random.below(5)})*(t - ${random.below(4)})^2`;
    const [c, d] = [`((t^2 - 2)^${1 + random.below(3)})`, `(t^${random.below(3)})`];
    const f = `(x - ${d})^3 - 3*${c}*${g}*(x - ${d}) - (${g})^2 - ${c}^3*${g}`;
    const [plain, hidden] = [`x^3 - ${g}`, f].map((h) => monodromy(h, { certificate: true }));
    expect([branches(hidden), hidden.genus]).toEqual([branches(plain), 2]);
    expect(verifyResult(hidden).valid).toBe(true);
  }
});

test("over C(t), factors are stated only if they stay irreducible", () => {
  const over = (f) => galoisGroup(f, { field: "C(t)" });
  expect(over("(x^2 - t)*(x - t)").factors).toEqual(["x - t", "x^2 - t"]);
  expect(over("x^4 - 2*t^2")).not.toHaveProperty("factors");
  expect(over("x^4 - 2*t^2").group.orbits()).toEqual([
    [0, 1],
    [2, 3],
  ]);
});

test("the bounds of a run over C(t) owe nothing to the constants", () => {
  const heard = [];
  galoisGroup("x^5 - x - 1", { field: "C(t)", onBounds: (b) => heard.push(b.orderMultipleOf) });
  expect(new Set(heard)).toEqual(new Set([1n]));
});

test("over K(t), the other questions have their answers too", () => {
  const f = "x^4 - a*t*x^2 + 1/(t + a)";
  expect(subfields(f, { field: EISENSTEIN }).map(({ degree }) => degree)).toEqual([1, 2, 4]);
  const L = galoisExtension(f, { field: EISENSTEIN });
  expect(`${L.minimalPolynomial("a*t*x1^2/3")}`).toBe("x^2 + t^2*x - 1/3*t^2/(t + a)");
});

test.each([
  [() => monodromy("x^2 - t", { field: "GF(5)(t)" }), /characteristic 0/],
  [() => monodromy("t^0*x^0"), /no roots/],
  [() => galoisGroup("x^2 - t", { field: "C[a]/(a^2+1)" }), /unknown field/],
  [() => factor("x^2 - 2*t^2", { field: "C(t)" }), /only Galois groups/],
  [() => subfields("x^4 - t", { field: "C(t)" }), /only Galois groups/],
])("what has no answer is refused", (call, message) => {
  expect(call).toThrow(message);
});
