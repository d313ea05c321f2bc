import { expect, test } from "vitest";
import { Random } from "../control/random.js";
import { lllApproximately } from "./scaled-lll.js";

test("recovers an orthogonal basis of very unequal lengths, and carries the other columns", () => {
  const random = new Random(3);
  const lengths = [1n, 5n, 1n << 70n, 3n << 70n, 1n << 1500n];
  const rows = lengths.map((length, i) => [
    ...lengths.map((_, j) => (i === j ? length : 0n)),
    BigInt(i + 1),
  ]);
  for (let step = 0; step < 60; step++) {
    const [i, q] = [random.below(5), BigInt(random.below(2000) - 1000)];
    const other = rows[(i + 1 + random.below(4)) % 5];
    rows[i] = rows[i].map((c, j) => c + q * other[j]);
  }
  const reduced = lllApproximately(rows, 5);
  const size = (c) => (c < 0n ? -c : c);
  expect(reduced.map((row, i) => size(row[i]))).toEqual(lengths);
  expect(reduced.slice(0, 2).map((row) => size(row[5]))).toEqual([1n, 2n]);
});
