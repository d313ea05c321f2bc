import {
  cycleType,
  symmetricGroup,
  transitiveGroup,
  transitiveGroupCount,
  wreathProduct,
} from "@galoisjs/perm-groups";
import { expect, test } from "vitest";
import { isJordanType, mayKeepBlocks, properDivisors } from "./criteria.js";
import { partitions } from "./partitions.test-support.js";

const typesOf = (group) => new Set(Array.from(group.elements(), (g) => cycleType(g).join()));

test("the types that may keep blocks are those of the wreath product", () => {
  for (const n of [4, 6, 8, 9, 10]) {
    for (const size of properDivisors(n)) {
      const allowed = partitions(n).filter((type) => mayKeepBlocks(type, size));
      const wreath = wreathProduct(symmetricGroup(size), symmetricGroup(n / size));
      expect(new Set(allowed.map(String))).toEqual(typesOf(wreath));
    }
  }
});

test("no primitive group but An and Sn has one of Jordan's types", () => {
  for (let n = 5; n <= 11; n++) {
    for (let k = 1; k <= transitiveGroupCount(n) - 2; k++) {
      const group = transitiveGroup(n, k);
      if (!group.isPrimitive()) continue;
      for (const type of typesOf(group))
        expect(isJordanType(type.split(",").map(Number), n)).toBe(false);
    }
  }
});
