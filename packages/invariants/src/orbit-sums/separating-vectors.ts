import {
  canonicalVector,
  canonicalVectors,
  isCanonical,
  vectorStabiliser,
} from "@galoisjs/orbit-enum";
import type { PermGroup } from "@galoisjs/perm-groups";

/** The exponents of a monomial whose orbit under a subgroup is shorter than under the group. */
export interface SeparatingVector {
  readonly exponents: readonly number[];
  /** The length of its orbit under the subgroup. */
  readonly length: bigint;
}

/** The points of a monomial's variables, each as often as its exponent says. */
export function monomialOf(exponents: readonly number[]): number[] {
  return exponents.flatMap((exponent, point) => new Array<number>(exponent).fill(point));
}

export function orbitLength(H: PermGroup, exponents: readonly number[]): bigint {
  return H.order() / vectorStabiliser(H, exponents).order();
}

/**
 * Separating vectors of one degree, the shortest orbit first. An orbit of G splits exactly when it
 * holds a vector that is canonical for H and not for G. The search stops when it has `wanted` of
 * those, or has looked at `budget` vectors.
 */
export function separatingVectors(
  G: PermGroup,
  H: PermGroup,
  degree: number,
  wanted: number,
  budget: number,
): SeparatingVector[] {
  const found = new Map<string, readonly number[]>();
  let [hits, seen] = [0, 0];
  for (const v of canonicalVectors(H, { sum: degree })) {
    if (!isCanonical(G, v)) {
      for (const w of [canonicalVector(G, v), v]) found.set(w.join(), w);
      hits++;
    }
    if (hits >= wanted || ++seen >= budget) break;
  }
  return [...found.values()]
    .map((exponents) => ({ exponents, length: orbitLength(H, exponents) }))
    .sort((a, b) => Number(a.length - b.length));
}
