// Between the public polynomials and those on a monomial table. A table with one more variable than
// the ring holds homogenised polynomials.
import { InputError } from "../errors.js";
import { checkedSparse, type SparsePolynomial } from "../multivariate/arithmetic.js";
import type { MultivariateRing, Term } from "../multivariate/multivariate-ring.js";
import type { MonomialTable, TablePolynomial } from "./monomial-table.js";

/** An element of a free module, by its coordinates. */
export type PolynomialVector<T> = readonly SparsePolynomial<T>[];

export function checkPolynomials<T>(ring: MultivariateRing<T>, list: PolynomialVector<T>): void {
  if (!ring?.packing) throw new InputError("expected a ring that multivariateRing made");
  if (!Array.isArray(list)) throw new InputError("expected a list of polynomials");
  for (const f of list) checkedSparse(f);
}

/** The largest degree of a term, counting the shifts; 0 for the zero vector. */
export function vectorDegree<T>(
  ring: MultivariateRing<T>,
  vector: PolynomialVector<T>,
  shifts: readonly number[] = [],
): number {
  const degrees = vector.flatMap((f, j) =>
    ring.isZero(f) ? [] : ring.degree(f) + (shifts[j] ?? 0),
  );
  return degrees.length === 0 ? 0 : degrees.reduce((a, b) => Math.max(a, b));
}

/** A vector on the table; a polynomial is a vector of length 1 on a table with no shifts. */
export function toTable<T>(
  ring: MultivariateRing<T>,
  table: MonomialTable,
  vector: PolynomialVector<T>,
): TablePolynomial<T> {
  const { shifts } = table.shape;
  const isHomogenised = table.count > ring.variables.length;
  const degree = isHomogenised ? vectorDegree(ring, vector, shifts) : 0;
  const monomials = vector.flatMap((f, j) =>
    f.monomials.map((m) => {
      const exponents = ring.packing.unpack(m);
      if (isHomogenised) exponents.push(degree - (shifts?.[j] ?? 0) - ring.packing.degree(m));
      return table.intern(exponents, shifts ? j + 1 : 0);
    }),
  );
  return table.sorted(
    monomials,
    vector.flatMap((f) => f.coefficients),
  );
}

/** The inverse of `toTable`. */
export function fromTable<T>(
  ring: MultivariateRing<T>,
  table: MonomialTable,
  f: TablePolynomial<T>,
): SparsePolynomial<T>[] {
  const terms = (table.shape.shifts ?? [0]).map((): Term<T>[] => []);
  f.columns.forEach((m, k) => {
    const exponents = table.exponents(m).slice(0, ring.variables.length);
    terms[Math.max(0, table.component(m) - 1)].push({ coefficient: f.values[k], exponents });
  });
  return terms.map((list) => (list.length === 0 ? ring.zero : ring.fromTerms(list)));
}
