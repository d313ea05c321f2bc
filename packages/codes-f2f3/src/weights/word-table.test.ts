import { Random } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { WordSpace } from "../words/space.js";
import { WordTable } from "./word-table.js";

test.each([1, 33, 64, 65, 128, 129, 300, 4096])(
  "the kernel agrees with plain distances at length %i",
  (length) => {
    const rng = new Random(length);
    for (const q of [2, 3]) {
      const space = new WordSpace(q, length);
      const [word, ...words] = Array.from({ length: 80 }, () =>
        Array.from({ length }, () => rng.below(q)),
      );
      const distances = words.map((other) => other.filter((entry, i) => entry !== word[i]).length);
      const table = new WordTable(
        space,
        words.map((other) => space.pack(other)),
      );
      const counts = new Array(length + 1).fill(0n);
      for (const distance of distances) counts[distance] += 2n;
      table.tally(space.pack(word), 2);
      expect(table.counts()).toEqual(counts);
      for (const [from, distance] of distances.entries()) {
        const first = distances.findIndex((other, i) => i >= from && other < distance);
        expect(table.findWithin(space.pack(word), distance - 1, from)).toBe(first);
      }
    }
  },
);

test.each([2, 3])("the kernel counts the greatest distance past 2^32 times, over F%i", (q) => {
  const space = new WordSpace(q, 4096);
  const constant = (entry) => space.pack(new Array(4096).fill(entry));
  const table = new WordTable(space, [constant(q - 1), constant(q - 1), constant(q - 2)]);
  for (let round = 0; round < 3; round++) table.tally(constant(q - 2), 2 ** 31 - 1);
  const each = 3n * (2n ** 31n - 1n);
  expect(table.counts()).toEqual([each, ...new Array(4095).fill(0n), 2n * each]);
  expect(table.findWithin(constant(q - 2), 4095, 0)).toBe(2);
  expect(() => new WordSpace(q, 4097)).toThrow(/limit of 4096/);
});
