import type { Field, FiniteField, Poly, Random } from "@galoisjs/polys";
import { polyScale, polySub } from "@galoisjs/polys/univariate";

/** Matrices act on row vectors. Row i is the image of the variable x(i + 1). */
export type Matrix<T> = readonly (readonly T[])[];

/** The identity matrix, with `factor` in one place off the diagonal. */
export interface Shear<T> {
  readonly row: number;
  readonly column: number;
  readonly factor: T;
}

export function asFinite<T>(field: Field<T>): FiniteField<T> | null {
  return "kind" in field && field.kind === "finite" ? (field as FiniteField<T>) : null;
}

/** Uniform in a finite field; otherwise an integer from -size to size. */
export function randomScalar<T>(field: Field<T>, rng: Random, size = 1000): T {
  return asFinite(field)?.random(rng) ?? field.fromInteger(BigInt(rng.below(2 * size + 1) - size));
}

export function unitMatrix<T>(field: Field<T>, size: number): Matrix<T> {
  const zeros = new Array<T>(size).fill(field.zero);
  return zeros.map((_, i) => zeros.with(i, field.one));
}

export function rowTimesMatrix<T>(field: Field<T>, row: readonly T[], matrix: Matrix<T>): T[] {
  const sum = row.map(() => field.zero);
  row.forEach((c, i) => {
    if (field.isZero(c)) return;
    for (let j = 0; j < sum.length; j++) {
      if (!field.isZero(matrix[i][j])) sum[j] = field.add(sum[j], field.mul(c, matrix[i][j]));
    }
  });
  return sum;
}

export function mapMatrix<T, S>(matrix: Matrix<T>, map: (c: T) => S): Matrix<S> {
  return matrix.map((row) => row.map((c) => map(c)));
}

/** Whether each row has one non-zero entry, no two of them in the same column. */
export function isMonomialMatrix<T>(field: Field<T>, matrix: Matrix<T>): boolean {
  const places = matrix.map((row) => row.flatMap((c, j) => (field.isZero(c) ? [] : j)));
  return places.every((row) => row.length === 1) && new Set(places.flat()).size === matrix.length;
}

/** A matrix as the product of shears and `rest`, which is monomial unless the matrix is singular. */
export function shearsOf<T>(
  field: Field<T>,
  matrix: Matrix<T>,
): { shears: Shear<T>[]; rest: Matrix<T> } {
  const rest = [...matrix];
  const shears: Shear<T>[] = [];
  const unused = new Set(rest.keys());
  const weight = (i: number): number => rest[i].filter((c) => !field.isZero(c)).length;
  for (let j = 0; j < rest.length; j++) {
    const choices = [...unused].filter((i) => !field.isZero(rest[i][j]));
    if (choices.length === 0) break;
    const pivot = choices.reduce((best, i) => (weight(i) < weight(best) ? i : best));
    unused.delete(pivot);
    const scale = field.inv(rest[pivot][j]);
    for (let i = 0; i < rest.length; i++) {
      if (i === pivot || field.isZero(rest[i][j])) continue;
      const factor = field.mul(rest[i][j], scale);
      rest[i] = rest[i].map((c, k) => field.sub(c, field.mul(factor, rest[pivot][k])));
      shears.push({ row: i, column: pivot, factor });
    }
  }
  return { shears, rest };
}

/** det(z - matrix), by way of a Hessenberg form. */
export function characteristicPolynomial<T>(field: Field<T>, matrix: Matrix<T>): Poly<T> {
  const n = matrix.length;
  const h = matrix.map((row) => [...row]);
  for (let m = 1; m < n - 1; m++) {
    const pivot = h.findIndex((row, i) => i >= m && !field.isZero(row[m - 1]));
    if (pivot < 0) continue;
    [h[m], h[pivot]] = [h[pivot], h[m]];
    for (const row of h) [row[m], row[pivot]] = [row[pivot], row[m]];
    const scale = field.inv(h[m][m - 1]);
    for (let i = m + 1; i < n; i++) {
      if (field.isZero(h[i][m - 1])) continue;
      const factor = field.mul(h[i][m - 1], scale);
      for (let j = m - 1; j < n; j++) h[i][j] = field.sub(h[i][j], field.mul(factor, h[m][j]));
      for (const row of h) row[m] = field.add(row[m], field.mul(factor, row[i]));
    }
  }
  const minors: Poly<T>[] = [[field.one]];
  for (let m = 0; m < n; m++) {
    let minor: Poly<T> = [field.zero, ...minors[m]];
    let product = field.one;
    for (let i = m; i >= 0 && !field.isZero(product); i--) {
      minor = polySub(field, minor, polyScale(field, minors[i], field.mul(product, h[i][m])));
      if (i > 0) product = field.mul(product, h[i][i - 1]);
    }
    minors.push(minor);
  }
  return minors[n];
}
