// Composition series of modules over GF(p): Holt and Rees, "Testing modules for irreducibility".
import { checkpoint, Random } from "@galoisjs/polys";
import { gcdModP } from "@galoisjs/polys/internal";
import {
  EchelonBasis,
  identityMatrix,
  leftNullspace,
  type MatrixModP,
  multiplyMatrices,
  transpose,
  vectorTimesMatrix,
} from "@galoisjs/polys/linear";
import { factorsModP } from "@galoisjs/polys/univariate";

/** An irreducible section: vectors that are a basis modulo the sections below, and the action on it. */
export interface Section {
  rows: MatrixModP;
  matrices: readonly MatrixModP[];
}

/** The sections of a composition series, from the top down. */
export function compositionSeries(matrices: readonly MatrixModP[], p: number): Section[] {
  const sections: Section[] = [];
  const rng = new Random();
  const trivial = matrices.map(() => [[1]]);
  const split = (rows: MatrixModP, action: readonly MatrixModP[]): void => {
    checkpoint();
    const commutator = rows.length === 1 ? null : commutatorSubmodule(action, p);
    const submodule = rows.length === 1 ? null : (commutator ?? properSubmodule(action, p, rng));
    if (!submodule) {
      sections.push({ rows, matrices: action });
      return;
    }
    const free = submodule.freeColumns();
    if (commutator) for (const i of free) sections.push({ rows: [rows[i]], matrices: trivial });
    else {
      const reduced = action.map((matrix) => free.map((i) => submodule.reduce(matrix[i])));
      split(
        free.map((i) => rows[i]),
        reduced.map((matrix) => matrix.map((row) => free.map((column) => row[column]))),
      );
    }
    if (submodule.dimension === 0) return;
    const images = action.map((matrix) => multiplyMatrices(submodule.rows, matrix, p));
    split(
      multiplyMatrices(submodule.rows, rows, p),
      images.map((matrix) => matrix.map((row) => submodule.coordinates(row) as number[])),
    );
  };
  split(identityMatrix(matrices[0].length), matrices);
  return sections;
}

/** [V, G], if it is not V: the quotient is trivial. This alone splits every module of a p-group. */
function commutatorSubmodule(matrices: readonly MatrixModP[], p: number): EchelonBasis | null {
  const dimension = matrices[0].length;
  const span = new EchelonBasis(dimension, p);
  for (const matrix of matrices) {
    for (let i = 0; i < dimension; i++) {
      const row = matrix[i].slice();
      row[i]--;
      if (span.add(row) && span.dimension === dimension) return null;
    }
  }
  return span;
}

function spin(vector: readonly number[], matrices: readonly MatrixModP[], p: number): EchelonBasis {
  const span = new EchelonBasis(vector.length, p, [vector]);
  for (let i = 0; i < span.dimension && span.dimension < span.width; i++) {
    for (const matrix of matrices) span.add(vectorTimesMatrix(span.rows[i], matrix, p));
  }
  return span;
}

/** A submodule other than 0 and the whole, or null when Norton's criterion proves there is none. */
function properSubmodule(
  matrices: readonly MatrixModP[],
  p: number,
  rng: Random,
): EchelonBasis | null {
  const dimension = matrices[0].length;
  // Over GF(2), a reducible module of dimension 2 has a trivial quotient, which was split off before.
  if (p === 2 && dimension === 2) return null;
  const pool = matrices.slice();
  const pick = (): MatrixModP => pool[rng.below(pool.length)];
  for (;;) {
    checkpoint();
    pool.push(multiplyMatrices(pick(), pick(), p));
    const weights = pool.map(() => rng.below(p));
    const element = matrices[0].map((_, i) =>
      vectorTimesMatrix(
        weights,
        pool.map((matrix) => matrix[i]),
        p,
      ),
    );
    const start = matrices[0].map(() => rng.below(p));
    if (start.every((entry) => entry === 0)) continue;
    const factor = irreducibleFactor(orderPolynomial(start, element, p), p);
    const singular = polynomialAt(factor, element, p);
    const kernel = leftNullspace(singular, p);
    const submodule = spin(kernel[rng.below(kernel.length)], matrices, p);
    if (submodule.dimension < dimension) return submodule;
    const dual = spin(leftNullspace(transpose(singular), p)[0], matrices.map(transpose), p);
    if (dual.dimension < dimension)
      return new EchelonBasis(dimension, p, dual.orthogonalComplement());
    if (kernel.length === factor.length - 1) return null;
  }
}

/** The monic polynomial f of least degree with vector * f(matrix) = 0, ascending. */
function orderPolynomial(vector: readonly number[], matrix: MatrixModP, p: number): number[] {
  const span = new EchelonBasis(vector.length, p);
  let image = vector;
  while (span.add(image)) image = vectorTimesMatrix(image, matrix, p);
  return [...(span.combination(image) as number[]).map((entry) => (p - entry) % p), 1];
}

/** A monic irreducible factor of a monic polynomial; one of least degree, if it is squarefree. */
function irreducibleFactor(f: readonly number[], p: number): readonly number[] {
  const factors = f.length === 2 ? [f] : factorsModP(f, p);
  if (factors) return factors[0];
  const derivative = f.slice(1).map((entry, i) => (entry * (i + 1)) % p);
  while (derivative.at(-1) === 0) derivative.pop();
  const divisor =
    derivative.length > 0 ? gcdModP(f, derivative, p) : f.filter((_, i) => i % p === 0);
  return irreducibleFactor(divisor as number[], p);
}

/** A monic polynomial at a matrix, by Horner's rule. */
function polynomialAt(f: readonly number[], matrix: MatrixModP, p: number): MatrixModP {
  let value = matrix.map((row) => row.slice());
  for (let k = f.length - 2; k >= 0; k--) {
    for (let i = 0; i < value.length; i++) value[i][i] = (value[i][i] + f[k]) % p;
    if (k > 0) value = multiplyMatrices(value, matrix, p);
  }
  return value;
}
