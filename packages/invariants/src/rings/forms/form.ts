import type { Field, Term } from "@galoisjs/polys";
import type { SparseRow } from "@galoisjs/polys/linear";

/** A homogeneous polynomial, by its coefficients on the `FormBasis` of its degree. */
export interface Form<T> {
  readonly degree: number;
  readonly row: SparseRow<T>;
}

export type RowMap<T> = (row: SparseRow<T>) => SparseRow<T>;

/** A basis in each degree: the monomials, or the orbit sums of a permutation group. */
export interface FormBasis {
  width(degree: number): number;
  /** The exponents of the monomials in one basis element. */
  monomials(degree: number, index: number): readonly (readonly number[])[];
  /** The basis element that holds a monomial. */
  indexOf(exponents: readonly number[]): number;
  /** Multiplication by a form, of the forms of one degree. */
  multiplier<T>(field: Field<T>, factor: Form<T>, degree: number): RowMap<T>;
}

export function degreeOf(exponents: readonly number[]): number {
  return exponents.reduce((sum, e) => sum + e, 0);
}

export function basisForm<T>(field: Field<T>, degree: number, index: number): Form<T> {
  return { degree, row: { columns: Int32Array.of(index), values: [field.one] } };
}

export function termsOf<T>(basis: FormBasis, { degree, row }: Form<T>): Term<T>[] {
  return row.values.flatMap((coefficient, k) =>
    basis.monomials(degree, row.columns[k]).map((exponents) => ({ coefficient, exponents })),
  );
}

/** Multiplies forms of one total degree, and keeps the matrix of each left factor. */
export function productsInDegree<T>(
  field: Field<T>,
  basis: FormBasis,
): (left: Form<T>, right: Form<T>) => Form<T> {
  const maps = new Map<Form<T>, RowMap<T>>();
  return (left, right) => {
    const map = maps.get(left) ?? basis.multiplier(field, left, right.degree);
    maps.set(left, map);
    return { degree: left.degree + right.degree, row: map(right.row) };
  };
}
