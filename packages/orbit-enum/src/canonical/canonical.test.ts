import { identity, parseGroup } from "@galoisjs/perm-groups";
import { InputError, Random } from "@galoisjs/polys";
import { describe, expect, it } from "vitest";
import { bruteOrbit, shuffled, smallGroup, spread } from "../samples.test-support.js";
import { canonicalVector, isCanonical, vectorOrbit, vectorStabiliser } from "../vectors.js";
import { compareVectors, greatestImage } from "./greatest-image.js";

const VALUES = [
  [0, 1],
  [0, 0, 0, 0, 3],
  [1, 2, 3],
  [0, 127, 128, 255],
  [5, 2 ** 32 + 5, 2 ** 53 - 1],
];

function randomVector(degree, rng) {
  const values = VALUES[rng.below(VALUES.length)];
  return identity(degree).map(() => values[rng.below(values.length)]);
}

describe("single vectors", () => {
  it.each([8, 16, 17, 40, 64, 65, 130, 256, 257])(
    "agree with brute force at degree %i",
    (degree) => {
      const rng = new Random(degree);
      for (let round = 0; round < (degree > 250 ? 2 : degree > 60 ? 5 : 14); round++) {
        const G = spread(smallGroup(rng), degree, rng);
        // A vector with symmetries of its own makes the search meet ties.
        const g = G.random(rng);
        const v = randomVector(degree, rng);
        if (round % 2)
          for (let i = 0; i < degree; i++) for (let j = g[i]; j !== i; j = g[j]) v[j] = v[i];
        const orbit = bruteOrbit(G, v);
        const greatest = orbit.at(-1);
        expect(canonicalVector(G, v)).toEqual(greatest);
        expect(greatestImage(G, v)).toEqual(greatest);
        for (const w of [v, ...orbit.slice(-6)])
          expect(isCanonical(G, w)).toBe(compareVectors(w, greatest) === 0);
        expect(vectorOrbit(G, v).sort(compareVectors).join(";")).toBe(orbit.join(";"));
        expect(vectorStabiliser(G, v).order() * BigInt(orbit.length)).toBe(G.order());
      }
    },
  );

  it.each(["S2 wr S20", "S5 wr S5", "A12", "M24", "C2 wr C2 wr C2 wr C2 wr C2"])(
    "have one canonical form under %s",
    (name) => {
      const rng = new Random(1);
      const G = parseGroup(name);
      for (const H of G.degree > 25 ? [G] : [G, shuffled(G, rng)]) {
        for (let round = 0; round < 4; round++) {
          const v = randomVector(H.degree, rng);
          const image = H.random(rng).map((point) => v[point]);
          const canonical = canonicalVector(H, v);
          expect(canonicalVector(H, image)).toEqual(canonical);
          if (name !== "M24") expect(greatestImage(H, image)).toEqual(canonical);
          expect(isCanonical(H, canonical)).toBe(true);
          expect(isCanonical(H, image)).toBe(compareVectors(image, canonical) === 0);
        }
      }
    },
  );

  it("are refused when malformed", () => {
    for (const v of [[1, 2], [1, 2, -1], [1, 2, 0.5], [1, 2, "3"], [1, 2, undefined], "123"]) {
      expect(() => isCanonical(parseGroup("C3"), v)).toThrow(InputError);
    }
  });
});
