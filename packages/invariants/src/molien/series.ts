import { orbitCountsBySum } from "@galoisjs/orbit-enum";
import { checkGroup, type PermGroup } from "@galoisjs/perm-groups";
import {
  type ControlOptions,
  checkOptions,
  InputError,
  LimitError,
  withControl,
} from "@galoisjs/polys";

const MAX_DEGREE = 100_000;

export function checkGroupAndDegree(G: PermGroup, degree: number): void {
  checkGroup(G);
  if (!Number.isInteger(degree) || degree < 0) {
    throw new InputError(`the degree must be a whole number, 0 or more, not ${degree}`);
  }
  if (degree > MAX_DEGREE)
    throw new LimitError(`degree ${degree} is past the limit of ${MAX_DEGREE}`);
}

/**
 * The dimensions of the spaces of invariants of degree 0 to `degree`, in any characteristic. For a
 * permutation group, Molien's formula is Pólya's count of the orbits on vectors of exponents.
 */
export function molienSeries(G: PermGroup, degree: number, options: ControlOptions = {}): bigint[] {
  checkOptions("molienSeries", options);
  checkGroupAndDegree(G, degree);
  return withControl(options, () => orbitCountsBySum(G, degree));
}

/** A series times the product of 1 - t^d over the degrees, as far as t^last. */
export function numeratorOver(
  series: (degree: number) => readonly bigint[],
  degrees: readonly number[],
  last: number,
): bigint[] {
  const product = series(last).slice(0, last + 1);
  for (const step of degrees) for (let d = last; d >= step; d--) product[d] -= product[d - step];
  return product;
}

/**
 * The whole series, as its numerator over (1 - t)(1 - t^2)...(1 - t^n), ascending. In
 * characteristic 0 it counts by degree the secondary invariants over the symmetric polynomials.
 */
export function molienNumerator(G: PermGroup, options: ControlOptions = {}): bigint[] {
  checkOptions("molienNumerator", options, {}, arguments);
  checkGroupAndDegree(G, 0);
  const n = G.degree;
  const degrees = Array.from({ length: n }, (_, i) => i + 1);
  const series = numeratorOver((d) => molienSeries(G, d, options), degrees, (n * (n - 1)) / 2);
  return series.slice(0, series.findLastIndex((coefficient) => coefficient !== 0n) + 1);
}

/**
 * The least degree of an invariant of H that G moves. If H is maximal in G, this is the least
 * degree of a relative invariant (Wadas, section 4.3); if not, it is a lower bound for that.
 */
export function leastInvariantDegree(
  G: PermGroup,
  H: PermGroup,
  options: ControlOptions = {},
): number {
  checkOptions("leastInvariantDegree", options);
  checkGroupAndDegree(G, 0);
  checkGroupAndDegree(H, 0);
  if (!H.isSubgroupOf(G)) throw new InputError("the second group is not a subgroup of the first");
  if (H.order() === G.order()) throw new InputError("the subgroup is the whole group");
  // The orbit sum of x2 x3^2 ... xn^(n-1) separates them, so this ends by degree n(n-1)/2.
  for (let degree = 8; ; degree *= 4) {
    const bound = Math.min(degree, (G.degree * (G.degree - 1)) / 2);
    const [above, below] = [G, H].map((K) => molienSeries(K, bound, options));
    const least = below.findIndex((dimension, d) => dimension > above[d]);
    if (least >= 0) return least;
  }
}
