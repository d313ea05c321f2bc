import { InputError, LimitError } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { parseGroup, subgroupLattice, symmetricGroup } from "../index.js";

test.each([
  ["C1", 1, 1],
  ["C12", 6, 6],
  ["S4", 30, 11],
  ["A5", 59, 9],
  ["S5", 156, 19],
  ["(1,2), (3,4), (5,6)", 16, 16],
])("%s has %i subgroups in %i classes", (name, subgroups, classes) => {
  const nodes = subgroupLattice(parseGroup(name));
  expect(nodes).toHaveLength(subgroups);
  expect(new Set(nodes.map((node) => node.representative)).size).toBe(classes);
  const isBelow = (i, j) => i !== j && nodes[i].group.isSubgroupOf(nodes[j].group);
  nodes.forEach(({ maximal }, j) => {
    const below = [...nodes.keys()].filter((i) => isBelow(i, j));
    const largest = below.filter((i) => !below.some((k) => isBelow(i, k)));
    expect(maximal.toSorted((a, b) => a - b)).toEqual(largest);
  });
});

test("the limits", () => {
  expect(subgroupLattice(symmetricGroup(4), { maxSubgroups: 30 })).toHaveLength(30);
  expect(() => subgroupLattice(symmetricGroup(4), { maxSubgroups: 29 })).toThrow(LimitError);
  expect(() => subgroupLattice(symmetricGroup(4), { maxSubgroups: 0 })).toThrow(InputError);
  expect(() => subgroupLattice(symmetricGroup(20))).toThrow(LimitError);
});
