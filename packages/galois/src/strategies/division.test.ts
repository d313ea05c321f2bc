import { expect, test } from "vitest";
import { divisionPolynomial } from "../elliptic/division.js";
import { galoisGroup, verifyResult } from "../index.js";
import { certificateOf, methodOf, refusal, textOf } from "./structured.test-support.js";

const psi = (l, a, b, x?) => textOf(divisionPolynomial(l, BigInt(a), BigInt(b)), x);

test.each([
  [5, 1, 1, "x"],
  [5, -16, 16, "4*x + 1"],
  [7, -1, 1, "x/3 - 2"],
])(
  "the points of order %i on y^2 = x^3 + %i x + %i have the group that the descent finds",
  (l, a, b, x) => {
    expect(methodOf(psi(l, a, b, x))).toBe("division");
  },
  60_000,
);

test("a curve with complex multiplication has a smaller group, and is left to other methods", () => {
  expect(methodOf(psi(7, 1, 0))).not.toBe("division");
}, 60_000);

test("a large level has the order of GL2 modulo -1", () => {
  const result = galoisGroup(psi(13, 2, 3), { certificate: true });
  expect([result.order, verifyResult(result).valid]).toEqual([(168n * 156n) / 2n, true]);
});

test("false proofs are refused", () => {
  const certificate = certificateOf(psi(7, 1, 1));
  const { primes } = certificate.proof;
  expect(refusal(certificate, { primes: primes.slice(0, 1) })).toMatch(/smaller group/);
  expect(refusal(certificate, { primes: [...primes, 31] })).toMatch(/not a good prime/);
  expect(refusal(certificate, { b: "2" })).toMatch(/not the division polynomial/);
  const special = {
    scale: "7",
    shift: "0",
    a: "49",
    b: "0",
    primes: [5, 11, 13, 17, 19, 23, 29, 37, 41, 53],
  };
  expect(refusal(certificate, special, { polynomial: psi(7, 1, 0) })).toMatch(/smaller group/);
});
