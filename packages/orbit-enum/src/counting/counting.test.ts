import {
  alternatingGroup,
  cycleType,
  cyclicGroup,
  parseGroup,
  symmetricGroup,
} from "@galoisjs/perm-groups";
import { InputError, LimitError, Random } from "@galoisjs/polys";
import { describe, expect, it } from "vitest";
import { canonicalVectors } from "../listing/canonical-vectors.js";
import { shuffled, smallGroup } from "../samples.test-support.js";
import { onSubsets } from "../subsets.js";
import { countOrbits, orbitCountsBySum } from "./count.js";
import { cycleIndex } from "./cycle-index.js";
import { randomOrbit } from "./random-orbit.js";

describe("cycleIndex", () => {
  it("tallies the elements", () => {
    const rng = new Random(1);
    const groups = Array.from({ length: 15 }, () => smallGroup(rng));
    // These are large enough for paths to meet.
    for (const name of ["A8", "S3 wr S3 x S4", "12T280", "10T42"])
      groups.push(shuffled(parseGroup(name), rng));
    for (const G of groups) {
      const tally = new Map();
      for (const g of G.elements()) {
        const key = cycleType(g).join();
        tally.set(key, (tally.get(key) ?? 0n) + 1n);
      }
      expect(new Map(cycleIndex(G).map((term) => [term.cycleType.join(), term.count]))).toEqual(
        tally,
      );
    }
  });
});

describe("countOrbits", () => {
  it("counts in groups too large to list", () => {
    expect(countOrbits(onSubsets(symmetricGroup(10), 2).group, { maxPart: 1 })).toBe(12005168n);
    expect(countOrbits(parseGroup("M24"), { maxPart: 1 })).toBe(49n);
    // Multisets of 6 out of the 7 kinds of block.
    expect(countOrbits(parseGroup("S6 wr S6"), { maxPart: 1 })).toBe(924n);
    expect(countOrbits(symmetricGroup(100), { sum: 100 })).toBe(190569292n);
    // A20 splits just the orbits of distinct entries, and 191 is 1 more than their least sum.
    expect(
      countOrbits(alternatingGroup(20), { sum: 191 }) -
        countOrbits(symmetricGroup(20), { sum: 191 }),
    ).toBe(1n);
    expect(countOrbits(symmetricGroup(30), { staircase: true })).toBe(3814986502092304n);
    // The identity here has 5,000 cycles.
    expect(countOrbits(parseGroup("(1,2)(3,4)", { degree: 5000 }), { maxPart: 1 })).toBe(
      10n * 2n ** 4996n,
    );
    const q = 2n ** 53n;
    expect(countOrbits(cyclicGroup(7), { maxPart: 2 ** 53 - 1 })).toBe((q ** 7n + 6n * q) / 7n);
  });

  it("agrees with listing there", () => {
    for (const name of ["S4 wr S4", "16T1950", "18T960", "S3 x S4 x S5"]) {
      const G = parseGroup(name);
      const listed = [0, 1, 2, 3, 4, 5, 6, 7, 8].map((sum) =>
        BigInt([...canonicalVectors(G, { sum, maxPart: 3 })].length),
      );
      expect(orbitCountsBySum(G, 8, 3)).toEqual(listed);
    }
  });

  it("refuses an infinite count, and a sum past its limit", () => {
    expect(() => countOrbits(cyclicGroup(3), {})).toThrow("infinitely many");
    expect(() => countOrbits(cyclicGroup(3), { maxPart: -1 })).toThrow(InputError);
    expect(() => countOrbits(cyclicGroup(3), { sum: 1e9 })).toThrow(LimitError);
  });
});

describe("randomOrbit", () => {
  it.each([
    ["D6", { maxPart: 1 }],
    ["S7", { sum: 6 }],
    ["S4 wr S2", { sum: 5, maxPart: 2 }],
    ["C4", { staircase: true }],
  ])("is uniform under %s", (name, options) => {
    const rng = new Random(1);
    const G = parseGroup(name);
    const draws = new Map([...canonicalVectors(G, options)].map((v) => [v.join(), 0]));
    const k = draws.size;
    for (let draw = 0; draw < 60 * k; draw++) {
      const key = randomOrbit(G, options, rng).join();
      draws.set(key, draws.get(key) + 1);
    }
    const chiSquared = [...draws.values()].reduce(
      (total, count) => total + (count - 60) ** 2 / 60,
      0,
    );
    expect(chiSquared).toBeLessThan(k + 4 * Math.sqrt(2 * k));
  });

  it("is null when there is no vector", () => {
    expect(randomOrbit(cyclicGroup(3), { sum: 4, maxPart: 1 }, new Random())).toBe(null);
  });
});
