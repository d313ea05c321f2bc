// Factoring in K[t][x] by lifting to power series, and recombining by linear algebra on f g'/g
// (Belabas, van Hoeij, Klüners and Steel, "Factoring polynomials over global fields").
import {
  type Bivariate,
  bivariateExactDivide,
  bivariatePrimitivePart,
  degreeInT,
} from "../../bivariate/arithmetic.js";
import { isFiniteField, type Place, places } from "../../bivariate/places.js";
import { checkpoint } from "../../control/checkpoint.js";
import { cofactorInverse, divideReduced, liftFactor, type Valuation } from "../../factor/hensel.js";
import { subsetSums } from "../../factor/over-z.js";
import { ringPower, ringProduct } from "../../rings/power.js";
import type { Field } from "../../rings/ring.js";
import { polyGcd, polyMonic } from "../../univariate/euclid.js";
import {
  type Poly,
  polyCompose,
  polyDerivative,
  polyMul,
  polynomialRing,
  polyTrim,
} from "../../univariate/polynomial-ring.js";
import { powerSeriesRing, seriesTruncate } from "../../univariate/power-series.js";

/** Gives the monic irreducible factors of a monic squarefree polynomial over a residue field. */
export type ResidueFactoriser = <R>(field: Field<R>, f: Poly<R>) => Poly<R>[];

const PLACES_TRIED = 4;

function valuationAtZero<T>(field: Field<T>): Valuation<Poly<T>> {
  return {
    ring: polynomialRing(field),
    power: (k) => ({
      reduce: (a) => seriesTruncate(field, a, k),
      divide: (a) => a.slice(k),
      multiply: (a) => (a.length === 0 ? a : [...new Array<T>(k).fill(field.zero), ...a]),
    }),
  };
}

/**
 * For a true factor g, f g'/g has no higher degree in t than f. Groups the lifted factors that no
 * solution of those linear conditions tells apart: no true factor splits such a class.
 */
function recombine<T>(
  field: Field<T>,
  f: Bivariate<T>,
  lifted: readonly Bivariate<T>[],
  precision: number,
): Bivariate<T>[][] {
  const series = powerSeriesRing(field, precision);
  const { ring, power } = valuationAtZero(field);
  const derivatives = lifted.map((g) =>
    polyMul(
      series,
      divideReduced(ring, f, g, power(precision).reduce).quotient,
      polyDerivative(series, g),
    ),
  );
  // Each condition that they do not all meet costs the solutions one of their number. `SparseEchelon`
  // would do as well, but is 5 kB that a bundle which only factors does not otherwise need.
  let solutions = lifted.map((_, k) => lifted.map((_, i) => (i === k ? field.one : field.zero)));
  for (let j = degreeInT(f) + 1; j < precision; j++) {
    for (let i = 0; i < f.length - 1 && solutions.length > 1; i++) {
      checkpoint();
      const values = solutions.map((v) =>
        v.reduce(
          (sum, c, k) => field.add(sum, field.mul(c, derivatives[k][i]?.[j] ?? field.zero)),
          field.zero,
        ),
      );
      const pivot = values.findIndex((value) => !field.isZero(value));
      if (pivot < 0) continue;
      const scale = field.inv(values[pivot]);
      const lost = solutions[pivot].map((c) => field.mul(c, scale));
      solutions = solutions
        .map((v, s) => v.map((c, k) => field.sub(c, field.mul(values[s], lost[k]))))
        .filter((_, s) => s !== pivot);
    }
  }
  const classes = new Map<number, Bivariate<T>[]>();
  lifted.forEach((g, i) => {
    const first = lifted.findIndex((_, k) => solutions.every((v) => field.equals(v[i], v[k])));
    classes.set(first, [...(classes.get(first) ?? []), g]);
  });
  return [...classes.values()];
}

