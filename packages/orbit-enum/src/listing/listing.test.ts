import { cyclicGroup, PermGroup, parseGroup, symmetricGroup } from "@galoisjs/perm-groups";
import { InputError, InterruptedError, Random } from "@galoisjs/polys";
import { describe, expect, it } from "vitest";
import { boundsOf } from "../bounds.js";
import { compareVectors } from "../canonical/greatest-image.js";
import { countOrbits } from "../counting/count.js";
import { kernelWalk } from "../kernels/walker.js";
import { bruteCanonical, smallGroup, spread } from "../samples.test-support.js";
import { onSubsets } from "../subsets.js";
import { canonicalVectors } from "./canonical-vectors.js";
import { plainWalk } from "./plain-walk.js";

const list = (G, options) => [...canonicalVectors(G, options)];
const first = (vectors, count) => Array.from({ length: count }, () => vectors.next().value);

describe("canonicalVectors", () => {
  it("agrees with brute force and with counting", () => {
    const rng = new Random(1);
    for (let round = 0; round < 80; round++) {
      const G = smallGroup(rng);
      const options = [
        { sum: rng.below(6) },
        { maxPart: rng.below(G.degree > 6 ? 2 : 4) },
        { sum: rng.below(2 * G.degree + 2), maxPart: 2 },
        { staircase: true, sum: rng.below(6) },
        { staircase: true, maxPart: 2 },
      ][round % 5];
      const wanted = bruteCanonical(G, boundsOf(G.degree, options).parts, options.sum);
      expect(list(G, options).join(";")).toBe(wanted.join(";"));
      expect(countOrbits(G, options)).toBe(BigInt(wanted.length));
    }
  });

  it("is the same from the kernel and from the plain walk", () => {
    const rng = new Random(2);
    for (const degree of [8, 12, 20, 33, 70]) {
      const G = spread(smallGroup(rng), degree, rng);
      const bounds = boundsOf(degree, { sum: degree > 20 ? 2 : 4, maxPart: 3 });
      for (const to of [degree, degree >> 1]) {
        const [ours, plain] = [kernelWalk, plainWalk].map((walk) =>
          [...walk(G, bounds, [1], to)].flatMap(({ entries }) => [...entries]).join(),
        );
        expect(ours).toBe(plain);
        expect(ours).not.toBe("");
      }
    }
  });

  it("finds Borie's numbers under the staircase, with the zero vector", () => {
    const groups = ["(1,2,3,4,5)", "(1,2,3,4,5),(1,4)(2,3)", "(1,2,3,4,5),(1,2,4,3)", "A5", "S5"];
    expect(groups.map((text) => list(parseGroup(text), { staircase: true }).length)).toEqual([
      72, 69, 47, 42, 42,
    ]);
  });

  it("lists the graphs on 4 to 8 vertices", () => {
    const graphs = (n) => list(onSubsets(symmetricGroup(n), 2).group, { maxPart: 1 }).length;
    expect([4, 5, 6, 7, 8].map(graphs)).toEqual([11, 34, 156, 1044, 12346]);
  });

  it("takes large entries and large degrees", () => {
    const C3 = cyclicGroup(3);
    expect(BigInt(list(C3, { sum: 300 }).length)).toBe(countOrbits(C3, { sum: 300 }));
    expect(first(canonicalVectors(C3, { sum: 3e15 }), 2)).toEqual([
      [1e15, 1e15, 1e15],
      [1e15 + 1, 1e15 - 1, 1e15],
    ]);
    expect(list(cyclicGroup(258), { sum: 1 }).length).toBe(1);
  });

  it("has shards that partition it, none of them most of it", () => {
    const G = cyclicGroup(8);
    for (const options of [{ sum: 12 }, { sum: 1 }]) {
      const shards = [1, 2, 3].map((index) => list(G, { ...options, shard: { index, count: 3 } }));
      const whole = list(G, options);
      expect(shards.flat().sort(compareVectors).join(";")).toBe(whole.join(";"));
      for (const shard of shards)
        expect(shard.length).toBeLessThanOrEqual(Math.ceil(0.4 * whole.length));
    }
  });

  it("goes on by sum when nothing bounds it, and iterators do not disturb each other", () => {
    const [a, b] = [cyclicGroup(3), symmetricGroup(2)].map((G) => canonicalVectors(G));
    expect(first(a, 3)).toEqual([
      [0, 0, 0],
      [1, 0, 0],
      [1, 1, 0],
    ]);
    expect(first(b, 3)).toEqual([
      [0, 0],
      [1, 0],
      [1, 1],
    ]);
    const requests = [
      [cyclicGroup(7), { sum: 9 }],
      [parseGroup("7T5"), { maxPart: 3 }],
    ];
    const iterators = requests.map((request) => canonicalVectors(...request));
    const rounds = Array.from({ length: 200 }, () =>
      iterators.map((vectors) => vectors.next().value),
    );
    for (const k of [0, 1])
      expect(rounds.map((round) => round[k])).toEqual(list(...requests[k]).slice(0, 200));
  });

  it("handles degree 0, sum 0, fixed points and no result", () => {
    const empty = new PermGroup(0, []);
    expect([list(empty, {}), list(empty, { sum: 0 }), list(empty, { sum: 1 })]).toEqual([
      [[]],
      [[]],
      [],
    ]);
    expect([countOrbits(empty, {}), countOrbits(empty, { sum: 1 })]).toEqual([1n, 0n]);
    expect(list(cyclicGroup(3), { sum: 0 })).toEqual([[0, 0, 0]]);
    expect(list(cyclicGroup(3), { sum: 4, maxPart: 1 })).toEqual([]);
    expect(list(parseGroup("(1,2)", { degree: 3 }), { sum: 1 })).toEqual([
      [0, 0, 1],
      [1, 0, 0],
    ]);
  });

  it("refuses bad options at once, and obeys its signal", () => {
    const G = cyclicGroup(3);
    for (const options of [
      { sum: -1 },
      { maxPart: 1.5 },
      { shard: { index: 0, count: 2 } },
      { shard: { index: 3, count: 2 } },
    ]) {
      expect(() => canonicalVectors(G, options)).toThrow(InputError);
    }
    expect(() => list(G, { signal: { aborted: true } })).toThrow(InterruptedError);
  });
});
