import { checkpoint } from "@galoisjs/polys";
import { divisionBy, fromRoots, type List, linear } from "../arithmetic/polynomials.js";
import { ofCoefficients, ofInteger, plus, raised, type Size, times } from "../arithmetic/size.js";
import { demand } from "../claims.js";
import type { Approximation, Roots, Values } from "../roots.js";
import { areApart } from "./separation.js";

/** A relation between the roots and `count` other integral values. Frobenius must keep it. */
export interface Incidence {
  readonly values: Values;
  readonly count: number;
  /** For each root, the positions of the values that it meets. */
  readonly meets: readonly (readonly number[])[];
  /** A size to try before the true one. A yes rests only on the sizes of what was recognised. */
  readonly typical: Size | null;
}

/**
 * Checks that the Galois group permutes the values and keeps the relation.
 *
 * Let g have the values as its roots, and let g = u v, where u has those that meet the root a of
 * the factor f. The sum of u f / (x - a) over the roots a is a polynomial U with U(a) = f'(a) u, and
 * likewise V. If g, U and V are small and over R, then U(a) V(a) - f'(a)^2 g has traces that are
 * small, in R and zero in the approximation, so it is zero. By Hensel's lemma the roots of g lie
 * one beside each value, and U(a) picks out the right ones.
 */
export function checkIncidence(roots: Roots, incidence: Incidence): void {
  const { values, meets, typical } = incidence;
  const parts = roots.parts.filter((part) => part.some((i) => meets[i].length > 0));
  demand(
    parts.every((part) => part.every((i) => meets[i].length === meets[part[0]].length)),
    "a witness is not regular on the roots of a factor",
  );
  const holdsWithin = (size: Size): boolean => {
    const exact = parts.map((part) => errorSize(roots, incidence, part, size)).reduce(plus);
    for (const approximation of roots.refinements(exact)) {
      const list = values.at(approximation);
      if (!areApart(approximation, list, list, approximation.digits >> 1)) continue;
      const g = fromRoots(approximation.ring, list);
      return (
        g.every((c) => approximation.isSmall(c, ofCoefficients(size, list.length))) &&
        parts.every((part) => splits(roots, approximation, { part, meets, list, g, size }))
      );
    }
    demand(false, "the values of a witness are too close to tell apart");
  };
  demand(
    (typical && holdsWithin(typical)) || holdsWithin(values.size),
    "the Galois group does not keep the sets or the graph of a witness",
  );
}

/** Bounds the coefficient of x^l in the sum of c f / (x - a) over the n roots a of f. */
const interpolated = (roots: Roots, n: number, l: number, c: Size): Size =>
  times(ofInteger(BigInt(n) << BigInt(n - 1)), c, raised(roots.size, n - 1 - l));

/** Bounds the traces of the coefficients of U(a) V(a) - f'(a)^2 g times powers of a. */
function errorSize(
  roots: Roots,
  { count, meets }: Incidence,
  part: readonly number[],
  value: Size,
): Size {
  const { widen } = roots.completion;
  const n = part.length;
  const [u, v] = [meets[part[0]].length, count - meets[part[0]].length].map((degree) =>
    times(ofInteger(n), widen(interpolated(roots, n, 0, ofCoefficients(value, degree)))),
  );
  const slopeSquared = raised(times(ofInteger(2), roots.size), 2 * n - 2);
  const g = widen(ofCoefficients(value, count));
  const error = plus(times(ofInteger(count + 1), u, v), times(slopeSquared, g));
  return times(ofInteger(n), error, raised(roots.size, n - 1));
}

interface Factorisation {
  readonly part: readonly number[];
  readonly meets: Incidence["meets"];
  readonly list: List<unknown>;
  readonly g: List<unknown>;
  readonly size: Size;
}

/** Whether U and V are small and over R. Each cycle of Frobenius is summed from its first root. */
function splits(
  roots: Roots,
  approximation: Approximation,
  { part, meets, list, g, size }: Factorisation,
): boolean {
  const { ring } = approximation;
  const all = roots.at(approximation);
  const cycles = roots.cycles.filter(([first]) => part.includes(first));
  const f = fromRoots(
    ring,
    part.map((i) => all[i]),
  );
  const cofactors = cycles.map(([i]) => divisionBy(ring, linear(ring, all[i]))(f).quotient);
  const us = cycles.map(([i]) =>
    fromRoots(
      ring,
      meets[i].map((j) => list[j]),
    ),
  );
  const vs = us.map((u) => divisionBy(ring, u)(g).quotient);
  return part.every((_, l) => {
    const trace = approximation.trace(
      cofactors.map((cofactor) => cofactor[l]),
      cycles.map(({ length }) => length),
    );
    return [us, vs].every((factors) => {
      const degree = factors[0].length - 1;
      const bound = interpolated(roots, part.length, l, ofCoefficients(size, degree));
      checkpoint();
      // The leading coefficient is 1, which gives f'.
      return factors[0]
        .slice(0, degree)
        .every((_, k) =>
          approximation.isSmall(trace.at(factors.map((factor) => factor[k])), bound),
        );
    });
  });
}