/** The irreducible factors of f, given those of f at t = 0, where it keeps its degree and is squarefree. */
function factorAtZero<T>(
  field: Field<T>,
  f: Bivariate<T>,
  local: readonly Poly<T>[],
): Bivariate<T>[] {
  const asSeries = (g: Poly<T>): Bivariate<T> => g.map((c) => polyTrim(field, [c]));
  const image = f.map((c) => c[0] ?? field.zero);
  const inverses = local.map((g) => asSeries(cofactorInverse(field, image, g)));
  const candidates = polynomialRing(powerSeriesRing(field, degreeInT(f) + 1));
  for (let precision = degreeInT(f) + 4; ; precision *= 2) {
    const lifted = local.map((g, i) =>
      liftFactor(valuationAtZero(field), f, asSeries(g), inverses[i], precision),
    );
    const found: Bivariate<T>[] = [];
    let rest: Bivariate<T> | null = f;
    for (const members of recombine(field, f, lifted, precision).slice(1)) {
      const factor = bivariatePrimitivePart(
        field,
        ringProduct(candidates, [[f[f.length - 1]], ...members]),
      );
      rest = bivariateExactDivide(field, rest, factor);
      if (rest === null) break;
      found.push(factor);
    }
    if (rest !== null) return [...found, rest];
  }
}

/** Factors over the residue field of a place, and multiplies conjugate factors together. */
function factorAtPlace<T, R>(
  field: Field<T>,
  f: Bivariate<T>,
  place: Place<T, R>,
  local: readonly Poly<R>[],
): Bivariate<T>[] {
  const { field: residues, reduce, lift } = place;
  const point = reduce([field.zero, field.one]);
  const shift = (g: Bivariate<R>, by: R): Bivariate<R> =>
    g.map((c) => polyCompose(residues, c, [by, residues.one]));
  const extended = f.map((c) => c.map((constant) => reduce(polyTrim(field, [constant]))));
  let pending = factorAtZero(residues, shift(extended, point), local).map((g) =>
    bivariatePrimitivePart(residues, shift(g, residues.neg(point))),
  );
  const ring = polynomialRing(polynomialRing(residues));
  const conjugate = (g: Bivariate<R>): Bivariate<R> =>
    isFiniteField(field) ? g.map((c) => c.map((a) => ringPower(residues, a, field.order))) : g;
  const factors: Bivariate<T>[] = [];
  while (pending.length > 0) {
    const orbit = [pending[0]];
    for (let g = conjugate(orbit[0]); !ring.equals(g, orbit[0]); g = conjugate(g)) orbit.push(g);
    pending = pending.filter((g) => !orbit.some((h) => ring.equals(g, h)));
    factors.push(ringProduct(ring, orbit).map((c) => c.map((a) => lift(a)[0] ?? field.zero)));
  }
  return factors;
}

/** The irreducible factors of a primitive f in K[t][x] that is separable in x. */
export function factorBivariateBySeries<T>(
  field: Field<T>,
  f: Bivariate<T>,
  factorise: ResidueFactoriser,
): Bivariate<T>[] {
  const n = f.length - 1;
  const images: { place: Place<T>; local: Poly<unknown>[] }[] = [];
  let isPossible = new Array<boolean>(n + 1).fill(true);
  for (const source = places(field); images.length < PLACES_TRIED; ) {
    checkpoint();
    const place = source.next().value;
    const image = f.map(place.reduce);
    if (place.field.isZero(image[n])) continue;
    if (polyGcd(place.field, image, polyDerivative(place.field, image)).length > 1) continue;
    const local = factorise(place.field, polyMonic(place.field, image));
    const degrees = local.map((g) => g.length - 1);
    isPossible = subsetSums(degrees, n).map((isSum, k) => isSum && isPossible[k]);
    if (isPossible.indexOf(true, 1) === n) return [f];
    images.push({ place, local });
  }
  const [{ place, local }] = images.sort(
    (a, b) => a.place.modulus.length - b.place.modulus.length || a.local.length - b.local.length,
  );
  return factorAtPlace(field, f, place, local);
}
