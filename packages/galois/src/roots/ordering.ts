import type { Perm } from "@galoisjs/perm-groups";

/** Which root each point of a group stands for: point i is root `ordering[i]`. */
export type Ordering = readonly number[];

/** A permutation of the roots, as it acts on the points of an ordering that it keeps. */
export function restrict(perm: Perm, ordering: Ordering): Perm {
  const pointOf = new Array<number>(perm.length).fill(0);
  for (let i = 0; i < ordering.length; i++) pointOf[ordering[i]] = i;
  return ordering.map((root) => pointOf[perm[root]]);
}

/** A permutation of the points of an ordering, as it acts on all `degree` roots. */
export function extend(perm: Perm, ordering: Ordering, degree: number): Perm {
  const result = Array.from({ length: degree }, (_, root) => root);
  for (let i = 0; i < ordering.length; i++) result[ordering[i]] = ordering[perm[i]];
  return result;
}

/** The ordering under which a subgroup H stands for its conjugate by `coset`. */
export function reorder<T>(coset: Perm, ordering: readonly T[]): T[] {
  return coset.map((point) => ordering[point]);
}
