import { cyclicGroup, dihedralGroup, PermGroup } from "@galoisjs/perm-groups";
import { LimitError, Random } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { boundsOf } from "../bounds.js";
import { compareVectors } from "../canonical/greatest-image.js";
import { canonicalVectors } from "../listing/canonical-vectors.js";
import { canonicalVector, isCanonical } from "../vectors.js";
import { kernelIsCanonical, kernelWalk } from "./walker.js";

test.each([
  [256, 255],
  [256, 256],
  [257, 255],
])("the greatest image at degree %i, with entries to %i, is that of brute force", (n, top) => {
  const rng = new Random(n + top);
  const G = dihedralGroup(n);
  const elements = [...G.elements()];
  for (const entry of [
    () => top - rng.below(2),
    () => top * rng.below(2),
    (_, i) => i % (top + 1),
  ]) {
    const v = Array.from({ length: n }, entry);
    const images = elements.map((g) => g.map((i) => v[i])).sort(compareVectors);
    expect(canonicalVector(G, v)).toEqual(images.at(-1));
    expect(isCanonical(G, images.at(-1))).toBe(true);
    expect(isCanonical(G, images.at(-2))).toBe(false);
  }
});

test.each([255, 256])("necklaces of entries near %i are all listed", (maxPart) => {
  const found = [...canonicalVectors(cyclicGroup(3), { maxPart, sum: 3 * maxPart - 3 })];
  expect(found.map((v) => v.map((entry) => maxPart - entry).join(""))).toEqual([
    "111",
    "021",
    "012",
    "003",
  ]);
});

test("the largest sum is reached, and a larger one is not wrapped round", () => {
  const G = new PermGroup(256, []);
  const count = (sum) =>
    [...kernelWalk(G, boundsOf(256, { sum, maxPart: 255 }), [], 256)].reduce(
      (total, batch) => total + batch.count,
      0,
    );
  expect([65_279, 65_280, 65_281, 2 ** 32 + 1].map(count)).toEqual([256, 1, 0, 0]);
});

test("the kernel refuses what does not fit a byte", () => {
  const G = cyclicGroup(2);
  expect(() => kernelIsCanonical(G, [256, 1])).toThrow(LimitError);
  expect(() => [...kernelWalk(G, boundsOf(2, { maxPart: 256 }), [], 2)]).toThrow(LimitError);
  expect(() => kernelIsCanonical(cyclicGroup(257), new Array(257).fill(0))).toThrow(LimitError);
});
