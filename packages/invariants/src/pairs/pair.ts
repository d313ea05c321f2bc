import type { PermGroup } from "@galoisjs/perm-groups";
import type { Program } from "@galoisjs/polys";
import type { separatingVectors } from "../orbit-sums/separating-vectors.js";

export type Effort = "first" | "cheapest";

/** A group and a proper subgroup, with the means to solve smaller problems of the same kind. */
export interface Pair {
  readonly G: PermGroup;
  readonly H: PermGroup;
  /** Whether H is known to be maximal in G. */
  readonly maximal: boolean;
  /** 0, or the prime modulo which the invariant must still separate. */
  readonly characteristic: number;
  readonly effort: Effort;
  /** Only the cheapest effort lists vectors, so a bundle that never asks for it is spared the listing. */
  readonly listVectors?: typeof separatingVectors;
  /** The multiplications of the best invariant so far: a costly search may give up on beating it. */
  readonly bound: number;
  /** An invariant of H that G moves. */
  separate(G: PermGroup, H: PermGroup, maximal: boolean): Program;
  /** An invariant whose stabiliser in G is H. */
  relative(G: PermGroup, H: PermGroup): Program;
  /** For index 2 and characteristic not 2: an invariant of H whose sign the rest of G changes. */
  sign(G: PermGroup, H: PermGroup): Program;
}

/**
 * Yields polynomials that are H-invariant by a theorem, the most promising first, or nothing if
 * the construction does not apply. The strategy keeps the first that G is seen to move.
 */
export type Construction = (pair: Pair) => Iterable<Program>;

export interface Found {
  readonly program: Program;
  readonly construction: string;
}

/** Remembers what a function of a group returned, for as long as the group lives. */
export function perGroup<T>(compute: (G: PermGroup) => T): (G: PermGroup) => T {
  const memo = new WeakMap<PermGroup, T>();
  return (G) => {
    if (!memo.has(G)) memo.set(G, compute(G));
    return memo.get(G) as T;
  };
}

export function indexOf({ G, H }: Pick<Pair, "G" | "H">): bigint {
  return G.order() / H.order();
}
