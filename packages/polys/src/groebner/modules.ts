import { type ControlOptions, reportProgress, withControl } from "../control/checkpoint.js";
import { checkOptions, OPTION } from "../control/options.js";
import { InputError } from "../errors.js";
import type { SparsePolynomial } from "../multivariate/arithmetic.js";
import type { MultivariateRing } from "../multivariate/multivariate-ring.js";
import {
  checkPolynomials,
  fromTable,
  type PolynomialVector,
  toTable,
  vectorDegree,
} from "./conversion.js";
import { F4 } from "./f4.js";
import { MonomialTable } from "./monomial-table.js";

export interface ModuleOptions extends ControlOptions {
  /** The degrees of the generators of the free module that the vectors lie in; by default 0. */
  readonly shifts?: readonly number[];
}

/** The minimal graded free resolution F(0) <- F(1) <- … of F(0) modulo some vectors. */
export interface FreeResolution<T> {
  /** The degrees of the generators of each F(i). */
  readonly degrees: readonly (readonly number[])[];
  /** `maps[i]` holds the images in F(i) of the generators of F(i + 1). */
  readonly maps: readonly (readonly PolynomialVector<T>[])[];
}

function checkedShifts<T>(
  ring: MultivariateRing<T>,
  vectors: readonly PolynomialVector<T>[],
  options: ModuleOptions,
): readonly number[] {
  if (!Array.isArray(vectors)) throw new InputError("expected a list of vectors of polynomials");
  for (const vector of [[], ...vectors]) checkPolynomials(ring, vector);
  const shifts = options.shifts ?? new Array<number>(vectors[0]?.length ?? 0).fill(0);
  if (!shifts.every(Number.isSafeInteger)) throw new InputError("the shifts must be integers");
  if (vectors.some((vector) => vector.length !== shifts.length)) {
    throw new InputError(`each vector must have ${shifts.length} coordinates`);
  }
  return shifts;
}

function isGraded<T>(
  ring: MultivariateRing<T>,
  vector: PolynomialVector<T>,
  shifts: readonly number[],
): boolean {
  const degree = vectorDegree(ring, vector, shifts);
  return vector.every((f, j) =>
    f.monomials.every((m) => ring.packing.degree(m) + shifts[j] === degree),
  );
}

/** A minimal generating subset of homogeneous vectors, by ascending degree. */
function minimalVectors<T>(
  ring: MultivariateRing<T>,
  vectors: readonly PolynomialVector<T>[],
  shifts: readonly number[],
): PolynomialVector<T>[] {
  const table = new MonomialTable({ weights: ring.packing.weights, shifts });
  const given = new Map(vectors.map((vector) => [toTable(ring, table, vector), vector]));
  const top = vectors.reduce(
    (most, vector) => Math.max(most, vectorDegree(ring, vector, shifts)),
    -Infinity,
  );
  const engine = new F4(ring.field, table).include([...given.keys()]).complete(top);
  return engine.minimalGenerators.map((f) => given.get(f) ?? []);
}

/**
 * Each vector is tagged with a new unit vector. By Schreyer's theorem, the tags left over when
 * S-pairs reduce to zero in the other components generate the syzygies.
 */
function syzygiesOf<T>(
  ring: MultivariateRing<T>,
  vectors: readonly PolynomialVector<T>[],
  shifts: readonly number[],
): PolynomialVector<T>[] {
  const graded = vectors.every((vector) => isGraded(ring, vector, shifts));
  const degrees = vectors.map((vector) => vectorDegree(ring, vector, shifts));
  const table = new MonomialTable({
    weights: graded ? ring.packing.weights : [...ring.packing.weights, 1],
    shifts: [...shifts, ...degrees],
    split: shifts.length,
  });
  const tag = (i: number): SparsePolynomial<T>[] =>
    vectors.map((_, j) => (j === i ? ring.one : ring.zero));
  const tagged = vectors.map((vector, i) => toTable(ring, table, [...vector, ...tag(i)]));
  const { eliminated } = new F4(ring.field, table).include(tagged).complete();
  const found = eliminated.map((f) => fromTable(ring, table, f).slice(shifts.length));
  return graded ? minimalVectors(ring, found, degrees) : found;
}

/**
 * Generators of the relations s[0] * vectors[0] + s[1] * vectors[1] + … = 0; minimal ones, if the
 * vectors are homogeneous. For polynomials, pass vectors of length 1.
 */
export function syzygies<T>(
  ring: MultivariateRing<T>,
  vectors: readonly PolynomialVector<T>[],
  options: ModuleOptions = {},
): PolynomialVector<T>[] {
  checkOptions("syzygies", options, { shifts: OPTION.list });
  const shifts = checkedShifts(ring, vectors, options);
  return withControl(options, () => syzygiesOf(ring, vectors, shifts));
}

/** Resolves the quotient of a free module by homogeneous vectors. F(0) is that free module. */
export function freeResolution<T>(
  ring: MultivariateRing<T>,
  vectors: readonly PolynomialVector<T>[],
  options: ModuleOptions = {},
): FreeResolution<T> {
  checkOptions("freeResolution", options, { shifts: OPTION.list });
  const degrees = [checkedShifts(ring, vectors, options)];
  if (!vectors.every((vector) => isGraded(ring, vector, degrees[0]))) {
    throw new InputError("a free resolution needs vectors that are homogeneous for the shifts");
  }
  const maps: PolynomialVector<T>[][] = [];
  withControl(options, () => {
    for (let map = minimalVectors(ring, vectors, degrees[0]); map.length > 0; ) {
      const shifts = degrees[maps.length];
      maps.push(map);
      degrees.push(map.map((vector) => vectorDegree(ring, vector, shifts)));
      reportProgress(`free resolution: step ${maps.length} has rank ${map.length}`);
      map = syzygiesOf(ring, map, shifts);
    }
  });
  return { degrees, maps };
}
