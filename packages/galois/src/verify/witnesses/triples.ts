import {
  colouringStabiliser,
  derivedSeries,
  identity,
  type PermGroup,
} from "@galoisjs/perm-groups";
import { checkpoint } from "@galoisjs/polys";
import { type List, powers } from "../arithmetic/polynomials.js";
import { ONE, ofInteger, raised, type Size, times } from "../arithmetic/size.js";
import { asInteger, demand } from "../claims.js";
import { rationalField } from "../fields/rationals.js";
import { readPoints } from "../read.js";
import type { Roots } from "../roots.js";
import type { WitnessCheck } from "./witness.js";

const MOST_DEGREE = 128;

type Signs = (a: number, b: number, c: number) => number;

/**
 * The perfect core of the subgroup has two orbits on the ordered triples of distinct points, which
 * get the signs 1 and -1. The Galois group keeps these signs, up to one for all if the subgroup does.
 */
export const checkTriples: WitnessCheck = ({ roots, above, subgroup }, witness) => {
  const n = roots.degree;
  demand(
    roots.base === rationalField && n <= MOST_DEGREE && subgroup.isTransitive(),
    `signs on triples are for an irreducible polynomial over Q, to degree ${MOST_DEGREE}`,
  );
  const triple = readPoints(witness.take("triple"), n, "a triple");
  demand(triple.length === 3, "a triple has three points");
  const sign = signsOf(derivedSeries(subgroup).at(-1) as PermGroup, triple);
  const [a, b, c] = triple;
  const atFirst = identity(n).map((j) => identity(n).map((k) => 1 + sign(a, j, k)));
  demand(
    colouringStabiliser(above.stabiliser(a), atFirst).isSubgroupOf(subgroup),
    "the signs on triples do not single out their group",
  );
  const negates = subgroup.generators.some((g) => sign(g[a], g[b], g[c]) < 0);
  const twist = negates
    ? witness.list("twist").map((e) => asInteger(e, "an exponent", 0, n - 1))
    : null;
  demand(!twist || twist.length === 3, "a twist has three exponents");
  demand(
    hasIntegralMoments(roots, sign, twist),
    "the Galois group does not keep the signs on triples",
  );
};

function signsOf({ degree: n, generators }: PermGroup, triple: readonly number[]): Signs {
  const signs = new Int8Array(n ** 3);
  const at = ([a, b, c]: readonly number[]): number => (a * n + b) * n + c;
  const mark = (start: readonly number[], sign: number): void => {
    const orbit = [start];
    signs[at(start)] = sign;
    for (const points of orbit) {
      for (const image of generators.map((g) => points.map((point) => g[point]))) {
        if (signs[at(image)] === 0) orbit.push(image);
        signs[at(image)] = sign;
      }
    }
    demand(2 * orbit.length === n * (n - 1) * (n - 2), "a group does not halve the triples");
  };
  mark(triple, 1);
  const [a, b] = triple;
  const other = identity(n).find((c) => c !== a && c !== b && signs[at([a, b, c])] === 0);
  demand(other !== undefined, "a group does not halve the triples");
  mark([a, b, other], -1);
  return (...points) => signs[at(points)];
}

/**
 * A moment is the sum of s(a, b, c) a^i b^j c^k, and δ is the one with the exponents of the twist,
 * or 1. If δ times each moment is a small integer, those interpolate to a polynomial w over Z that is
 * near δ s f'(a) f'(b) f'(c) at the roots. Then w^2 - (δ f'(a) f'(b) f'(c))^2 is an algebraic integer
 * whose conjugates are all small and all zero in the approximation, so it is zero.
 */
function hasIntegralMoments(roots: Roots, sign: Signs, twist: readonly number[] | null): boolean {
  const n = roots.degree;
  const all = identity(n);
  const ofMoment = (degree: number): Size => times(ofInteger(n ** 3), raised(roots.size, degree));
  const twistSize = twist ? ofMoment(twist[0] + twist[1] + twist[2]) : ONE;
  const slopes = raised(times(ofInteger(2), roots.size), 3 * n - 3);
  const error = times(ofInteger(2), raised(times(twistSize, ofMoment(0), slopes), 2));
  const approximation = roots.approximate(error);
  const { ring } = approximation;
  const table = roots.at(approximation).map((root) => powers(ring, root, n));
  const overThird = (a: number, k: number): List<unknown> =>
    all.map((b) =>
      all.reduce<unknown>((sum, c) => {
        const s = sign(a, b, c);
        return s === 0 ? sum : ring[s > 0 ? "add" : "sub"](sum, table[c][k]);
      }, ring.zero),
    );
  const weighted = (values: List<unknown>, exponent: number): unknown => {
    checkpoint();
    return values.map((value, b) => ring.mul(value, table[b][exponent])).reduce(ring.add);
  };

  const delta = twist
    ? weighted(
        all.map((a) => weighted(overThird(a, twist[2]), twist[1])),
        twist[0],
      )
    : ring.one;
  if (ring.isZero(ring.mul(delta, delta))) return false;
  // A permutation of the three places commutes with the group, so it keeps the signs or negates them.
  const firsts = roots.cycles.map(([a]) => a);
  const lengths = roots.cycles.map(({ length }) => length);
  const traces = all.map((i) =>
    approximation.trace(
      firsts.map((a) => ring.mul(delta, table[a][i])),
      lengths,
    ),
  );
  return all.every((k) => {
    const sums = firsts.map((a) => overThird(a, k));
    return all.slice(0, k + 1).every((j) => {
      const inner = sums.map((values) => weighted(values, j));
      const bound = (i: number): Size => times(twistSize, ofMoment(i + j + k));
      return traces
        .slice(0, j + 1)
        .every((trace, i) => approximation.isSmall(trace.at(inner), bound(i)));
    });
  });
}
