import { checkpoint, lll } from "@galoisjs/polys";
import { abs, centred, norm } from "../arithmetic/integers.js";
import { type List, powers } from "../arithmetic/polynomials.js";
import { modulo } from "../arithmetic/rings.js";

type Rows = readonly List<bigint>[];

/**
 * From the value at `root`, modulo `modulus`, to the only h with `degree` coefficients, each at
 * most `height`, that can have it; null if there is none. The caller tests h.
 *
 * For a row y that is y_0 (1, root, root^2, …), the sum y . h is y_0 h(root). If y is short, that
 * sum is below half the modulus, and so is known exactly. The rows come from the shared lattice
 * reduction, and all that is needed of them is confirmed.
 */
export function smallPolynomials(
  root: bigint,
  modulus: bigint,
  degree: number,
): (value: bigint, height: bigint) => bigint[] | null {
  const first = powers(modulo(modulus), root, degree);
  const rows = lll(first.map((_, i) => first.map((c, j) => (i ? BigInt(i === j) * modulus : c))));
  const isInLattice = (y: List<bigint>): boolean =>
    first.every((c, j) => (y[j] - y[0] * c) % modulus === 0n);
  const { adjugate, determinant } = adjugateOf(rows);
  const norms = rows.map(norm);
  if (rows.length !== degree || !rows.every(isInLattice))
    throw new Error("the reduction of a lattice left it");
  return (value, height) => {
    if (norms.some((length) => 2n * length * height >= modulus))
      throw new Error("a lattice is less reduced than its bound promises");
    const sums = rows.map((y) => centred(y[0] * value, modulus));
    if (sums.some((sum, i) => abs(sum) > norms[i] * height)) return null;
    return adjugate.map((row) => row.reduce((sum, c, i) => sum + c * sums[i], 0n) / determinant);
  };
}

/** The inverse is `adjugate` over `determinant`. Every division here is exact, after Bareiss. */
function adjugateOf(matrix: Rows): { adjugate: Rows; determinant: bigint } {
  const n = matrix.length;
  let rows = matrix.map((row, i) => [...row, ...row.map((_, j) => BigInt(i === j))]);
  let determinant = 1n;
  for (let k = 0; k < n; k++) {
    checkpoint();
    const at = rows.findIndex((row, i) => i >= k && row[k] !== 0n);
    if (at < 0) throw new Error("the reduction of a lattice lost its rank");
    const pivot = rows[at];
    rows = rows
      .with(at, rows[k])
      .map((row, i) =>
        i === k ? pivot : row.map((c, j) => (pivot[k] * c - row[k] * pivot[j]) / determinant),
      );
    determinant = pivot[k];
  }
  return { adjugate: rows.map((row) => row.slice(n)), determinant };
}
