import { withinCapacity } from "../control/capacity.js";
import { checkpoint } from "../control/checkpoint.js";
import { InputError } from "../errors.js";
import { zHeightBits } from "../integer-polynomials/multiply.js";
import { bigAbs, symmetricMod } from "../integers/arithmetic.js";
import { transpose } from "../linear/matrices-mod-p.js";
import { reduceSmallRows } from "./float-lll.js";

type Rows = readonly (readonly bigint[])[];

function dot(a: readonly bigint[], b: readonly bigint[]): bigint {
  return a.reduce((sum, c, i) => sum + c * b[i], 0n);
}

/**
 * Reduces the leading bits of the rows in doubles, and applies the same steps to the whole rows,
 * for as long as that shrinks them. A column far above the others is let in 24 bits at a time.
 */
function reduceLeadingBits(input: Rows): Rows {
  let rows = input;
  for (let previous = Number.POSITIVE_INFINITY; ; ) {
    checkpoint();
    const columns = transpose(rows);
    const sizes = columns.map(zHeightBits);
    const largest = Math.max(...sizes);
    if (largest >= previous) return rows;
    previous = largest;
    const level = Math.min(largest, Math.min(...sizes) + 24);
    const shifts = sizes.map((size) => BigInt(Math.max(size, level) - Math.min(level, 36)));
    const leading = rows.map((row, i) => [
      ...rows.map((_, k) => (k === i ? 1 : 0)),
      ...row.map((c, j) => Number((c << 4n) >> shifts[j])),
    ]);
    rows = reduceSmallRows(leading, 0.99).map((reduced) => {
      const multipliers = Array.from(reduced.subarray(0, input.length), BigInt);
      return columns.map((column) => dot(multipliers, column));
    });
  }
}

/** De Weger's LLL in integers: d[i] is the Gram determinant of i rows, and lambda = d * mu. */
export function reduceExactly(input: Rows): { rows: bigint[][]; determinants: bigint[] } {
  const rows = input.map((row) => row.slice());
  const d = [1n];
  const lambda: bigint[][] = [];
  rows.forEach((row, k) => {
    checkpoint();
    lambda.push([]);
    for (let j = 0; j <= k; j++) {
      let u = dot(row, rows[j]);
      for (let i = 0; i < j; i++) u = (d[i + 1] * u - lambda[k][i] * lambda[j][i]) / d[i];
      (j < k ? lambda[k] : d).push(u);
    }
    if (d[k + 1] === 0n) throw new InputError("the rows of a lattice must be linearly independent");
  });
  const reduceRow = (k: number, j: number): void => {
    if (2n * bigAbs(lambda[k][j]) <= d[j + 1]) return;
    const rest = symmetricMod(lambda[k][j], d[j + 1]);
    const q = (lambda[k][j] - rest) / d[j + 1];
    rows[k] = rows[k].map((c, i) => c - q * rows[j][i]);
    lambda[k][j] = rest;
    for (let i = 0; i < j; i++) lambda[k][i] -= q * lambda[j][i];
  };
  for (let k = 1; k < rows.length; ) {
    checkpoint();
    reduceRow(k, k - 1);
    const mu = lambda[k][k - 1];
    const swapped = (d[k - 1] * d[k + 1] + mu * mu) / d[k];
    if (100n * swapped >= 98n * d[k]) {
      for (let j = k - 2; j >= 0; j--) reduceRow(k, j);
      k++;
      continue;
    }
    [rows[k - 1], rows[k]] = [rows[k], rows[k - 1]];
    [lambda[k - 1], lambda[k]] = [lambda[k].slice(0, -1), [...lambda[k - 1], mu]];
    for (const row of lambda.slice(k + 1)) {
      const t = row[k];
      row[k] = (d[k + 1] * row[k - 1] - mu * t) / d[k];
      row[k - 1] = (swapped * t + mu * row[k]) / d[k + 1];
    }
    d[k] = swapped;
    k = Math.max(1, k - 1);
  }
  return { rows, determinants: d };
}

/** `lll`, with the Gram determinants of the first rows. */
export const reduceWithLengths = (rows: Rows): ReturnType<typeof reduceExactly> =>
  reduceExactly(rows.length > 1 ? reduceLeadingBits(rows) : rows);

/**
 * A basis of the lattice that the independent rows span, exactly reduced in the sense of Lenstra,
 * Lenstra and Lovász with delta = 0.98.
 */
export function lll(rows: Rows): bigint[][] {
  const isRow = (row: readonly bigint[]): boolean =>
    Array.isArray(row) &&
    row.length === rows[0].length &&
    [...row].every((c) => typeof c === "bigint");
  if (!Array.isArray(rows) || ![...rows].every(isRow)) {
    throw new InputError("a lattice is a list of rows of bigint values, all of one length");
  }
  return withinCapacity(() => reduceWithLengths(rows).rows);
}
