import type { Field } from "@galoisjs/polys";
import { type SparseRow, sparseRow } from "@galoisjs/polys/linear";
import type { Form, FormBasis } from "./forms/form.js";
import type { FormSpace } from "./forms/homogeneous.js";
import type { OrbitBasis } from "./forms/orbit-basis.js";

/** A finite group acting on polynomials: all that the algorithms on its invariant ring need. */
export interface Action<T> {
  readonly field: Field<T>;
  readonly variables: number;
  readonly order: bigint;
  /** Whether the characteristic divides the order. */
  readonly isModular: boolean;
  readonly basis: FormBasis;
  /** The same basis, if the group permutes the variables. */
  readonly orbits: OrbitBasis | null;
  /** The dimensions of the invariants up to a degree; null for a modular matrix group. */
  readonly molien: ((degree: number) => readonly bigint[]) | null;
  /** The invariants of one degree, exactly. */
  space(degree: number): FormSpace<T>;
  /** Whether a form on `basis` is invariant. */
  fixes(form: Form<T>): boolean;
  /** The degree of the different, if it is known. It is asked for only in the modular case. */
  differentDegree(): number | null;
}

export function dimensionIn<T>(action: Action<T>, degree: number): number {
  return action.molien ? Number(action.molien(degree)[degree]) : action.space(degree).rows.length;
}

/** A basis of the invariants of a degree, the sparse ones first. */
export function invariantsIn<T>(action: Action<T>, degree: number): Form<T>[] {
  const forms = action.space(degree).rows.map((row) => ({ degree, row }));
  if (action.orbits) return forms;
  const support = ({ row }: Form<T>): number =>
    action.basis.monomials(degree, row.columns[0])[0].filter((e) => e > 0).length;
  return forms.sort((f, g) => f.row.values.length - g.row.values.length || support(f) - support(g));
}

/** Takes an invariant of this degree to its coordinates on some basis of the invariants. */
export function coordinatesIn<T>(
  action: Action<T>,
  degree: number,
): (form: Form<T>) => SparseRow<T> {
  if (action.orbits) return (form) => form.row;
  const places = new Int32Array(action.basis.width(degree)).fill(-1);
  for (const [i, key] of action
    .space(degree)
    .keys.toSorted((a, b) => a - b)
    .entries())
    places[key] = i;
  return ({ row }) => {
    const columns: number[] = [];
    const values = row.values.filter(
      (_, k) => places[row.columns[k]] >= 0 && columns.push(places[row.columns[k]]),
    );
    return sparseRow(columns, values);
  };
}

/** Keeps the longest start of a series so far, and doubles it when more is asked for. */
export function growingSeries(
  compute: (degree: number) => readonly bigint[],
): (degree: number) => readonly bigint[] {
  let known: readonly bigint[] = [];
  return (degree) => {
    if (known.length <= degree) known = compute(Math.max(degree, 2 * known.length, 16));
    return known;
  };
}
