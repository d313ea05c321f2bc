import { checkpoint } from "../control/checkpoint.js";
import { zHeightBits, zPack, zUnpack } from "../integer-polynomials/multiply.js";
import { reduceSmallRows } from "./float-lll.js";

type Rows = readonly (readonly bigint[])[];

/** The bits that each round looks at. With more, doubles would lose their way. */
const WINDOW = 44;

const largest = (row: Float64Array): number => row.reduce((m, c) => Math.max(m, Math.abs(c)), 0);

/** The product of small multipliers and rows. Each row is packed into one integer, to save operations. */
function combined(multipliers: readonly Float64Array[], rows: Rows): bigint[][] {
  const sums = multipliers.map((row) => row.reduce((sum, c) => sum + Math.abs(c), 0));
  const bits = Math.max(...rows.map(zHeightBits)) + Math.ceil(Math.log2(Math.max(...sums))) + 2;
  const packed = rows.map((row) => zPack(row, bits));
  return multipliers.map((row) => {
    checkpoint();
    let sum = 0n;
    for (let i = 0; i < row.length; i++) if (row[i] !== 0) sum += BigInt(row[i]) * packed[i];
    return zUnpack(sum, bits, rows[0].length);
  });
}

/**
 * Another basis of the same lattice, and the matrix that gives it. As in Lehmer's gcd, the leading bits
 * are reduced in doubles and the same steps applied to the whole rows, while that shrinks them.
 * It stalls where the rows differ too much in length, so it is only a head start for an LLL.
 */
export function shrinkRows(input: Rows): { rows: Rows; transform: Rows } {
  const n = input.length;
  let rows = input;
  let transform: Rows = input.map((_, i) => input.map((_, j) => (i === j ? 1n : 0n)));
  for (let previous = Number.POSITIVE_INFINITY; ; ) {
    const heights = rows.map(zHeightBits);
    const total = heights.reduce((a, b) => a + b);
    if (total >= previous) break;
    previous = total;
    const shift = BigInt(Math.max(...heights) - WINDOW);
    const leading = rows.map((row, i) => {
      const top = new Float64Array(n + row.length).fill(1, i, i + 1);
      for (let j = 0; j < row.length; j++) top[n + j] = Number(row[j] >> shift);
      return top;
    });
    const reduced = reduceSmallRows(leading, 0.99);
    const multipliers = reduced.map((row) => row.subarray(0, n));
    [rows, transform] = [combined(multipliers, rows), combined(multipliers, transform)];
    // Where the multipliers are far below the rows that they give, they have held nothing back.
    if (reduced.every((row, i) => 16 * largest(multipliers[i]) < largest(row))) break;
  }
  return { rows, transform };
}
