// The invariants of one degree of a matrix group: Kemper and Steel, section 1.
import { checkpoint, type Field, Random } from "@galoisjs/polys";
import {
  accumulator,
  combineRows,
  eliminationKernel,
  lastColumn,
  transposeRows,
} from "@galoisjs/polys/internal";
import { SparseEchelon, type SparseRow, toDense, toSparse } from "@galoisjs/polys/linear";
import { checkLimit, RING_LIMITS } from "../limits.js";
import { isMonomialMatrix, type Matrix, randomScalar } from "../matrices.js";
import { basisForm } from "./form.js";
import type { MonomialBasis } from "./monomial-basis.js";
import { Substitutions } from "./substitution.js";

/** A basis of a space of forms. Row i is 1 in column `keys[i]`, where the other rows are 0. */
export interface FormSpace<T> {
  readonly rows: readonly SparseRow<T>[];
  readonly keys: readonly number[];
}

/** A group of order prime to the characteristic, as the transversals of a chain, deepest first. */
export type Transversals<T> = readonly (readonly Matrix<T>[])[];

/** The images under a matrix of all monomials of a degree, each from one of the degree below. */
function symmetricPower<T>(
  field: Field<T>,
  basis: MonomialBasis,
  matrix: Matrix<T>,
  degree: number,
): SparseRow<T>[] {
  const linear = matrix.map((row) => ({ degree: 1, row: toSparse(field, row) }));
  const bySize = linear
    .map((_, i) => i)
    .sort((i, j) => linear[i].row.values.length - linear[j].row.values.length);
  let images = [basisForm(field, 0, 0).row];
  for (let d = 1; d <= degree; d++) {
    const times = linear.map((form) => basis.multiplier(field, form, d - 1));
    const lower = images;
    let entries = 0;
    images = basis.list(d).map((exponents) => {
      const i = bySize.find((j) => exponents[j] > 0) ?? 0;
      const image = times[i](lower[basis.indexOf(exponents.with(i, exponents[i] - 1))]);
      entries += image.values.length;
      checkLimit(entries, RING_LIMITS.entries, `or more matrix entries in degree ${degree}`);
      return image;
    });
  }
  return images;
}

/** The part of a space that a linear map fixes, given the images of its basis. */
function fixedPart<T>(
  field: Field<T>,
  space: FormSpace<T>,
  images: readonly SparseRow<T>[],
  width: number,
): FormSpace<T> {
  const sum = accumulator(field, width);
  const differences = images.map((image, i) => {
    sum.add(image, field.one);
    sum.add(space.rows[i], field.neg(field.one));
    return sum.drain([]);
  });
  const kernel = eliminationKernel(field, transposeRows(differences, width), images.length);
  return {
    rows: kernel.map((weights) => combineRows(sum, weights, space.rows)),
    keys: kernel.map((weights) => space.keys[lastColumn(weights)]),
  };
}

/** The forms in a space (by default, all forms) that some matrices fix, by linear algebra. */
export function fixedForms<T>(
  field: Field<T>,
  basis: MonomialBasis,
  matrices: readonly Matrix<T>[],
  degree: number,
  within?: FormSpace<T>,
): FormSpace<T> {
  const keys = basis.list(degree).map((_, i) => i);
  const width = keys.length;
  let space = within ?? { rows: keys.map((i) => basisForm(field, degree, i).row), keys };
  const substitutions = new Substitutions(field, basis, degree);
  const sum = accumulator(field, width);
  const isMonomial = (matrix: Matrix<T>): number => Number(isMonomialMatrix(field, matrix));
  for (const matrix of matrices.toSorted((a, b) => isMonomial(b) - isMonomial(a))) {
    if (space.rows.length === 0) break;
    let images: SparseRow<T>[];
    if (
      !isMonomial(matrix) &&
      space.rows.length * degree < 2 * width &&
      space.rows.length < width
    ) {
      const substitute = substitutions.of(matrix);
      images = space.rows.map((row) => toSparse(field, substitute(toDense(field, row, width))));
    } else {
      const power = symmetricPower(field, basis, matrix, degree);
      images = space.rows.map((row) => {
        checkpoint();
        return combineRows(sum, row, power);
      });
    }
    space = fixedPart(field, space, images, width);
  }
  return space;
}

/**
 * The invariants as the image of the Reynolds operator, whose rank is known. The sum over the group
 * is a product of sums over transversals. The basis is the reduced one, whatever was drawn.
 */
export function reynoldsForms<T>(
  field: Field<T>,
  basis: MonomialBasis,
  transversals: Transversals<T>,
  degree: number,
  dimension: number,
): FormSpace<T> {
  const list = basis.list(degree);
  const substitutions = new Substitutions(field, basis, degree);
  const levels = transversals.map((matrices) => matrices.map((matrix) => substitutions.of(matrix)));
  const echelon = new SparseEchelon(field, list.length);
  const rng = new Random(degree);
  while (echelon.rank < dimension) {
    let form = list.map(() => randomScalar(field, rng));
    for (const level of levels) {
      const total = form.slice();
      for (const substitute of level) {
        const image = substitute(form);
        for (let k = 0; k < total.length; k++) total[k] = field.add(total[k], image[k]);
      }
      form = total;
    }
    echelon.add(toSparse(field, form));
  }
  const rows = echelon.reducedRows();
  return { rows, keys: rows.map((row) => row.columns[0]) };
}
