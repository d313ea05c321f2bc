import * as polys from "@galoisjs/polys";
import { expect, test } from "vitest";
import { galoisExtension } from "../index.js";
import { certificateOf, disguised, methodOf, refusal } from "./structured.test-support.js";

const iterate = (inner, times) =>
  times === 0 ? "x" : inner.replaceAll("x", `(${iterate(inner, times - 1)})`);

test.each([
  ["wreath", iterate("x^2 + 1", 4)],
  ["wreath", iterate("x^2 - x + 1", 3).replaceAll("x", "(2*x + 3)")],
  ["wreath", iterate("x^3 - x + 3", 2)],
  ["wreath", "(x^4 + x)^3 - (x^4 + x) - 7"],
  ["wreath", disguised("x^12 - x^2 - 3", [0, 1, 1])],
  ["wreath", disguised("(x^3 + x)^4 - (x^3 + x) - 7", [0, 1, 1])],
  ["model", disguised("x^12 - x^2 + 4", [0, 1, 1])],
  ["model", disguised("x^15 - x^3 - 7", [0, 1, 1])],
  ["kummer", "x^15 - x^3 - 7"],
  ["kummer", "(2*x + 1)^15 - (2*x + 1)^3 - 8"],
])(
  "%s: the subfields give the group that the descent finds (%#)",
  (method, f) => {
    expect(methodOf(f)).toBe(method);
  },
  60_000,
);

/** The polynomial of a + b, for roots of two trinomials, as a resolvent of their product. */
function compositum(f, g) {
  const L = galoisExtension(`(${f})*(${g})`);
  return `${L.minimalPolynomial(`x1 + x${L.degree}`)}`;
}

test.each([
  ["x^3 - x - 1", "x^4 - x - 1"],
  ["x^3 + 4*x + 1", "x^4 + x^2 - x + 2"],
])("a compositum of %s and %s is solved through its two subfields", (f, g) => {
  expect(methodOf(compositum(f, g))).toBe("compositum");
});

const onSets = (g, sum) => `${galoisExtension(g).minimalPolynomial(sum)}`;

test.each([
  ["x^5 - x - 1", "x1 + x2"],
  ["x^6 + 24*x - 20", "x1*x2 + x1 + x2"],
  ["x^7 - x - 1", "x1 + x2"],
])("an action of the group of %s on sets is solved on its points", (g, sum) => {
  expect(methodOf(onSets(g, sum))).toBe("subsets");
});

test("a false action on sets is refused", () => {
  const pairs = certificateOf(onSets("x^5 - x - 1", "x1 + x2"));
  expect(refusal(pairs, { size: 1 })).toMatch(/as many/);
  expect(refusal(pairs, { size: 3 })).toMatch(/not give a root/);
  expect(refusal(pairs, { rest: certificateOf("x^5 - x - 3") })).toMatch(/not give a root/);
  expect(refusal(pairs, { rest: certificateOf("x^5 - 5*x + 12") })).toMatch(
    /distinct and conjugate/,
  );
});

test("g(x^k) has the group that the descent finds, whatever its constant and discriminant", () => {
  const random = new polys.Random(2);
  const constants = [1, -1, 2, -2, 4, -4, 8, -8, 9, -3, 3, 16, -16, 27, 5];
  const special = [
    "x^10 + 20*x^2 + 16", // The group of g is A5.
    "x^15 + 20*x^3 + 16",
    "x^10 + 3*x^4 + 6*x^2 - 1",
  ];
  const methods = Array.from({ length: Number(process.env.ROUNDS ?? 12) }, () => {
    const [k, m] = [
      [2, 5],
      [2, 6],
      [3, 5],
      [4, 5],
    ][random.below(4)];
    const [a, b] = [random.below(7) - 3, 1 + random.below(4)];
    return `x^${k * m} + (${a})*x^${2 * k} + ${b}*x^${k} + (${constants[random.below(constants.length)]})`;
  })
    .concat(special)
    .map((f) => methodOf(f));
  expect(methods.filter((method) => method === "kummer").length).toBeGreaterThan(8);
}, 600_000);

test("false proofs are refused", () => {
  const ramified = certificateOf(iterate("x^2 + 1", 3));
  expect(ramified.proof.ramified).toBe("5");
  for (const modulus of ["25", "10", "15", "1", "-5", undefined])
    expect(refusal(ramified, { ramified: modulus }), modulus).toMatch(/transposition/);
  expect(refusal(ramified, { rest: certificateOf("x^4 - x - 1") })).toMatch(/not give a root/);
  // Here f(0) = 9, so inertia at 3 is trivial.
  const even = { scale: "1", shift: "0", ramified: "3", numerator: ["0", "-72", "0", "6"] };
  const rest = certificateOf("x^4 - x + 9");
  expect(refusal(ramified, { ...even, rest }, { polynomial: "x^8 - x^2 + 9" })).toMatch(
    /transposition/,
  );

  // The blocks of a smaller subfield are not the least.
  const inner = { rest: certificateOf("x^2 - 2*x + 2"), scale: "1", shift: "0" };
  expect(refusal(ramified, { ...inner, numerator: numeratorOfLevel2(ramified) })).toMatch(
    /blocks of size 2/,
  );

  const kummer = certificateOf("x^15 - x^3 - 7");
  expect(refusal(kummer, { turns: [] })).toMatch(/turn apart/);
  expect(refusal(kummer, { exponent: 5 })).toMatch(/not one in x\^5/);
  expect(refusal(kummer, { places: [] })).toMatch(/Jordan/);
  const [turn] = kummer.proof.turns;
  expect(refusal(kummer, { turns: [{ ...turn, roots: [15] }] })).toMatch(/cycle type/);
  expect(refusal(kummer, { turns: [{ ...turn, prime: 11 }] })).toMatch(/roots of unity/);
  const cube = certificateOf("x^15 - x^3 - 8");
  expect(refusal(cube, {}, { order: kummer.order, generators: kummer.generators })).toMatch(
    /another "order"/,
  );

  const pair = certificateOf(compositum("x^3 - x - 1", "x^4 - x - 1"));
  const [first, second] = pair.proof.numerators;
  expect(refusal(pair, { numerators: [second, first] })).toMatch(/not give a root/);
  expect(refusal(pair, { numerators: [first] })).toMatch(/two subfields/);
});

function numeratorOfLevel2({ polynomial }) {
  const { coefficients } = polys
    .polynomial(polynomial)
    .derivative()
    .multiply("(x^2 + 1)^2 + 2")
    .divide(polynomial).remainder;
  return coefficients.map(({ num }) => `${num}`);
}
