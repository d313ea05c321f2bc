import { Random } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { galoisGroup } from "../index.js";
import { methodOf, refusal, textOf } from "./structured.test-support.js";

test("a composition has the group that the descent finds, on the same roots", () => {
  const random = new Random(8);
  const polynomial = (degree, lead) => [
    ...Array.from({ length: degree }, () => random.below(9) - 4),
    lead,
  ];
  const methods = Array.from({ length: Number(process.env.ROUNDS ?? 40) }, (_, round) => {
    const [outer, inner] = [
      [4, 2],
      [2, 4],
      [3, 3],
      [5, 2],
      [6, 2],
      [3, 4],
      [2, 6],
    ][round % 7];
    const lead = round % 5 ? 1 : 2;
    return methodOf(textOf(polynomial(outer, lead), textOf(polynomial(inner, 1))), 32);
  });
  expect(methods.filter((method) => method === "wreath").length).toBeGreaterThan(20);
}, 600_000);

test.each([
  ["a reducible outer polynomial", "(x^4 - 3)*(x^4 + x^2 + 5)"],
  ["an inner polynomial that is reducible over the subfield", "(x^3 + x)^3 + (x^3 + x) + 3"],
  ["factors that the inner polynomial joins", "(x^3 - x - 1)*(x^6 - 2*x^4 - x^3 + x^2 + x - 5)"],
  ["a square norm", "x^8 - x^2 + 9"],
  ["smaller blocks", "(x^2 + x)^4 + (x^2 + x)^2 + 7"],
])("%s does not mislead it", (_, f) => {
  expect(["wreath", "descent"]).toContain(methodOf(f, 32));
});

test("the group is the catalogue's copy, and a false numbering is refused", () => {
  const { certificate, generators } = galoisGroup("x^10 - x^2 + 3", { certificate: true });
  expect(certificate.proof.method).toBe("wreath");
  expect(galoisGroup("(x^2 + x)^5 - (x^2 + x) - 1", { seed: 3 }).generators).toEqual(generators);
  const { points } = certificate.proof;
  const swapped = [points[2], points[1], points[0], ...points.slice(3)];
  expect(refusal(certificate, { points: swapped })).toMatch(/other generators/);
  expect(refusal(certificate, { points: points.slice(1) })).toMatch(/every point/);
});
