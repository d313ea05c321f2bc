// Matrices over GF(p), p < 2^26, as lists of rows. Vectors are rows, and matrices act on the right.

import { checkInteger } from "../control/checks.js";
import { InputError } from "../errors.js";
import { checkSmallPrime, residue, residueOf } from "../modular/prime-arithmetic.js";
import { EchelonBasis } from "./echelon-basis.js";

export type MatrixModP = readonly (readonly number[])[];

/** As a list of rows. */
export function identityMatrix(size: number): number[][] {
  checkInteger(size, 0);
  return Array.from({ length: size }, (_, i) => {
    const row = new Array<number>(size).fill(0);
    row[i] = 1;
    return row;
  });
}

function checkMatrix(matrix: readonly unknown[]): void {
  const fits = (row: unknown): boolean =>
    Array.isArray(row) && row.length === (matrix[0] as []).length;
  if (!Array.isArray(matrix) || !matrix.every(fits))
    throw new InputError("a matrix is a list of rows of one length");
}

/** The columns of a matrix, as rows. */
export function transpose<T>(matrix: readonly (readonly T[])[]): T[][] {
  checkMatrix(matrix);
  return (matrix[0] ?? []).map((_, j) => matrix.map((row) => row[j]));
}

/** vector * matrix modulo p. */
export function vectorTimesMatrix(
  vector: ArrayLike<number>,
  matrix: MatrixModP,
  p: number,
): number[] {
  checkSmallPrime(p);
  checkMatrix(matrix);
  if (vector?.length !== matrix.length)
    throw new InputError("the vector needs an entry for each row");
  const width = matrix.length === 0 ? 0 : matrix[0].length;
  const sum = new Array<number>(width).fill(0);
  // A residue and this many products stay below 2^52 + p, within the range of `residue`.
  const exactTerms = Math.floor(2 ** 52 / (p * p));
  let terms = 0;
  for (let i = 0; i < matrix.length; i++) {
    if (vector[i] === 0) continue;
    const [entry, row] = [residueOf(vector[i], p) | 0, matrix[i]];
    for (let j = 0; j < width; j++) {
      const c = row[j];
      sum[j] += entry * (Number.isInteger(c) && c < p && c > -p ? c : residueOf(c, p));
    }
    if (++terms < exactTerms) continue;
    for (let j = 0; j < width; j++) sum[j] = residue(sum[j], p);
    terms = 0;
  }
  for (let j = 0; j < width; j++) sum[j] = residue(sum[j], p) | 0;
  return sum;
}

/** a * b modulo p. */
export function multiplyMatrices(a: MatrixModP, b: MatrixModP, p: number): number[][] {
  checkMatrix(a);
  return a.map((row) => vectorTimesMatrix(row, b, p));
}

/** A basis of the v with v * matrix = 0 modulo p: the linear relations between the rows. */
export function leftNullspace(matrix: MatrixModP, p: number): number[][] {
  const columns = transpose(matrix);
  return new EchelonBasis(matrix.length, p, columns).orthogonalComplement();
}

/** The inverse of a square matrix modulo p, or null if it is singular. */
export function inverseMatrix(matrix: MatrixModP, p: number): number[][] | null {
  checkMatrix(matrix);
  const basis = new EchelonBasis(matrix.length, p, matrix);
  const rows = identityMatrix(matrix.length).map((unit) => basis.combination(unit));
  return rows.every((row) => row !== null) ? rows : null;
}
