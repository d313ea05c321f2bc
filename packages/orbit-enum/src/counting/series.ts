// Power series in t, cut off at a fixed length: the coefficient of t^s counts vectors of sum s.
// The operations work in place.

export function one(length: number): bigint[] {
  const series = new Array<bigint>(length).fill(0n);
  series[0] = 1n;
  return series;
}

/** Multiplies by (1 - t^above) / (1 - t^below). */
export function timesQuotient(series: bigint[], above: number, below: number): bigint[] {
  for (let s = series.length - 1; s >= above; s--) series[s] -= series[s - above];
  for (let s = below; s < series.length; s++) series[s] += series[s - below];
  return series;
}

/** Multiplies by the series of the ways to give a cycle one entry of at most `maxPart`. */
export function timesCycle(series: bigint[], length: number, maxPart: number): bigint[] {
  return timesQuotient(series, length * (maxPart + 1), length);
}
