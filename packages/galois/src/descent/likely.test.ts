import { expect, test } from "vitest";
import { describeBounds, galoisGroup } from "../index.js";

test("before a long proof the likely group is told, and a stopped run keeps it", () => {
  const controller = new AbortController();
  const onBounds = ({ likely }) => likely && controller.abort();
  // The roots of a cyclotomic polynomial, times a large number.
  const f = Array.from({ length: 37 }, (_, i) => `10^${40 * (36 - i)}*x^${i}`).join(" + ");
  const stopped = () => {
    try {
      return galoisGroup(f, { onBounds, signal: controller.signal });
    } catch (error) {
      return error;
    }
  };
  const { bounds } = stopped();
  expect(bounds.likely).toEqual({ name: "C36", label: null, order: 36n });
  expect(describeBounds(bounds)).toMatch(/likely group, unproved, is C36, of order 36$/);
  expect(bounds.orderDivides).toBeGreaterThan(36n);
});
