import { checkpoint } from "../control/checkpoint.js";
import { checkInteger, checkRing } from "../control/checks.js";
import type { Field } from "../rings/ring.js";
import { type Accumulator, accumulator, combineRows } from "./accumulators.js";
import { checkRow, monicRow, type SparseRow, sparseRow, transposeRows } from "./sparse-rows.js";

/** A subspace that grows one sparse row at a time: Gaussian elimination over any field. */
export class SparseEchelon<T> {
  /** The pivot columns, in the order of their adding. */
  readonly leads: number[] = [];
  private readonly pivots: (SparseRow<T> | undefined)[];
  private readonly sum: Accumulator<T>;

  constructor(
    private readonly field: Field<T>,
    readonly width: number,
  ) {
    checkRing(field, "inv");
    checkInteger(width, 0);
    this.pivots = new Array<SparseRow<T> | undefined>(width).fill(undefined);
    this.sum = accumulator(field, width);
  }

  get rank(): number {
    return this.leads.length;
  }

  /** Takes a non-zero row as it is, unless its first column has a pivot already. */
  insert(row: SparseRow<T>): boolean {
    checkRow(row, this.width);
    const lead = row.columns[0];
    if (lead === undefined || this.pivots[lead] !== undefined) return false;
    this.pivots[lead] = monicRow(this.field, row);
    this.leads.push(lead);
    return true;
  }

  /** The one vector in the coset of `row` that is zero in every pivot column. */
  reduce(row: SparseRow<T>): SparseRow<T> {
    checkRow(row, this.width);
    checkpoint();
    this.sum.add(row, this.field.one);
    return this.sum.drain(this.pivots);
  }

  /** Adds a row to the span; says whether the rank grew. */
  add(row: SparseRow<T>): boolean {
    if (this.rank === this.width) return false;
    const rest = this.reduce(row);
    return rest.values.length > 0 && this.insert(rest);
  }

  /** The rows with the given pivot columns, by ascending column, each zero at the other pivots. */
  reducedRows(leads: readonly number[] = this.leads): SparseRow<T>[] {
    const rows: SparseRow<T>[] = [];
    for (const lead of [...leads].sort((a, b) => b - a)) {
      const row = this.pivots[lead];
      if (row === undefined) continue;
      checkpoint();
      this.pivots[lead] = undefined;
      this.sum.add(row, this.field.one);
      const reduced = this.sum.drain(this.pivots);
      this.pivots[lead] = reduced;
      rows.push(reduced);
    }
    return rows.reverse();
  }

  /**
   * A basis of the vectors orthogonal to every row: for each column without a pivot, the one that
   * ends with a 1 in that column and is zero in the other such columns.
   */
  kernel(): SparseRow<T>[] {
    if (this.rank === this.width) return [];
    const { field } = this;
    const rows = this.reducedRows();
    return transposeRows(rows, this.width).flatMap(({ columns, values }, j) => {
      if (this.pivots[j] !== undefined) return [];
      const support = [...columns.map((i) => rows[i].columns[0]), j];
      return sparseRow(support, [...values.map((c) => field.neg(c)), field.one]);
    });
  }
}

/** After this many useless rows running, the rest are tested against the kernel found so far. */
const PATIENCE = 24;

/** The kernel of a matrix, in the form of `SparseEchelon.kernel`, by elimination in its field. */
export function eliminationKernel<T>(
  field: Field<T>,
  rows: readonly SparseRow<T>[],
  width: number,
): SparseRow<T>[] {
  const echelon = new SparseEchelon(field, width);
  // The shortest row with each first column is a pivot at no cost, and causes the least fill.
  const rest = rows
    .filter((row) => row.values.length > 0)
    .sort((a, b) => a.values.length - b.values.length)
    .filter((row) => !echelon.insert(row));
  let used = 0;
  for (let useless = 0; used < rest.length && useless < PATIENCE; used++) {
    useless = echelon.add(rest[used]) ? 0 : useless + 1;
  }
  const basis = echelon.kernel();
  if (used === rest.length || basis.length === 0) return basis;
  const byColumn = transposeRows(basis, width);
  const [narrow, wide] = [accumulator(field, basis.length), accumulator(field, width)];
  const remaining = rest.slice(used).map((row) => {
    checkpoint();
    return combineRows(narrow, row, byColumn);
  });
  const weights = eliminationKernel(field, remaining, basis.length);
  return weights.map((row) => combineRows(wide, row, basis));
}
