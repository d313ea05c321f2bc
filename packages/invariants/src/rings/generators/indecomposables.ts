import { reportProgress } from "@galoisjs/polys";
import {
  accumulator,
  combineRows,
  lastColumn,
  rowRelations,
  seriesCoefficients,
  sparseKernel,
  transposeRows,
} from "@galoisjs/polys/internal";
import type { SparseRow } from "@galoisjs/polys/linear";
import { type Action, coordinatesIn, dimensionIn, invariantsIn } from "../action.js";
import { type Form, productsInDegree } from "../forms/form.js";
import type { OrbitBasis } from "../forms/orbit-basis.js";

/**
 * Coordinates on the orbit sums by descending greatest monomial. That of a product is the product of
 * those of its factors, so most columns begin some row, and their pivots cost no elimination.
 */
function inLexOrder<T>(orbits: OrbitBasis, degree: number): (form: Form<T>) => SparseRow<T> {
  const places = orbits.lexPlaces(degree);
  const entries = new Array<T | undefined>(places.length).fill(undefined);
  return ({ row }) => {
    const columns = new Int32Array(row.columns.length);
    for (let k = 0; k < columns.length; k++) {
      columns[k] = places[row.columns[k]];
      entries[columns[k]] = row.values[k];
    }
    columns.sort();
    return { columns, values: row.values.map((_, k) => entries[columns[k]] as T) };
  };
}

/**
 * Of invariants that generate the ring together with `given`, a least subset that still does, by
 * ascending degree and favouring the earlier ones: Kemper and Steel, section 4.4. The linear algebra
 * is exact.
 */
export function indecomposables<T>(
  action: Action<T>,
  candidates: readonly Form<T>[],
  given: readonly Form<T>[] = [],
): Form<T>[] {
  const { field } = action;
  const kept: Form<T>[] = [];
  for (const degree of new Set(candidates.map((f) => f.degree).sort((a, b) => a - b))) {
    const current = candidates.filter((f) => f.degree === degree);
    const known = [...given, ...kept];
    const dimension = dimensionIn(action, degree);
    // If the power products are no more than the dimension, they are a basis and all are needed.
    const denominatorDegrees = [...known, ...current].map((f) => f.degree);
    if (
      seriesCoefficients({ numerator: [1n], denominatorDegrees }, degree)[degree] ===
      BigInt(dimension)
    ) {
      kept.push(...current);
      continue;
    }
    reportProgress(`minimal generators: degree ${degree}`);
    const coordinates = action.orbits
      ? inLexOrder<T>(action.orbits, degree)
      : coordinatesIn(action, degree);
    // A product of two or more generators has a factor of at most half its degree.
    const products = known.flatMap((f) => {
      if (2 * f.degree > degree) return f.degree === degree ? coordinates(f) : [];
      const multiply = productsInDegree(field, action.basis);
      return invariantsIn(action, degree - f.degree).map((g) => coordinates(multiply(f, g)));
    });
    const functionals = sparseKernel(field, products, dimension);
    const byColumn = transposeRows(functionals, dimension);
    const sum = accumulator(field, functionals.length);
    const classes = current.map((f) => combineRows(sum, coordinates(f), byColumn));
    const dependent = new Set(rowRelations(field, classes, functionals.length).map(lastColumn));
    kept.push(...current.filter((_, i) => !dependent.has(i)));
  }
  return kept;
}

/**
 * Minimal generators of a non-modular ring, from those that are so over a residue field. An abelian
 * permutation group is diagonal over a larger field, with the same characters in every such
 * characteristic. Its minimal generators are then the same monomials, so it needs no check.
 */
export function provedMinimal<T>(action: Action<T>, generators: Form<T>[]): Form<T>[] {
  const isProved = action.field.characteristic > 0n || action.orbits?.group.isAbelian();
  return isProved ? generators : indecomposables(action, generators);
}
