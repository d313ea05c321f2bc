import { checkpoint } from "../control/checkpoint.js";
import { inverseModP, residue } from "../modular/prime-arithmetic.js";

/** How many products of residues may be added to a residue, for `residue` to take the sum. */
export function productBudget(p: number): number {
  return Math.min(2 ** 29, Math.floor((2 ** 53 - 2 * p) / ((p - 1) * (p - 1))));
}

/**
 * A subspace of GF(p)^width, p < 2^26, for long vectors with few zeros. Columns are exchanged so
 * that row k begins at column k, and reductions modulo p wait for as long as doubles stay exact.
 * A vector has one more entry, its tag, which follows the elimination and is never a pivot.
 */
export class DenseEchelon {
  private readonly rows: Float64Array[] = [];
  private readonly columns: Int32Array;
  private readonly work: Float64Array;
  private readonly budget: number;

  constructor(
    readonly width: number,
    private readonly p: number,
  ) {
    this.columns = new Int32Array(width).map((_, j) => j);
    this.work = new Float64Array(width + 1);
    this.budget = productBudget(p);
  }

  /** What was left of the last vector's tag. */
  get tag(): number {
    return this.work[this.width];
  }

  /** Adds a vector of residues to the span; says whether the rank grew. */
  add(vector: Float64Array, tag = 0): boolean {
    const { work, columns, rows, width, p } = this;
    checkpoint();
    for (let j = 0; j < width; j++) work[j] = vector[columns[j]];
    work[width] = tag;
    this.eliminate();
    const rank = rows.length;
    let pivot = rank;
    while (pivot < width && work[pivot] === 0) pivot++;
    if (pivot === width) return false;
    const row = work.slice();
    const scale = inverseModP(work[pivot], p);
    for (let j = rank; j <= width; j++) row[j] = residue(row[j] * scale, p);
    rows.push(row);
    if (pivot > rank) this.exchange(rank, pivot);
    return true;
  }

  private exchange(i: number, j: number): void {
    const { columns, rows } = this;
    const column = columns[i];
    columns[i] = columns[j];
    columns[j] = column;
    for (let k = 0; k < rows.length; k++) {
      const entry = rows[k][i];
      rows[k][i] = rows[k][j];
      rows[k][j] = entry;
    }
  }

  /** Leaves residues in the columns that have no pivot. */
  private eliminate(): void {
    const { work, rows, p, budget } = this;
    const rank = rows.length;
    for (let k = 0; k < rank; ) {
      const end = Math.min(rank, k + budget);
      for (; k + 4 <= end; k += 4) subtractFour(work, rows, k, p);
      for (; k < end; k++) {
        const row = rows[k];
        const factor = residue(-work[k], p);
        for (let j = k + 1; j < work.length; j++) work[j] += factor * row[j];
      }
      for (let j = k; j < work.length; j++) work[j] = residue(work[j], p);
    }
  }
}

/** Four steps of the elimination, in one pass over `work`. */
function subtractFour(work: Float64Array, rows: Float64Array[], k: number, p: number): void {
  const a = rows[k];
  const b = rows[k + 1];
  const c = rows[k + 2];
  const d = rows[k + 3];
  const s = residue(-work[k], p);
  const t = residue(-work[k + 1] - s * a[k + 1], p);
  const u = residue(-work[k + 2] - s * a[k + 2] - t * b[k + 2], p);
  const v = residue(-work[k + 3] - s * a[k + 3] - t * b[k + 3] - u * c[k + 3], p);
  for (let j = k + 4; j < work.length; j++) work[j] += s * a[j] + t * b[j] + u * c[j] + v * d[j];
}
