import type { Field } from "../rings/ring.js";
import type { Accumulator } from "./accumulators.js";

/** The non-zero entries of a vector, by ascending column. */
export interface SparseRow<T> {
  readonly columns: Int32Array;
  readonly values: readonly T[];
}

export function sparseRow<T>(columns: ArrayLike<number>, values: readonly T[]): SparseRow<T> {
  return { columns: new Int32Array(columns), values };
}

export function toSparse<T>(field: Field<T>, dense: ArrayLike<T>): SparseRow<T> {
  const columns: number[] = [];
  const values: T[] = [];
  for (let j = 0; j < dense.length; j++) {
    if (field.isZero(dense[j])) continue;
    columns.push(j);
    values.push(dense[j]);
  }
  return sparseRow(columns, values);
}

export function toDense<T>(field: Field<T>, row: SparseRow<T>, width: number): T[] {
  const dense = new Array<T>(width).fill(field.zero);
  for (let k = 0; k < row.columns.length; k++) dense[row.columns[k]] = row.values[k];
  return dense;
}

/** The image of a row under a map into `field`, less the entries that vanish there. */
export function mapRow<T, S>(field: Field<S>, row: SparseRow<T>, map: (c: T) => S): SparseRow<S> {
  const values = row.values.map((c) => map(c));
  if (!values.some((c) => field.isZero(c))) return { columns: row.columns, values };
  return {
    columns: row.columns.filter((_, k) => !field.isZero(values[k])),
    values: values.filter((c) => !field.isZero(c)),
  };
}

/** The multiple of a non-zero row whose first entry is 1. */
export function monicRow<T>(field: Field<T>, row: SparseRow<T>): SparseRow<T> {
  if (field.equals(row.values[0], field.one)) return row;
  const scale = field.inv(row.values[0]);
  return { columns: row.columns, values: row.values.map((c) => field.mul(c, scale)) };
}

export function transposeRows<T>(rows: readonly SparseRow<T>[], width: number): SparseRow<T>[] {
  const lengths = new Int32Array(width);
  for (const row of rows) for (let k = 0; k < row.columns.length; k++) lengths[row.columns[k]]++;
  const result = Array.from(lengths, (n) => ({ columns: new Int32Array(n), values: [] as T[] }));
  rows.forEach(({ columns, values }, i) => {
    for (let k = 0; k < columns.length; k++) {
      const target = result[columns[k]];
      target.columns[target.values.push(values[k]) - 1] = i;
    }
  });
  return result;
}

/** The product of a row and a matrix, formed in an empty accumulator of the matrix's width. */
export function combineRows<T>(
  sum: Accumulator<T>,
  weights: SparseRow<T>,
  matrix: readonly SparseRow<T>[],
): SparseRow<T> {
  for (let k = 0; k < weights.columns.length; k++) {
    sum.add(matrix[weights.columns[k]], weights.values[k]);
  }
  return sum.drain([]);
}
