// Matrices over GF(p), p < 2^26, as lists of rows. Vectors are rows, and matrices act on the right.
import { checkSmallPrime, residue } from "../modular/prime-arithmetic.js";
import { EchelonBasis } from "./echelon-basis.js";

export type MatrixModP = readonly (readonly number[])[];

export function identityMatrix(size: number): number[][] {
  return Array.from({ length: size }, (_, i) => {
    const row = new Array<number>(size).fill(0);
    row[i] = 1;
    return row;
  });
}

export function transpose<T>(matrix: readonly (readonly T[])[]): T[][] {
  return (matrix[0] ?? []).map((_, j) => matrix.map((row) => row[j]));
}

/** vector * matrix, for entries of absolute value below p. */
export function vectorTimesMatrix(
  vector: ArrayLike<number>,
  matrix: MatrixModP,
  p: number,
): number[] {
  checkSmallPrime(p);
  const width = matrix.length === 0 ? 0 : matrix[0].length;
  const sum = new Array<number>(width).fill(0);
  // A residue and this many products stay below 2^52 + p, within the range of `residue`.
  const exactTerms = Math.floor(2 ** 52 / (p * p));
  let terms = 0;
  for (let i = 0; i < matrix.length; i++) {
    const entry = vector[i];
    if (entry === 0) continue;
    const row = matrix[i];
    for (let j = 0; j < width; j++) sum[j] += entry * row[j];
    if (++terms < exactTerms) continue;
    for (let j = 0; j < width; j++) sum[j] = residue(sum[j], p);
    terms = 0;
  }
  for (let j = 0; j < width; j++) sum[j] = residue(sum[j], p) | 0;
  return sum;
}

export function multiplyMatrices(a: MatrixModP, b: MatrixModP, p: number): number[][] {
  return a.map((row) => vectorTimesMatrix(row, b, p));
}

export function rankModP(matrix: MatrixModP, p: number): number {
  return new EchelonBasis(matrix[0]?.length ?? 0, p, matrix).dimension;
}

/** A basis of the v with v * matrix = 0: the linear relations between the rows. */
export function leftNullspace(matrix: MatrixModP, p: number): number[][] {
  return rightNullspace(transpose(matrix), matrix.length, p);
}

/** A basis of the v of length `unknowns` whose dot product with every equation is zero. */
function rightNullspace(equations: MatrixModP, unknowns: number, p: number): number[][] {
  return new EchelonBasis(unknowns, p, equations).orthogonalComplement();
}

/** The inverse of a square matrix, or null if it is singular. */
export function inverseMatrix(matrix: MatrixModP, p: number): number[][] | null {
  const basis = new EchelonBasis(matrix.length, p, matrix);
  const rows = identityMatrix(matrix.length).map((unit) => basis.combination(unit));
  return rows.every((row) => row !== null) ? rows : null;
}
