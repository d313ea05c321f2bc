import { InterruptedError, Random } from "@galoisjs/polys";
import { expect, test } from "vitest";
import { golayCode, hammingCode, quadraticResidueCode, reedMullerCode } from "../codes/families.js";
import { LinearCode } from "../codes/linear-code.js";
import { randomCode, sampleCodes, weightOf } from "../codes/samples.test-support.js";
import { macWilliamsTransform, weightEnumerator } from "./enumerator.js";
import { leastWeightWord, minimumDistance, wordsOfWeight } from "./light-words.js";

const nonZero = (counts) =>
  Object.fromEntries([...counts.entries()].filter(([, count]) => count > 0n));

function listedWeights(code) {
  const counts = new Array(code.length + 1).fill(0n);
  for (const word of code.words()) counts[weightOf(word)]++;
  return counts;
}

test("the extended Golay codes have their weight enumerators", () => {
  expect(nonZero(weightEnumerator(golayCode(2).extended()))).toEqual({
    0: 1n,
    8: 759n,
    12: 2576n,
    16: 759n,
    24: 1n,
  });
  expect(nonZero(weightEnumerator(golayCode(3).extended()))).toEqual({
    0: 1n,
    6: 264n,
    9: 440n,
    12: 24n,
  });
});

test("weight enumerators agree with a list of the words", () => {
  const rng = new Random(2);
  const larger = [
    randomCode(rng, 2, 70, 13),
    randomCode(rng, 3, 70, 9),
    randomCode(rng, 2, 140, 12),
    randomCode(rng, 3, 20, 9),
  ];
  for (const code of [...larger, ...Array.from(sampleCodes(100, 14), ([code]) => code)]) {
    const weights = weightEnumerator(code);
    expect(weights).toEqual(listedWeights(code));
    expect(macWilliamsTransform(code.q, macWilliamsTransform(code.q, weights))).toEqual(weights);
  }
});

test("counts past 2^53 are exact", () => {
  const weights = weightEnumerator(hammingCode(2, 7));
  expect(weights[3]).toBe((127n * 126n) / 6n);
  expect(weights.reduce((a, b) => a + b)).toBe(2n ** 120n);
});

test("light words agree with a list of the words", () => {
  for (const [code, rng] of sampleCodes(300, 45)) {
    const words = [...code.words()];
    const outside = new LinearCode(
      code.q,
      code.length,
      words.filter((word) => weightOf(word) <= rng.below(code.length) / 2).slice(0, 5),
    );
    const rest = words.filter((word) => !outside.contains(word));
    const found = leastWeightWord(code, { outside });
    if (rest.length === 0) expect(found).toBeNull();
    else {
      expect(code.contains(found) && !outside.contains(found)).toBe(true);
      expect(weightOf(found)).toBe(Math.min(...rest.map(weightOf)));
    }
    const weight = weightOf(words[rng.below(words.length)]);
    expect(wordsOfWeight(code, weight).map(String).sort()).toEqual(
      words
        .filter((word) => weightOf(word) === weight)
        .map(String)
        .sort(),
    );
  }
});

test("the distance and the lightest words agree with the enumerator in larger codes", () => {
  const rng = new Random(3);
  for (let i = 0; i < 30; i++) {
    const code =
      i % 2
        ? randomCode(rng, 3, 14 + rng.below(60), 11)
        : randomCode(rng, 2, 20 + rng.below(60), 17);
    const weights = weightEnumerator(code);
    const distance = weights.findIndex((count, weight) => weight > 0 && count > 0n);
    expect(minimumDistance(code)).toBe(distance);
    expect(BigInt(wordsOfWeight(code, distance + 2).length)).toBe(weights[distance + 2]);
  }
});

test("limits and interruptions", () => {
  expect(() => weightEnumerator(reedMullerCode(3, 7))).toThrow("2^64 words");
  expect(() => minimumDistance(new LinearCode(2, 3, []))).toThrow("dimension 0");
  expect(() => macWilliamsTransform(2, [1n, 2n, 0n])).toThrow("not the weights");
  const signal = { aborted: false };
  const onProgress = () => Object.assign(signal, { aborted: true });
  expect(() => minimumDistance(quadraticResidueCode(2, 199), { signal, onProgress })).toThrow(
    InterruptedError,
  );
});
