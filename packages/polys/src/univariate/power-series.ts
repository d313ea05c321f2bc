import type { Ring } from "../rings/ring.js";
import {
  mulNested,
  type Poly,
  polyMul,
  polynomialRing,
  polySub,
  polyTrim,
} from "./polynomial-ring.js";

/** f modulo t^precision. */
export function seriesTruncate<T>(ring: Ring<T>, f: Poly<T>, precision: number): Poly<T> {
  return f.length <= precision ? f : polyTrim(ring, f.slice(0, precision));
}

/** R[t]/(t^precision). */
export function powerSeriesRing<T>(ring: Ring<T>, precision: number): Ring<Poly<T>> {
  const cut = (f: Poly<T>): Poly<T> => seriesTruncate(ring, f, precision);
  return {
    ...polynomialRing(ring),
    mul: (f, g) => cut(polyMul(ring, cut(f), cut(g))),
    mulPolynomials: ring.mulPolynomials && ((f, g) => mulNested(ring, f, g).map(cut)),
  };
}

/** 1/f modulo t^precision, by Newton's method, for an f whose constant term is a unit. */
export function seriesInverse<T>(
  ring: Ring<T> & { inv(unit: T): T },
  f: Poly<T>,
  precision: number,
): Poly<T> {
  if (precision === 1) return [ring.inv(f[0] ?? ring.zero)];
  const inverse = seriesInverse(ring, f, Math.ceil(precision / 2));
  const series = powerSeriesRing(ring, precision);
  return series.mul(inverse, polySub(ring, series.fromInteger(2n), series.mul(f, inverse)));
}
