import { InputError, LimitError } from "@galoisjs/polys";
import { EchelonBasis } from "@galoisjs/polys/linear";
import { expect, test } from "vitest";
import { minimumDistance } from "../weights/light-words.js";
import { syndromeDecoder } from "./decoder.js";
import { golayCode, hammingCode, quadraticResidueCode, reedMullerCode } from "./families.js";
import { LinearCode } from "./linear-code.js";
import { randomCode, sampleCodes, weightOf } from "./samples.test-support.js";

const rankModP = (rows, p) => new EchelonBasis(rows[0]?.length ?? 0, p, rows).dimension;

const dot = (a, b, q) => a.reduce((sum, entry, i) => sum + entry * b[i], 0) % q;

test("packed arithmetic agrees with plain arithmetic", () => {
  for (const [{ q, length }, rng] of sampleCodes(80, 100)) {
    const word = () => Array.from({ length }, () => rng.below(q));
    const rows = Array.from({ length: 1 + rng.below(8) }, word);
    const code = new LinearCode(q, length, rows);
    expect(code.dimension).toBe(rankModP(rows, q));
    const other = word();
    expect(code.contains(other)).toBe(rankModP([...rows, other], q) === code.dimension);
    expect(code.syndrome(other)).toEqual(code.checkMatrix().map((row) => dot(row, other, q)));
    const matrix = code.generatorMatrix();
    const message = matrix.map(() => rng.below(q));
    expect(code.encode(message)).toEqual(
      other.map((_, j) =>
        dot(
          message,
          matrix.map((row) => row[j]),
          q,
        ),
      ),
    );
  }
});

test("duals, sums and intersections obey their laws", () => {
  for (const [A, rng] of sampleCodes(100, 40)) {
    const B = randomCode(rng, A.q, A.length, rng.below(A.length + 1));
    expect(A.dimension + A.dual().dimension).toBe(A.length);
    expect(
      A.generatorMatrix().every((a) => A.checkMatrix().every((b) => dot(a, b, A.q) === 0)),
    ).toBe(true);
    const meet = A.intersection(B);
    expect(meet.dimension + A.sum(B).dimension).toBe(A.dimension + B.dimension);
    expect(meet.isSubcodeOf(A) && meet.isSubcodeOf(B) && B.isSubcodeOf(A.sum(B))).toBe(true);
    expect(new Set([...A.words()].map(String)).size).toBe(A.q ** A.dimension);
  }
});

test.each([
  [hammingCode(2, 3), 7, 4, 3],
  [hammingCode(2, 7), 127, 120, 3],
  [hammingCode(3, 3), 13, 10, 3],
  [reedMullerCode(0, 0), 1, 1, 1],
  [reedMullerCode(1, 8), 256, 9, 128],
  [reedMullerCode(2, 6), 64, 22, 16],
  [quadraticResidueCode(2, 17), 17, 9, 5],
  [quadraticResidueCode(2, 47), 47, 24, 11],
  [quadraticResidueCode(2, 71).extended(), 72, 36, 12],
  [quadraticResidueCode(3, 13), 13, 7, 5],
  [quadraticResidueCode(3, 23).extended(), 24, 12, 9],
  [quadraticResidueCode(3, 37), 37, 19, 10],
  [golayCode(2), 23, 12, 7],
  [golayCode(3), 11, 6, 5],
  [golayCode(2).extended(), 24, 12, 8],
  [golayCode(3).extended(), 12, 6, 6],
])("known code %# has its parameters", (code, n, k, d) => {
  expect([code.length, code.dimension, minimumDistance(code)]).toEqual([n, k, d]);
});

test("the dual of a Reed-Muller code is another", () => {
  expect(reedMullerCode(2, 7).dual().equals(reedMullerCode(4, 7))).toBe(true);
  expect(reedMullerCode(2, 7).equals(reedMullerCode(3, 7))).toBe(false);
});

test("decoding gives a nearest codeword", () => {
  for (const [code, rng] of sampleCodes(80, 9)) {
    const received = Array.from({ length: code.length }, () => rng.below(code.q));
    const distance = (word) => weightOf(word.map((entry, i) => entry - received[i]));
    const decoded = syndromeDecoder(code)(received);
    expect(code.contains(decoded)).toBe(true);
    expect(distance(decoded)).toBe(Math.min(...[...code.words()].map(distance)));
  }
});

test.each([
  [() => new LinearCode(5, 3, []), InputError, "2 or 3 elements"],
  [() => new LinearCode(2, 0, []), InputError, "positive integer"],
  [() => new LinearCode(2, 3, [[1, 0]]), InputError, "of length 3, not of length 2"],
  [() => new LinearCode(2, 2, [[1, 0.5]]), InputError, "entry 2"],
  [() => golayCode(2).sum(golayCode(3)), InputError, "length 11 over F3"],
  [() => golayCode(2).encode([1]), InputError, "length 12"],
  [() => quadraticResidueCode(2, 11), InputError, "non-zero square"],
  [() => quadraticResidueCode(3, 3), InputError, "non-zero square"],
  [() => reedMullerCode(3, 2), InputError, "3 or more"],
  [() => hammingCode(2, 2000), LimitError, "past the limit"],
  [() => syndromeDecoder(reedMullerCode(1, 5)), LimitError, "2^26 syndromes"],
])("refuses bad input %#", (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});
