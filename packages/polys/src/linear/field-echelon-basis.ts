import { checkpoint } from "../control/checkpoint.js";
import type { Field } from "../rings/ring.js";

/** As `EchelonBasis`, over any field. The rows are kept fully reduced, in the order of their adding. */
export class FieldEchelonBasis<T> {
  readonly rows: (readonly T[])[] = [];
  readonly pivots: number[] = [];
  private readonly field: Field<T>;
  private readonly width: number;

  constructor(field: Field<T>, width: number) {
    this.field = field;
    this.width = width;
  }

  get dimension(): number {
    return this.rows.length;
  }

  /** The one vector in the coset of `vector` that is zero in every pivot column. */
  reduce(vector: readonly T[]): readonly T[] {
    checkpoint();
    return this.rows.reduce((rest, row, i) => this.eliminate(rest, row, this.pivots[i]), vector);
  }

  /** Adds a vector to the span; says whether the dimension grew. */
  add(vector: readonly T[]): boolean {
    const { field, rows } = this;
    const rest = this.reduce(vector);
    const pivot = rest.findIndex((c) => !field.isZero(c));
    if (pivot < 0) return false;
    const scale = field.inv(rest[pivot]);
    const row = rest.map((c) => field.mul(c, scale));
    for (let i = 0; i < rows.length; i++) rows[i] = this.eliminate(rows[i], row, pivot);
    rows.push(row);
    this.pivots.push(pivot);
    return true;
  }

  /** A basis of the vectors whose dot product with every row is zero. */
  orthogonalComplement(): T[][] {
    const { field, rows, pivots } = this;
    const basis: T[][] = [];
    for (let column = 0; column < this.width; column++) {
      if (pivots.includes(column)) continue;
      const vector = new Array<T>(this.width).fill(field.zero).fill(field.one, column, column + 1);
      for (let i = 0; i < rows.length; i++) vector[pivots[i]] = field.neg(rows[i][column]);
      basis.push(vector);
    }
    return basis;
  }

  private eliminate(vector: readonly T[], row: readonly T[], pivot: number): readonly T[] {
    const { field } = this;
    if (field.isZero(vector[pivot])) return vector;
    return vector.map((c, j) =>
      field.isZero(row[j]) ? c : field.sub(c, field.mul(vector[pivot], row[j])),
    );
  }
}
