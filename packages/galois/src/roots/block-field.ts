import type { Field, Poly } from "@galoisjs/polys";
import { checkpoint } from "@galoisjs/polys";
import { polyCompose, polyEvaluate } from "@galoisjs/polys/univariate";
import type { Approximation, Place } from "../fields/base-field.js";
import {
  type Size,
  sizeOfCoefficients,
  sizeOfMultiple,
  sizeOfPower,
  sizeOfProduct,
} from "../fields/size.js";
import { frobeniusLeaders, type Incidence } from "./incidence.js";
import { fromRoots, quotient } from "./polynomials.js";
import { type SetValue, setIncidence } from "./relations.js";
import { NO_TRANSFORMATION } from "./transformation.js";

/** An element that must lie in R, as it is fixed by the Galois group. */
export function exactValue<K, E>(approximation: Approximation<K, E>, value: E, bound: Size): K {
  const exact = approximation.recognise(value, bound);
  if (exact === null)
    throw new Error("a value that the Galois group fixes is not in the base field");
  return exact;
}

/**
 * The subfield that belongs to a block system of the Galois group of an irreducible polynomial:
 * the minimal polynomial of a generator, and that generator as a polynomial in the user's root.
 */
export function blockField<K, E>(
  field: Field<K>,
  place: Place<K, E>,
  blocks: readonly (readonly number[])[],
): { minimal: Poly<K>; generator: Poly<K> } {
  const { minimal, incidence } = blockPolynomial(place, blocks);
  return {
    minimal,
    generator: polyCompose(field, interpolate(field, place, incidence), place.model),
  };
}

/** A generator of that subfield, by its value on each block, and its minimal polynomial. */
export function blockPolynomial<K, E>(
  place: Place<K, E>,
  blocks: readonly (readonly number[])[],
): { minimal: Poly<K>; incidence: Incidence } {
  const incidence = separatingValues(place, blocks);
  const bound = sizeOfCoefficients(incidence.valueSize, blocks.length);
  const approximation = place.approximate(bound);
  const minimal = fromRoots(approximation, incidence.values(approximation)).map((c) =>
    exactValue(approximation, c, bound),
  );
  return { minimal, incidence };
}

/** The sums over the blocks or, if those are tied, the first products of a + c that are not. */
function separatingValues(place: Place, blocks: readonly (readonly number[])[]): Incidence {
  for (let attempt = 0; ; attempt++) {
    checkpoint();
    const value: SetValue =
      attempt === 0
        ? { combine: "sum", transformation: NO_TRANSFORMATION }
        : { combine: "product", transformation: [attempt - 1, 1] };
    const incidence = setIncidence(place, blocks, place.parts(), value);
    const approximation = place.approximate(sizeOfPower(incidence.valueSize, blocks.length));
    const [first, ...others] = incidence.values(approximation);
    // The values are conjugate, so if any two are equal then the first is repeated.
    if (!others.some((other) => approximation.ring.equals(first, other))) return incidence;
  }
}

/** Lagrange's formula, over the common denominator D, the product of f' at all the roots. */
function interpolate<K, E>(field: Field<K>, place: Place<K, E>, incidence: Incidence): Poly<K> {
  const [{ roots, meets }] = incidence.orbits;
  const n = roots.length;
  const denominatorSize = sizeOfPower(sizeOfMultiple(2, place.rootSize), n * (n - 1));
  const bound = sizeOfMultiple(n, sizeOfProduct(denominatorSize, incidence.valueSize));
  const approximation = place.approximate(bound);
  const { ring } = approximation;
  const values = incidence.values(approximation);
  const points = roots.map((root) => approximation.roots[root]);
  const f = fromRoots(approximation, points);
  const cofactors = points.map((a) => quotient(approximation, f, [ring.neg(a), ring.one]));
  const slopes = cofactors.map((cofactor, i) => polyEvaluate(ring, cofactor, points[i]));
  const product = (factors: readonly E[]): E => factors.reduce((a, b) => ring.mul(a, b));

  const { leaders, lengths } = frobeniusLeaders(place, roots);
  const weights = leaders.map((i) => product(slopes.with(i, values[meets[i][0]])));
  const trace = approximation.traceForm(weights, lengths);
  const scale = field.inv(exactValue(approximation, product(slopes), denominatorSize));
  const coefficients = points.map((_, k) =>
    field.mul(
      exactValue(approximation, trace.at(leaders.map((i) => cofactors[i][k])), bound),
      scale,
    ),
  );
  return coefficients.slice(0, coefficients.findLastIndex((c) => !field.isZero(c)) + 1);
}
