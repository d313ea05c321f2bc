import { checkInteger, checkList, checkRing } from "../control/checks.js";
import { InputError } from "../errors.js";
import type { Field } from "../rings/ring.js";

/** The non-zero entries of a vector, by ascending column. */
export interface SparseRow<T> {
  readonly columns: Int32Array;
  readonly values: readonly T[];
}

export function checkRow(row: SparseRow<unknown>, width: number): void {
  checkInteger(width, 0);
  const columns = row?.columns;
  let isRow = columns instanceof Int32Array && columns.length === row.values?.length;
  for (let k = 0; isRow && k < columns.length; k++)
    isRow = columns[k] > (k === 0 ? -1 : columns[k - 1]) && columns[k] < width;
  if (!isRow) throw new InputError(`expected a sparse row whose columns ascend, below ${width}`);
}

/** The row with these non-zero values in these columns, which must ascend. */
export function sparseRow<T>(columns: ArrayLike<number>, values: readonly T[]): SparseRow<T> {
  if (!Array.isArray(values) || typeof columns !== "object" || columns?.length !== values.length)
    throw new InputError("a sparse row has a list of columns, and as many values");
  return { columns: new Int32Array(columns), values };
}

/** The non-zero entries of a list. */
export function toSparse<T>(field: Field<T>, dense: ArrayLike<T>): SparseRow<T> {
  checkRing(field);
  if (!ArrayBuffer.isView(dense)) checkList(field, dense as readonly T[]);
  const columns: number[] = [];
  const values: T[] = [];
  for (let j = 0; j < dense.length; j++) {
    if (field.isZero(dense[j])) continue;
    columns.push(j);
    values.push(dense[j]);
  }
  return sparseRow(columns, values);
}

/** The row as a list of `width` entries. */
export function toDense<T>(field: Field<T>, row: SparseRow<T>, width: number): T[] {
  checkRing(field);
  checkRow(row, width);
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
