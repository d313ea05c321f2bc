import { blockSystems } from "@galoisjs/perm-groups";
import { expect, test } from "vitest";
import { Survey } from "../cycle-types/survey.js";
import { readEquation } from "../fields/index.js";
import { galoisExtension, subfields } from "../index.js";
import { closureOnPairs } from "./closure.js";

const FIELDS = ["x^12 - 2", "x^16 + 1", "x^18 + x^3 + 2", "(x^4 + x)^3 - 7", "x^20 - x^4 - 3"];

test.each(FIELDS)("the orbits on pairs of roots of %s have the blocks of its group", (f) => {
  const sizes = (group) =>
    blockSystems(group)
      .map(([block]) => block.length)
      .sort();
  const L = galoisExtension(f);
  expect(sizes(closureOnPairs(new Survey(readEquation(f), 0, true)).group)).toEqual(sizes(L.group));
  for (const { degree, subgroup } of L.subfields())
    expect(L.order / subgroup.order()).toBe(BigInt(degree));
});

test("subfields are found with no step of a descent", () => {
  const steps = [];
  const found = subfields("x^24 - 3", { onBounds: (bounds) => steps.push(bounds) });
  expect([found.map(({ degree }) => degree), steps]).toEqual([[1, 2, 3, 4, 6, 8, 12, 24], []]);
});
