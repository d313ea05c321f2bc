import { numberField, parsePolynomial, discriminant as zDiscriminant } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { indexOf } from "./basis.js";
import { nearlyMaximalOrder } from "./maximal-order.js";

test.each([
  ["x^3 - x^2 - 2*x - 8", -503n],
  ["x^4 - 10*x^2 + 1", 2304n],
  ["x^6 + 108", -34992n],
  ["x^2 - 5*(1000003*1000033)^2", 5n],
  ["x^3 - 2*1000003^3", -108n],
])("the field of %s has discriminant %s", (text, discriminant) => {
  const g = parsePolynomial(text).coefficients.map((c) => c.num);
  const index = indexOf(nearlyMaximalOrder(numberField(g), discriminant).basis);
  expect(zDiscriminant(g) / index ** 2n).toBe(discriminant);
});
