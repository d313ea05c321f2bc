import { factorial } from "@galoisjs/polys/integers";
import { factorDegreesModP } from "@galoisjs/polys/univariate";
import { expect, test } from "vitest";
import { galoisGroup, verifyResult } from "../index.js";
import { certificateOf, methodOf, refusal } from "./structured.test-support.js";

test.each([
  ["cyclotomic", "x^12 - 1"],
  ["cyclotomic", "x^10 + 1"],
  ["cyclotomic", "(x^4 + x^3 + x^2 + x + 1)*(x^2 + 1)*(x^6 + x^3 + 1)"],
  ["rational-roots", "x*(x^10 - x^2 - 3)"],
  ["rational-roots", "(2*x - 1)*(x + 3)*(x^6 - 2)*(x^2 + 3)"],
  ["descent", "(x^4 + 3*x^2 + 1)*(x^2 + 1)"],
])("%s: %s has the group that the descent finds", (method, f) => {
  expect(methodOf(f)).toBe(method);
});

test.each([
  ["x^240 - 1", 64n],
  ["x^211 - 1", 210n],
  ["x^61 - 3*x", 480n],
])("%s has the order %i", (f, order) => {
  const result = galoisGroup(f, { certificate: true });
  expect([result.order, verifyResult(result).reason]).toEqual([order, undefined]);
});

test("false proofs are refused", () => {
  const unity = certificateOf("x^10 + 1");
  expect(unity.proof.orders).toEqual([4, 20]);
  for (const orders of [[4, 16], [3, 20], [20], [4, 4, 20]])
    expect(refusal(unity, { orders })).toMatch(/not the cyclotomic/);
  expect(refusal(unity, {}, { field: "GF(10007)" })).toMatch(/not the cyclotomic/);

  const fixed = certificateOf("x*(x^6 - 2)");
  for (const other of ["x^6 - 3", "(x^6 - 2)*(x^2 + 1)"])
    expect(refusal(fixed, { rest: certificateOf(other) })).toMatch(/other factors/);
});

test("small factors of one degree keep their order beside a large one", () => {
  const result = galoisGroup(
    "(x^2 - 1000003)*(x^2 + x + 1)*(x^3 - 2)*(x^3 + x + 1)*(x^34 - x - 1)",
    { certificate: true },
  );
  expect([result.certificate.proof.method, verifyResult(result).reason]).toEqual([
    "large-factor",
    undefined,
  ]);
});

test("two large factors of one degree are told apart by a cycle type", () => {
  const result = galoisGroup("(x^33 - x - 1)*(x^33 - x - 3)", { certificate: true });
  const { certificate } = result;
  expect([result.order, verifyResult(result).reason]).toEqual([factorial(33) ** 2n, undefined]);
  expect(refusal(certificate, { apart: undefined })).toMatch(/no factor is large/);
  const [{ place, cycleTypes }] = certificate.proof.apart;
  const withTypes = (types) => refusal(certificate, { apart: [{ place, cycleTypes: types }] });
  expect(withTypes(cycleTypes.toReversed())).toMatch(/the cycle type at/);
  // These two have one field, so no place tells them apart.
  const [first, second] = [1, -1].map((c) => [c, -1, ...Array(31).fill(0), 1]);
  const type = factorDegreesModP(first, Number(place));
  expect(factorDegreesModP(second, Number(place))).toEqual(type);
  const twins = {
    apart: [{ place, cycleTypes: [type, type] }],
    rest: galoisGroup("x^33 - x - 1", { certificate: true }).certificate,
  };
  expect(refusal(certificate, twins, { polynomial: "(x^33 - x - 1)*(x^33 - x + 1)" })).toMatch(
    /not told apart/,
  );
});

test("the name of a product of large groups is confirmed, however it is written", () => {
  const found = galoisGroup("(x^40 - x - 1)*(x^40 - x - 3)", { certificate: true });
  const named = (name) => verifyResult({ ...JSON.parse(JSON.stringify(found)), name });
  for (const name of ["S40 x S40", "S40^2"])
    expect(named(name)).toMatchObject({ valid: true, unchecked: [] });
  for (const name of ["S40", "S40^3", "A40 x S40", "(S40 x S40) x C2"])
    expect(named(name).valid).toBe(false);
});

test("a large direct factor is named apart from factors that share a field", () => {
  const found = galoisGroup("(x^40 - x - 1)*(x^4 - 2)*(x^2 + 1)", { certificate: true });
  expect(found.name).toBe("D4 x S40");
  expect(verifyResult(found)).toMatchObject({ valid: true, unchecked: [] });
});
