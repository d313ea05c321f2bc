import { checkpoint, type Rational, rational, type ZPoly } from "@galoisjs/polys";

/** The weights with which n vectors of n integers sum to the target; null if they are dependent. */
export function weightsOf(vectors: readonly ZPoly[], target: ZPoly): Rational[] | null {
  const n = vectors.length;
  const rows = vectors.map((_, i) => [...vectors, target].map((vector) => vector[i] ?? 0n));
  // Bareiss's elimination, above the pivots as well as below.
  let last = 1n;
  for (let k = 0; k < n; k++) {
    checkpoint();
    const found = rows.findIndex((row, i) => i >= k && row[k] !== 0n);
    if (found < 0) return null;
    [rows[k], rows[found]] = [rows[found], rows[k]];
    const pivot = rows[k];
    for (const row of rows) {
      if (row === pivot) continue;
      for (let j = k + 1; j <= n; j++) row[j] = (row[j] * pivot[k] - row[k] * pivot[j]) / last;
    }
    last = pivot[k];
  }
  return rows.map((row) => rational(row[n], last));
}

/** Of an algebraic integer, from the coordinates of its powers 0 to n; null if its degree is below n. */
export function minimalPolynomial(powers: readonly ZPoly[]): ZPoly | null {
  const weights = weightsOf(powers.slice(0, -1), powers[powers.length - 1]);
  return weights && [...weights.map(({ num }) => -num), 1n];
}
