import { checkpoint } from "../control/checkpoint.js";
import { accumulator, combineRows } from "../linear/accumulators.js";
import { eliminationKernel } from "../linear/sparse-echelon.js";
import { mapRow, type SparseRow, transposeRows } from "../linear/sparse-rows.js";
import type { Field } from "../rings/ring.js";
import { liftRows } from "./lifting.js";

export function lastColumn<T>({ columns }: SparseRow<T>): number {
  return columns[columns.length - 1];
}

/**
 * The vectors orthogonal to every row, in the form of `SparseEchelon.kernel`. In characteristic 0
 * they are lifted from primes and checked; a kernel modulo p is no smaller, so none is missed.
 */
export function sparseKernel<T>(
  field: Field<T>,
  rows: readonly SparseRow<T>[],
  width: number,
): SparseRow<T>[] {
  return liftRows(
    field,
    (residues, reduce) => {
      const image = rows.map((row) => mapRow(residues, row, reduce));
      const basis = eliminationKernel(residues, image, width);
      return { shape: basis.map(lastColumn).join(), rows: basis };
    },
    (basis) => {
      if (basis.length === 0) return true;
      const byColumn = transposeRows(basis, width);
      const sum = accumulator(field, basis.length);
      return rows.every((row) => {
        checkpoint();
        return combineRows(sum, row, byColumn).values.length === 0;
      });
    },
  );
}

/** For each row that depends on the rows before it, the relation, which ends in a 1 at that row. */
export function rowRelations<T>(
  field: Field<T>,
  rows: readonly SparseRow<T>[],
  width: number,
): SparseRow<T>[] {
  return sparseKernel(field, transposeRows(rows, width), rows.length);
}
