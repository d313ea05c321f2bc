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
