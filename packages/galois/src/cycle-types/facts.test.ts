import { expect, test } from "vitest";
import { factsOf } from "./facts.js";
import { partitions } from "./partitions.test-support.js";

test("no cycle type is given the facts of another", () => {
  for (let degree = 1; degree <= 18; degree++) {
    for (const type of partitions(degree)) {
      expect(factsOf(type, degree)).toMatchObject({
        key: type.join(),
        odd: (degree - type.length) % 2 === 1,
      });
    }
  }
});

test("the fixed sets and blocks of two types of degree 6", () => {
  expect(factsOf([2, 4], 6)).toMatchObject({ fixedSizes: 0b1010101n, blockSizes: [2, 3] });
  expect(factsOf([1, 5], 6)).toMatchObject({ fixedSizes: 0b1100011n, blockSizes: [] });
});
