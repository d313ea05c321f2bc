import { checkpoint } from "../control/checkpoint.js";
import { InputError } from "../errors.js";
import { integers } from "../integer-polynomials/integers.js";
import type { ZPoly } from "../integer-polynomials/multiply.js";
import { formatTerms, isFormattedSum } from "../text/format.js";
import { polyAdd, polySub } from "../univariate/polynomial-ring.js";

/** numerator(t) divided by the product of 1 - t^d, over each d in `denominatorDegrees`. */
export interface HilbertSeries {
  /** From the constant term up. */
  readonly numerator: readonly bigint[];
  readonly denominatorDegrees: readonly number[];
}

type Exponents = readonly number[];

const total = (e: Exponents): number => e.reduce((sum, x) => sum + x, 0);

function shifted(f: ZPoly, degree: number): ZPoly {
  return f.length === 0 ? f : new Array<bigint>(degree).fill(0n).concat(f);
}

/** f times the product of 1 - t^d over the given degrees. */
export function timesDenominator(f: ZPoly, degrees: readonly number[]): ZPoly {
  return degrees.reduce((g, d) => polySub(integers, g, shifted(g, d)), f);
}

/** The coefficients of a series from degree 0 to `degree`. */
export function seriesCoefficients(series: HilbertSeries, degree: number): bigint[] {
  const result = Array.from({ length: degree + 1 }, (_, d) => series.numerator[d] ?? 0n);
  for (const step of series.denominatorDegrees) {
    for (let d = step; d <= degree; d++) result[d] += result[d - step];
  }
  return result;
}

/** The series as a rational function of t, in text that PARI reads. */
export function formatHilbertSeries(series: HilbertSeries): string {
  const { numerator, denominatorDegrees } = series ?? {};
  if (!Array.isArray(numerator) || !Array.isArray(denominatorDegrees))
    throw new InputError("a series has the lists numerator and denominatorDegrees");
  const power = (d: number): string => (d === 0 ? "" : d === 1 ? "t" : `t^${d}`);
  const top = formatTerms(
    numerator.flatMap((c, d) => (c === 0n ? [] : [[`${c}`, power(d)] as const])),
  );
  const factors = [...new Set(denominatorDegrees)]
    .sort((a, b) => a - b)
    .map((d) => {
      const count = denominatorDegrees.filter((e) => e === d).length;
      return count === 1 ? `(1 - ${power(d)})` : `(1 - ${power(d)})^${count}`;
    });
  if (factors.length === 0) return top;
  const bottom = factors.length === 1 ? factors[0] : `(${factors.join("*")})`;
  return `${isFormattedSum(top) ? `(${top})` : top}/${bottom}`;
}

/** The monomials that no other one divides, each once. */
function minimalMonomials(monomials: readonly Exponents[]): Exponents[] {
  const minimal: Exponents[] = [];
  const byDegree = monomials
    .map((e) => ({ e, degree: total(e) }))
    .sort((a, b) => a.degree - b.degree);
  for (const { e } of byDegree) {
    if (!minimal.some((f) => f.every((x, i) => x <= e[i]))) minimal.push(e);
  }
  return minimal;
}

/**
 * The numerator of the Hilbert series of the quotient by a monomial ideal I, over the weights. It
 * splits at a power q of a frequent variable: N(I) = N(I + q) + t^deg(q) N(I : q).
 */
export function hilbertNumerator(
  monomials: readonly Exponents[],
  weights: readonly number[],
): ZPoly {
  const numeratorOf = (generators: readonly Exponents[]): ZPoly => {
    checkpoint();
    const uses = weights.map((_, i) => generators.reduce((n, e) => n + (e[i] > 0 ? 1 : 0), 0));
    const most = Math.max(0, ...uses);
    if (most <= 1) {
      return timesDenominator(
        [1n],
        generators.map((e) => total(e.map((x, i) => x * weights[i]))),
      );
    }
    const v = uses.indexOf(most);
    // The largest exponent of v may be a generator's own pure power, so it is never the pivot.
    const powers = generators.flatMap((e) => e[v] || []).sort((a, b) => a - b);
    const pivot = powers[(most - 1) >> 1];
    const sum = [
      ...generators.filter((e) => e[v] < pivot),
      weights.map((_, i) => (i === v ? pivot : 0)),
    ];
    const quotient = minimalMonomials(generators.map((e) => e.with(v, Math.max(0, e[v] - pivot))));
    return polyAdd(integers, numeratorOf(sum), shifted(numeratorOf(quotient), pivot * weights[v]));
  };
  return numeratorOf(minimalMonomials(monomials));
}

/** The Krull dimension of the quotient by a monomial ideal; -1 for the whole ring. */
export function dimensionOfMonomials(monomials: readonly Exponents[], count: number): number {
  const radical = monomials.map((e) => e.map((x) => Math.min(x, 1)));
  const numerator = [...hilbertNumerator(radical, new Array<number>(count).fill(1))];
  if (numerator.length === 0) return -1;
  // The dimension is the order of the pole at t = 1. Partial sums divide by 1 - t.
  for (let dimension = count; ; dimension--) {
    for (let d = 1; d < numerator.length; d++) numerator[d] += numerator[d - 1];
    if (numerator.pop() !== 0n) return dimension;
  }
}
