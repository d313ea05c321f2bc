import { checkpoint } from "@galoisjs/polys";
import type { Approximation, Place } from "../fields/base-field.js";
import { RationalPlace } from "../fields/rationals/place.js";
import {
  type Size,
  sizeOfCoefficients,
  sizeOfMultiple,
  sizeOfPower,
  sizeOfProduct,
  sizeOfSum,
} from "../fields/size.js";
import { factorPairs, powersOf } from "./polynomials.js";
import { areSeparated } from "./separation.js";

/**
 * A relation between roots and N other algebraic integers, the *values*. Frobenius must keep it.
 * Each orbit is the set of roots of a factor f over the base field, with, for each root, the same
 * number of values that meet it.
 */
export interface Incidence {
  readonly valueCount: number;
  readonly valueSize: Size;
  /** Smaller than `valueSize` and no bound, but seldom below the geometric mean of the values. */
  readonly typicalSize?: Size;
  values<E>(approximation: Approximation<unknown, E>): readonly E[];
  readonly orbits: readonly IncidenceOrbit[];
}

export interface IncidenceOrbit {
  readonly roots: readonly number[];
  readonly meets: readonly (readonly number[])[];
}

export type IncidenceVerdict = "invariant" | "not invariant" | "values too close";

/**
 * Decides whether the Galois group permutes the values and keeps the relation.
 *
 * Let g have the values as its roots, and let g = u v, where u has those that meet the root a. If
 * the group keeps the relation, g is over R, and u and v are over R[a] / f'(a): their coefficients
 * times the powers of a have small traces. Conversely, small traces define exact polynomials g, u
 * and v, and f'(a)^2 (g - u v) is over R[a], small, and zero in the approximation, so it is zero.
 * By Hensel's lemma the roots of g lie one beside each value, and u picks out the right ones.
 *
 * The precision grows with N alone, not with the number of conjugates of the relation.
 */
export function decideIncidence(place: Place, incidence: Incidence): IncidenceVerdict {
  // A yes rests on the sizes of what was recognised, and not on their being true bounds. So it is
  // as rigorous at the typical size, which takes fewer digits. A no needs the true bound.
  const { typicalSize } = incidence;
  if (
    typicalSize &&
    decideWithin(place, { ...incidence, valueSize: typicalSize }) === "invariant"
  ) {
    return "invariant";
  }
  return decideWithin(place, incidence);
}

function decideWithin(place: Place, incidence: Incidence): IncidenceVerdict {
  const { orbits } = incidence;
  if (orbits.length === 0) return "not invariant";
  const approximation = place.approximate(exactness(place, incidence));
  const values = incidence.values(approximation);
  if (!areSeparated(approximation, values)) return "values too close";
  const holds = orbits.every((orbit) =>
    splitsOverStemField(place, approximation, incidence, orbit, values),
  );
  return holds ? "invariant" : "not invariant";
}

/** The size up to which the approximation must be exact. */
export function exactness(
  place: Place,
  { valueCount, valueSize, orbits }: Omit<Incidence, "values">,
): Size {
  const { rootSize } = place;
  const g = place.widen(sizeOfCoefficients(valueSize, valueCount));
  return orbits.reduce((size, { roots: { length: n }, meets }) => {
    // f'(a) c is the sum over l of Tr(c a^l) times a coefficient of f / (x - a).
    const numerator = (degree: number): Size =>
      Array.from({ length: n }, (_, l) =>
        sizeOfProduct(
          place.widen(momentSize(place, n, sizeOfCoefficients(valueSize, degree), l)),
          { bits: n, degree: 0 },
          sizeOfPower(rootSize, n - 1 - l),
        ),
      ).reduce(sizeOfSum);
    const derivative = sizeOfPower(sizeOfMultiple(2, rootSize), n - 1);
    const uv = sizeOfProduct(numerator(meets[0].length), numerator(valueCount - meets[0].length));
    const error = sizeOfSum(
      sizeOfMultiple(valueCount + 1, uv),
      sizeOfProduct(derivative, derivative, g),
    );
    // Over Q, an algebraic integer whose conjugates are all small and all near zero is zero.
    // Elsewhere that is shown of its traces.
    const isOverQ = place instanceof RationalPlace;
    return sizeOfSum(size, isOverQ ? error : momentSize(place, n, error, n - 1));
  }, g);
}

/** Bounds Tr(c a^l), for a root a of degree n. */
function momentSize(place: Place, n: number, c: Size, l: number): Size {
  return sizeOfMultiple(n, sizeOfProduct(c, sizeOfPower(place.rootSize, l)));
}

function splitsOverStemField<E>(
  place: Place,
  approximation: Approximation<unknown, E>,
  { valueSize }: Incidence,
  { roots, meets }: IncidenceOrbit,
  values: readonly E[],
): boolean {
  const { leaders, lengths } = frobeniusLeaders(place, roots);
  const { whole, us, vs } = factorPairs(
    approximation,
    values,
    leaders.map((i) => meets[i]),
  );
  const wholeBound = sizeOfCoefficients(valueSize, values.length);
  if (whole.some((c) => approximation.recognise(c, wholeBound) === null)) return false;
  const factors = [us, vs].map((byLeader) => ({
    bound: sizeOfCoefficients(valueSize, byLeader[0].length - 1),
    coefficients: byLeader[0].slice(0, -1).map((_, k) => byLeader.map((factor) => factor[k])),
  }));
  const bases = leaders.map((i) => approximation.roots[roots[i]]);
  const powers = powersOf(approximation, bases, roots.length);
  for (let l = 0; l < roots.length; l++) {
    checkpoint();
    const trace = approximation.traceForm(
      powers.map((list) => list[l]),
      lengths,
    );
    for (const { bound, coefficients } of factors) {
      const size = momentSize(place, roots.length, bound, l);
      if (coefficients.some((c) => approximation.recognise(trace.at(c), size) === null))
        return false;
    }
  }
  return true;
}

/** One position in `roots` for each cycle of Frobenius, with the length of the cycle. */
export function frobeniusLeaders(
  place: Place,
  roots: readonly number[],
): { leaders: number[]; lengths: number[] } {
  const seen = new Set<number>();
  const leaders: number[] = [];
  const lengths: number[] = [];
  roots.forEach((root, i) => {
    const before = seen.size;
    for (let r = root; !seen.has(r); r = place.frobenius[r]) seen.add(r);
    if (seen.size === before) return;
    leaders.push(i);
    lengths.push(seen.size - before);
  });
  return { leaders, lengths };
}
