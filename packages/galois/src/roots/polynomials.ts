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
  const half = roots.length >> 1;
  return approximation.mulPolynomials(
    fromRoots(approximation, roots.slice(0, half)),
    fromRoots(approximation, roots.slice(half)),
  );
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
