import { checkpoint, foldBalanced } from "@galoisjs/polys";
import { polyDivideMonic } from "@galoisjs/polys/univariate";
import type { Approximation } from "../fields/base-field.js";

// Polynomials over an approximation, as ascending lists of coefficients that are never trimmed.

/** Below this degree of a divisor, long division beats inverting a power series. */
const LONG_DIVISION = 12;
/** Sharing products among factors pays when they have this many roots each. */
const LEAST_SHARED = 6;

export function fromRoots<E>(approximation: Approximation<unknown, E>, roots: readonly E[]): E[] {
  const { ring } = approximation;
  if (roots.length === 0) return [ring.one];
  if (roots.length === 1) return [ring.neg(roots[0]), ring.one];
  if (roots.length > 8) checkpoint();
  const direct = approximation.withLinearFactors([ring.one], roots, "multiply");
  if (direct) return direct;
  const half = roots.length >> 1;
  return approximation.mulPolynomials(
    fromRoots(approximation, roots.slice(0, half)),
    fromRoots(approximation, roots.slice(half)),
  );
}

/**
 * The polynomial with these roots, and for each list of positions its factor u with those roots
 * and the cofactor v. With few lists, the roots that lie in the same ones are multiplied out once.
 */
export function factorPairs<E>(
  approximation: Approximation<unknown, E>,
  roots: readonly E[],
  lists: readonly (readonly number[])[],
): { whole: E[]; us: E[][]; vs: E[][] } {
  if (2 ** lists.length * LEAST_SHARED > roots.length) {
    const whole = fromRoots(approximation, roots);
    const parts = lists.map((list) => list.map((j) => roots[j]));
    const us = parts.map((part) => fromRoots(approximation, part));
    return { whole, us, vs: us.map((u, i) => withoutRoots(approximation, whole, u, parts[i])) };
  }
  const members = lists.map((list) => new Set(list));
  const masks = roots.map((_, j) =>
    members.reduce((mask, set, i) => mask | (Number(set.has(j)) << i), 0),
  );
  const pieces = Array.from({ length: 2 ** lists.length }, (_, mask) =>
    fromRoots(
      approximation,
      roots.filter((_, j) => masks[j] === mask),
    ),
  );
  const times = (a: E[], b: E[]): E[] => approximation.mulPolynomials(a, b);
  const product = (list: number, bit: number): E[] =>
    foldBalanced(
      pieces.filter((_, mask) => ((mask >> list) & 1) === bit),
      [approximation.ring.one],
      times,
    );
  const [vs, us] = [0, 1].map((bit) => lists.map((_, list) => product(list, bit)));
  return { whole: times(us[0], vs[0]), us, vs };
}

/** The quotient of `f` by the monic `g`, whose roots are known. */
function withoutRoots<E>(
  approximation: Approximation<unknown, E>,
  f: readonly E[],
  g: readonly E[],
  roots: readonly E[],
): E[] {
  return approximation.withLinearFactors(f, roots, "divide") ?? quotient(approximation, f, g);
}

/** The quotient of `f` by the monic `g`. */
export function quotient<E>(
  approximation: Approximation<unknown, E>,
  f: readonly E[],
  g: readonly E[],
): E[] {
  if (g.length <= LONG_DIVISION) return polyDivideMonic(approximation.ring, f, g).quotient;
  const length = f.length - g.length + 1;
  const [top, divisor] = [f.toReversed().slice(0, length), g.toReversed()];
  const inverse = inverseSeries(approximation, divisor, length);
  return approximation.mulPolynomials(top, inverse).slice(0, length).reverse();
}

/** For each base a, its first `count` powers: the quotient of T^count by T - a. */
export function powersOf<E>(
  approximation: Approximation<unknown, E>,
  bases: readonly E[],
  count: number,
): E[][] {
  const { ring } = approximation;
  const monomial = [...new Array<E>(count).fill(ring.zero), ring.one];
  return bases.map((a) =>
    withoutRoots(approximation, monomial, [ring.neg(a), ring.one], [a]).reverse(),
  );
}

/** Newton's method, for a series that starts with 1. */
function inverseSeries<E>(
  approximation: Approximation<unknown, E>,
  series: readonly E[],
  length: number,
): E[] {
  const { ring } = approximation;
  if (length === 1) return [ring.one];
  const half = inverseSeries(approximation, series, (length + 1) >> 1);
  checkpoint();
  const product = approximation.mulPolynomials(series.slice(0, length), half);
  const missing = length - half.length;
  const error = Array.from({ length: missing }, (_, i) => product[half.length + i] ?? ring.zero);
  const correction = approximation.mulPolynomials(error, half.slice(0, missing));
  return [...half, ...correction.slice(0, missing).map((c) => ring.neg(c))];
}
