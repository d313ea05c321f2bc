// Under a product of symmetric groups, the canonical vectors are those that descend on each orbit.
import { checkpoint } from "@galoisjs/polys";
import { convolution } from "@galoisjs/polys/univariate";
import type { Bounds } from "../bounds.js";
import { one, timesQuotient } from "./series.js";

type Orbits = readonly (readonly number[])[];

/** With one bound for all entries, an orbit's series is a Gaussian binomial coefficient. */
export function youngSeries(orbits: Orbits, maxPart: number, maxSum: number): bigint[] {
  const series = one(maxSum + 1);
  for (const { length } of orbits) {
    for (let i = 1; i <= Math.min(length, maxSum); i++) {
      checkpoint();
      timesQuotient(series, maxPart + i, i);
    }
  }
  return series;
}

/** The descending sequences under descending bounds: by sum, or in one term if the sum is free. */
function descendingUnder(parts: readonly number[], sum: number | undefined): bigint[] {
  // ways[a] counts the ends of sequences whose first entry is at most a.
  let ways = [one((sum ?? 0) + 1)];
  for (const part of parts.toReversed()) {
    checkpoint();
    const next: bigint[][] = [];
    for (let a = 0; a <= part; a++) {
      const tails = ways[Math.min(a, ways.length - 1)];
      const shift = sum === undefined ? 0 : a;
      next.push(
        tails.map((_, s) => (next[a - 1]?.[s] ?? 0n) + (s < shift ? 0n : tails[s - shift])),
      );
    }
    ways = next;
  }
  return ways[ways.length - 1];
}

export function countYoung(orbits: Orbits, { sum, parts }: Bounds): bigint {
  const [maxPart = 0] = parts;
  if (parts.every((part) => part === maxPart)) {
    if (sum !== undefined) return youngSeries(orbits, maxPart, sum)[sum];
    let count = 1n;
    for (const { length } of orbits) {
      for (let i = 1n; i <= length; i++) count = (count * (BigInt(maxPart) + i)) / i;
    }
    return count;
  }
  let series: readonly bigint[] = [1n];
  for (const orbit of orbits) {
    const factor = descendingUnder(
      orbit.map((point) => parts[point]),
      sum,
    );
    series = convolution(
      series,
      factor.slice(0, factor.findLastIndex((count) => count > 0n) + 1),
    ).slice(0, factor.length);
  }
  return series[sum ?? 0] ?? 0n;
}
