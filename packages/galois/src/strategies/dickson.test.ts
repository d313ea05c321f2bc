import { Random } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { shapePolynomial } from "../dickson/shape.js";
import { galoisGroup, verifyResult } from "../index.js";
import { certificateOf, disguised, methodOf, refusal, textOf } from "./structured.test-support.js";

const shape = (n, a, b, x?) => textOf(shapePolynomial(n, BigInt(a), BigInt(b)), x);

test.each([
  [5, [2, "3/4"]],
  [6, [2, -3, -12, 3, "-1/3"]],
  [8, [2, -2, 3, -256, -9, -16, -81, -36, "1/2"]],
  [9, [2, -3]],
  [10, [5, -5, 20]],
  [12, [2, 3, -3, -9, -36, -25, 12]],
])("x^%i - a has the group that the descent finds, on the same roots", (n, values) => {
  for (const a of values) expect(methodOf(`x^${n} - (${a})`), `${a}`).toBe("dickson");
});

test("so have Dickson's polynomials, shifted and scaled", () => {
  const random = new Random(1);
  const methods = Array.from({ length: Number(process.env.ROUNDS ?? 60) }, () => {
    const [n, a, b] = [4 + random.below(7), random.below(41) - 20, random.below(7) - 3];
    return methodOf(shape(n, a, b, `${1 + random.below(3)}*x + ${random.below(3)}`));
  });
  expect(methods.filter((method) => method === "dickson").length).toBeGreaterThan(35);
}, 600_000);

test.each([
  [7, 2, 0, [0, 1, 1]],
  [7, 2, 0, [0, 0, 1, 1]],
  [8, 2, 0, [1, 1, 1]],
  [9, 4, 1, [0, 1, 1]],
  [7, 3, 2, [0, 1, 0, 1]],
  [8, 4, 1, [0, 1, 1]],
])("so has another generator of the field of D_%i = %i with b = %i", (n, a, b, h) => {
  expect(methodOf(disguised(shapePolynomial(n, BigInt(a), BigInt(b)), h))).toBe("model");
});

test.each([
  ["x^60 - 5", 480n],
  ["x^64 - 2", 1024n],
  ["x^32 + 6561", 64n],
  ["3*(2*x + 1)^35 - 7", 840n],
  [shape(33, 5, 1), 660n],
])("a large shape is proved by the theorem (%#)", (text, order) => {
  const result = galoisGroup(text, { certificate: true });
  expect([result.order, result.certificate.proof.method]).toEqual([order, "dickson"]);
  expect(verifyResult(result).valid).toBe(true);
});

test("false proofs are refused", () => {
  const plain = certificateOf("x^16 - 3");
  expect(refusal(plain, {}, { polynomial: "x^16 - x - 3" })).toMatch(/not have the shape/);
  expect(refusal(plain, { a: "2" }, { polynomial: "x^16 - 2" })).toMatch(/another "order"/);
  expect(refusal(plain, { a: "9" }, { polynomial: "x^16 - 9" })).toMatch(/not irreducible/);
  expect(refusal(plain, {}, { field: "GF(5)" })).toMatch(/not irreducible over Q/);
  expect(refusal(plain, { scale: "0", a: "0" })).toMatch(/scale/);
  const outside = { polynomial: shape(16, -14, 1) };
  expect(refusal(plain, { a: "-14", b: "1" }, outside)).toMatch(/does not cover/);

  const hidden = certificateOf(disguised("x^9 - 2", [0, 1, 1]));
  expect(refusal(hidden, { rest: certificateOf("x^9 - 5") })).toMatch(/not give a root/);
  expect(refusal(hidden, { numerator: hidden.proof.numerator.with(3, "1") })).toMatch(
    /not give a root/,
  );
  const wrap = (rest) => ({
    ...plain,
    proof: { method: "model", scale: "1", shift: "0", numerator: ["48"], rest },
  });
  expect(refusal(wrap(plain), {})).toBeUndefined();
  expect(refusal(Array.from({ length: 5000 }).reduce(wrap, plain), {})).toMatch(/deep inside/);
  // x^2 is a root of y^8 - 3, but does not generate the field.
  const square = { method: "model", numerator: ["0", "48"], rest: certificateOf("x^8 - 3") };
  expect(refusal(plain, square)).toMatch(/another degree/);
});
