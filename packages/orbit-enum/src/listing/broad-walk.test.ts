import { dihedralGroup, parseGroup, symmetricGroup } from "@galoisjs/perm-groups";
import { InterruptedError, LimitError, Random } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { boundsOf } from "../bounds.js";
import { compareVectors } from "../canonical/greatest-image.js";
import { countOrbits } from "../counting/count.js";
import { decidedInSlices, extenderOf } from "../kernels/extender.js";
import { kernelWalk } from "../kernels/walker.js";
import { bruteCanonical, shuffled, smallGroup, spread } from "../samples.test-support.js";
import { onSubsets } from "../subsets.js";
import { rowOf } from "./batches.js";
import { broadWalk } from "./broad-walk.js";
import { canonicalBatches, canonicalVectors } from "./canonical-vectors.js";

/** The first `limit` bytes of a walk, as text. */
function bytesOf(batches, limit = Infinity) {
  let text = "";
  for (const { entries } of batches) {
    text += Buffer.from(entries).toString("latin1");
    if (text.length >= limit) break;
  }
  return text.slice(0, limit);
}

const rowsOf = (batches, degree) =>
  [...batches].flatMap((batch) =>
    Array.from({ length: batch.count }, (_, row) => rowOf(batch, row, degree)),
  );

/** Compares the two walks, and returns how many vectors the sliced test decided. */
function compare(G, options, prefix = [], to = G.degree, limit = 300_000) {
  const bounds = boundsOf(G.degree, options);
  const before = decidedInSlices();
  const [broad, deep] = [broadWalk, kernelWalk].map((walk) =>
    bytesOf(walk(G, bounds, prefix, to), limit),
  );
  expect(broad === deep, `${G} ${JSON.stringify(options)}`).toBe(true);
  return decidedInSlices() - before;
}

test("the broad walk agrees with brute force", () => {
  const before = decidedInSlices();
  for (const name of ["7T5", "S3 wr S2", "A6"]) {
    const G = shuffled(parseGroup(name), new Random(1));
    const wanted = bruteCanonical(G, new Array(G.degree).fill(3));
    expect(rowsOf(canonicalBatches(G, { maxPart: 3 }), G.degree).join(";")).toBe(wanted.join(";"));
  }
  expect(decidedInSlices()).toBeGreaterThan(before);
});

test("the broad walk gives the vectors of the depth-first one, in their order", () => {
  const rng = new Random(3);
  let sliced = 0;
  for (let round = 0; round < 150; round++) {
    const small = smallGroup(rng);
    const G = [
      () => small,
      () => spread(small, 8 + rng.below(30), rng),
      () => onSubsets(small, 2).group,
    ][round % 3]();
    const maxPart = [1, 1, 2, 3, 4, 7][rng.below(6)];
    const sum = rng.below(2) ? undefined : rng.below(Math.min(maxPart * G.degree + 2, 25));
    const to = rng.below(3) ? G.degree : 1 + rng.below(G.degree);
    const prefix = rng.below(3) || sum === 0 ? [] : [1];
    const options = { maxPart, sum, staircase: prefix.length === 0 && rng.below(6) === 0 };
    sliced += compare(G, options, prefix, to, 40_000);
  }
  expect(sliced).toBeGreaterThan(50_000);
});

test.each([1, 7])("at degree 256, with entries to %i", (maxPart) => {
  const prefix = Array.from({ length: 244 }, (_, i) => (i < 12 ? maxPart : i % 2));
  expect(compare(dihedralGroup(256), { maxPart }, prefix, 256, 2_000_000)).toBeGreaterThan(1000);
});

test("very symmetric vectors, which single tests take over, and entries past 7", () => {
  compare(parseGroup("S8 wr S2"), { maxPart: 2 });
  compare(onSubsets(symmetricGroup(9), 2).group, { maxPart: 1, sum: 32 });
  const G = parseGroup("7T5");
  expect(compare(G, { maxPart: 8 })).toBe(0);
  expect(() => extenderOf(G, boundsOf(7, { maxPart: 8 }))).toThrow(LimitError);
});

test("shards and interleaved iterators make up the graphs on 8 vertices", () => {
  const { group } = onSubsets(symmetricGroup(8), 2);
  const other = canonicalBatches(parseGroup("M11"), { maxPart: 7 });
  const parts = [1, 2, 3].flatMap((index) =>
    Array.from(canonicalBatches(group, { maxPart: 1, shard: { index, count: 3 } }), (batch, k) => {
      if (k % 50 === 0) other.next();
      return batch;
    }),
  );
  const rows = rowsOf(parts, 28).sort(compareVectors);
  expect(BigInt(rows.length)).toBe(countOrbits(group, { maxPart: 1 }));
  expect(rows.join(";") === [...canonicalVectors(group, { maxPart: 1 })].join(";")).toBe(true);
  const signal = { aborted: true };
  expect(() => [...canonicalBatches(group, { maxPart: 1, signal })]).toThrow(InterruptedError);
});
