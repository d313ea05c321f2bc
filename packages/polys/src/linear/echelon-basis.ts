import { checkInteger } from "../control/checks.js";
import { InputError } from "../errors.js";
import { checkPrime, inverseModP, residue, residueOf } from "../modular/prime-arithmetic.js";

/** row += factor * other, modulo p, from column `start` on. */
function addMultiple(
  row: number[],
  factor: number,
  other: readonly number[],
  start: number,
  p: number,
): void {
  if (p === 2) for (let j = start; j < other.length; j++) row[j] ^= other[j];
  else for (let j = start; j < other.length; j++) row[j] = residue(row[j] + factor * other[j], p);
}

/**
 * A subspace of GF(p)^width, p < 2^26, that grows one vector at a time. Input entries may be any
 * safe integers. It serves the short vectors of group theory: at width 12 it is twice as fast as
 * `SparseEchelon`, which at width 200 and p = 3 is four times as fast as this.
 *
 * The rows are in semi-echelon form: row i has its first non-zero entry, a 1, in column
 * `pivots[i]`, and zeros in the pivot columns of the rows before it. A row never changes once added.
 */
export class EchelonBasis {
  readonly p: number;
  readonly width: number;
  readonly rows: number[][] = [];
  readonly pivots: number[] = [];
  /** The i-th accepted vector is the sum of `history[i][k] * rows[k]` over k <= i. */
  private readonly history: number[][] = [];

  constructor(width: number, p: number, vectors: Iterable<ArrayLike<number>> = []) {
    checkPrime(p);
    checkInteger(width, 0);
    if (typeof vectors?.[Symbol.iterator] !== "function")
      throw new InputError("expected a list of vectors");
    this.width = width;
    this.p = p;
    for (const vector of vectors) this.add(vector);
  }

  get dimension(): number {
    return this.rows.length;
  }

  /** Adds a vector to the span; says whether the dimension grew (the vector is then "accepted"). */
  add(vector: ArrayLike<number>): boolean {
    const multipliers: number[] = [];
    const row = this.eliminate(vector, multipliers);
    const pivot = row.findIndex((entry) => entry !== 0);
    if (pivot < 0) return false;
    multipliers.push(row[pivot]);
    if (row[pivot] !== 1) {
      const scale = inverseModP(row[pivot], this.p);
      for (let j = pivot; j < row.length; j++) row[j] = residue(row[j] * scale, this.p);
    }
    this.rows.push(row);
    this.pivots.push(pivot);
    this.history.push(multipliers);
    return true;
  }

  /** The one vector in the coset of `vector` that is zero in every pivot column. */
  reduce(vector: ArrayLike<number>): number[] {
    return this.eliminate(vector, []);
  }

  contains(vector: ArrayLike<number>): boolean {
    return this.reduce(vector).every((entry) => entry === 0);
  }

  /** The coordinates of a vector on `rows`, or null if it is outside the span. */
  coordinates(vector: ArrayLike<number>): number[] | null {
    const multipliers: number[] = [];
    return this.eliminate(vector, multipliers).every((entry) => entry === 0) ? multipliers : null;
  }

  /** The coordinates of a vector on the accepted vectors, in the order of their adding, or null. */
  combination(vector: ArrayLike<number>): number[] | null {
    const rest = this.coordinates(vector);
    if (rest === null) return null;
    const { p } = this;
    const result = rest.slice();
    for (let i = rest.length - 1; i >= 0; i--) {
      result[i] = rest[i] === 0 ? 0 : residue(rest[i] * inverseModP(this.history[i][i], p), p);
      if (result[i] !== 0) addMultiple(rest, p - result[i], this.history[i], 0, p);
    }
    return result;
  }

  /** The columns without a pivot: the unit vectors there are a basis of the quotient space. */
  freeColumns(): number[] {
    const taken = new Set(this.pivots);
    return Array.from({ length: this.width }, (_, j) => j).filter((j) => !taken.has(j));
  }

  /** The reduced row echelon form, which depends on the subspace alone. */
  reducedRows(): number[][] {
    const order = this.pivots.map((_, i) => i).sort((a, b) => this.pivots[a] - this.pivots[b]);
    const rows = order.map((i) => this.rows[i].slice());
    for (let i = rows.length - 1; i > 0; i--) {
      const pivot = this.pivots[order[i]];
      for (let k = 0; k < i; k++) {
        const entry = rows[k][pivot];
        if (entry !== 0) addMultiple(rows[k], this.p - entry, rows[i], pivot, this.p);
      }
    }
    return rows;
  }

  /** A basis of the vectors whose dot product with every row is zero. */
  orthogonalComplement(): number[][] {
    const rows = this.reducedRows();
    const pivots = [...this.pivots].sort((a, b) => a - b);
    return this.freeColumns().map((column) => {
      const vector = new Array<number>(this.width).fill(0);
      vector[column] = 1;
      rows.forEach((row, i) => {
        vector[pivots[i]] = row[column] === 0 ? 0 : this.p - row[column];
      });
      return vector;
    });
  }

  private eliminate(vector: ArrayLike<number>, multipliers: number[]): number[] {
    const { p, rows, pivots, width } = this;
    if (vector?.length !== width) throw new InputError(`expected a vector of length ${width}`);
    const row: number[] = [];
    for (let j = 0; j < width; j++) row.push(residueOf(vector[j], p) | 0);
    for (let i = 0; i < rows.length; i++) {
      const entry = row[pivots[i]];
      multipliers.push(entry);
      if (entry !== 0) addMultiple(row, p - entry, rows[i], pivots[i], p);
    }
    return row;
  }
}
