import { expect, test } from "vitest";
import { rational, rationals } from "../rationals/rationals.js";
import { seriesInverse } from "./power-series.js";
import { fromPowerSums, powerSums } from "./power-sums.js";

const overQ = (list) => list.map((n) => rational(BigInt(n)));

test("the inverse of 1 - t - t^2 lists the Fibonacci numbers", () => {
  expect(seriesInverse(rationals, overQ([1, -1, -1]), 7)).toEqual(overQ([1, 1, 2, 3, 5, 8, 13]));
});

test("Newton's identities run both ways", () => {
  const f = overQ([-6, 11, -6, 1]);
  expect(powerSums(rationals, f, 5)).toEqual(overQ([3, 6, 14, 36, 98, 276]));
  expect(fromPowerSums(rationals, overQ([3, 6, 14, 36]))).toEqual(f);
});
