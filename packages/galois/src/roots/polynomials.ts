import { checkpoint, polyDivideMonic } from "@galoisjs/polys/internal";
import type { Approximation } from "../fields/base-field.js";

// Polynomials over an approximation, as ascending lists of coefficients that are never trimmed.

/** Below this degree of a divisor, long division beats inverting a power series. */
const LONG_DIVISION = 12;

export function fromRoots<E>(approximation: Approximation<unknown, E>, roots: readonly E[]): E[] {
  const { ring } = approximation;
  if (roots.length === 0) return [ring.one];
  if (roots.length === 1) return [ring.neg(roots[0]), ring.one];
  if (roots.length > 8) checkpoint();
  const direct = approximation.withLinearFactors?.([ring.one], roots, "multiply");
  if (direct) return direct;
  const half = roots.length >> 1;
  return approximation.mulPolynomials(
    fromRoots(approximation, roots.slice(0, half)),
    fromRoots(approximation, roots.slice(half)),
  );
}

/** The quotient of `f` by the monic `g`, whose roots are known. */
export function withoutRoots<E>(
  approximation: Approximation<unknown, E>,
  f: readonly E[],
  g: readonly E[],
  roots: readonly E[],
): E[] {
  return approximation.withLinearFactors?.(f, roots, "divide") ?? quotient(approximation, f, g);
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
