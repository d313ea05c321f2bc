import { expect, test } from "vitest";
import { Random } from "../control/random.js";
import { rationals as Q, rational } from "../rationals/rationals.js";
import { reduceSmallRows } from "./float-lll.js";
import { knapsackPartition } from "./knapsack.js";
import { lll } from "./lll.js";

const rng = new Random(1);
const dot = (a, b) => a.reduce((sum, c, i) => Q.add(sum, Q.mul(c, b[i])), Q.zero);

/** Gram-Schmidt over Q: the squared lengths, and the coefficients mu. */
function orthogonalise(rows) {
  const [stars, norms, mus] = [[], [], []];
  for (const row of rows) {
    let star = row.map((c) => rational(BigInt(c)));
    const mu = stars.map((other, j) => Q.mul(dot(star, other), Q.inv(norms[j])));
    for (const [j, m] of mu.entries()) star = star.map((c, i) => Q.sub(c, Q.mul(m, stars[j][i])));
    stars.push(star);
    norms.push(dot(star, star));
    mus.push(mu);
  }
  return { norms, mus, volume: norms.reduce(Q.mul) };
}

test("lll gives a reduced basis of the same lattice of congruences", () => {
  for (const [n, bits] of [
    [2, 20],
    [4, 3],
    [5, 300],
    [8, 90],
    [3, 3000],
  ]) {
    const modulus = 2n ** BigInt(bits) + 1n;
    const weights = Array.from({ length: n - 1 }, () => rng.bigintBelow(modulus));
    const rows = [...weights, modulus].map((w, i) => [
      ...weights.map((_, j) => BigInt(i === j)),
      w,
    ]);
    const reduced = lll(rows);
    for (const row of reduced) {
      expect(weights.reduce((sum, w, i) => sum + w * row[i], -row[n - 1]) % modulus).toBe(0n);
    }
    const { norms, mus, volume } = orthogonalise(reduced);
    expect(volume).toEqual(rational(modulus ** 2n));
    for (const { num, den } of mus.flat()) expect(4n * num * num <= den * den).toBe(true);
    for (let k = 1; k < n; k++) {
      const slack = Q.sub(rational(98n, 100n), Q.mul(mus[k][k - 1], mus[k][k - 1]));
      expect(Q.sub(norms[k], Q.mul(slack, norms[k - 1])).num >= 0n).toBe(true);
    }
  }
  expect(() =>
    lll([
      [1n, 2n],
      [2n, 4n],
    ]),
  ).toThrow(/independent/);
  expect(() => lll([[1n, 2n], [2n]])).toThrow(/one length/);
});

test("the kernel drops just the rows whose exact projections are long", () => {
  for (let round = 0; round < 20; round++) {
    const rows = Array.from({ length: 6 }, (_, i) =>
      Array.from({ length: 7 }, () => rng.below(8 << (2 * i)) - (4 << (2 * i))),
    );
    const all = reduceSmallRows(rows, 0.9).map((row) => [...row]);
    const { norms, volume } = orthogonalise(all);
    expect(volume).toEqual(orthogonalise(rows).volume);
    const kept = norms.findLastIndex(({ num, den }) => num <= 200n ** 2n * den) + 1;
    expect(reduceSmallRows(rows, 0.9, 200).map((row) => [...row])).toEqual(all.slice(0, kept));
  }
});

test.each([
  [1, 1],
  [2, 2],
  [12, 3],
  [30, 30],
  [40, 1],
  [60, 5],
])("a planted partition of %i into %i is found", (count, parts) => {
  const planted = Array.from({ length: parts }, (_, k) =>
    [...Array(count).keys()].filter((i) => i % parts === k),
  );
  const nextColumn = () => {
    const modulus = 3n ** BigInt(50 + rng.below(100));
    const values = Array.from({ length: count }, () => rng.bigintBelow(modulus));
    for (const members of planted) {
      values[members[0]] +=
        (rng.below(2) ? 1n : -1n) * 2n ** 30n - members.reduce((sum, i) => sum + values[i], 0n);
    }
    return { values, modulus, log2Bound: 30 };
  };
  expect(knapsackPartition(count, nextColumn, () => true)).toEqual(planted);
  expect(
    knapsackPartition(
      count,
      () => null,
      () => true,
    ),
  ).toBeNull();
});

test("a knapsack of 150 unknowns is solved, though its reduced bases have large entries", () => {
  const planted = [0, 1].map((k) => [...Array(150).keys()].filter((i) => i % 2 === k));
  const modulus = 3n ** 1400n;
  const nextColumn = () => {
    const values = Array.from({ length: 150 }, () => rng.bigintBelow(modulus));
    for (const members of planted)
      values[members[0]] -= members.reduce((sum, i) => sum + values[i], 0n);
    return { values, modulus, log2Bound: 30 };
  };
  expect(knapsackPartition(150, nextColumn, () => true)).toEqual(planted);
});
