import { buildProgram, relativeInvariant } from "@galoisjs/invariants";
import type { Perm, PermGroup } from "@galoisjs/perm-groups";
import { orbitsOf } from "@galoisjs/perm-groups";
import { checkpoint, type Program, Random } from "@galoisjs/polys";
import type { Approximation, Place } from "../fields/base-field.js";
import { type Size, sizeOfProgram } from "../fields/size.js";
import {
  NO_TRANSFORMATION,
  type Transformation,
  transformedRoots,
  transformedSize,
} from "../roots/transformation.js";

/** An integral element of the splitting field: a program, run on transformed roots. */
export interface RootFunction {
  readonly program: Program;
  readonly transformation: Transformation;
}

export function sizeOfFunction(place: Place, { program, transformation }: RootFunction): Size {
  return sizeOfProgram(program, transformedSize(place, transformation));
}

/** One value for each numbering of the roots. */
export function conjugatesOf<E>(
  approximation: Approximation<unknown, E>,
  { program, transformation }: RootFunction,
  numberings: readonly Perm[],
): E[] {
  checkpoint();
  return approximation.run(program, transformedRoots(approximation, transformation), numberings);
}

/**
 * Elements that a proper subgroup H of G fixes, the smallest first and without end. Sooner or later
 * one of them has a different value at each coset. The list depends on the groups alone.
 */
export function* invariantsOf(
  G: PermGroup,
  H: PermGroup,
  characteristic = 0,
): Generator<RootFunction, never> {
  for (const program of orbitSums(G, H)) yield { program, transformation: NO_TRANSFORMATION };
  const { program } = relativeInvariant(G, H, { characteristic });
  yield { program, transformation: NO_TRANSFORMATION };
  const random = new Random(1);
  for (let attempt = 0; ; attempt++) {
    const degree = Math.min(1 + (attempt >> 1), G.degree);
    const lower = Array.from({ length: degree }, () => random.below(2 + attempt));
    yield { program, transformation: [...lower, 1] };
  }
}

/** Sums over the orbits of H on powers, and on monomials in two variables, that G does not keep. */
function* orbitSums(G: PermGroup, H: PermGroup): Generator<Program> {
  const n = G.degree;
  const orbits = H.orbits().filter((orbit) => G.orbit(orbit[0]).length > orbit.length);
  for (let degree = 1; degree <= Math.max(n, 3); degree++) {
    for (const orbit of orbits.filter(({ length }) => length >= degree)) {
      yield buildProgram((b) => b.sum(orbit.map((i) => b.power(b.variable(i), degree))));
    }
    if (degree !== 2 && degree !== 3) continue;
    const [coarse, fine] = [G, H].map((group) => pairOrbits(group, degree === 2));
    for (const orbit of fine) {
      if (coarse.some((other) => other[0] === orbit[0] && other.length === orbit.length)) continue;
      const pairs = orbit.map((pair) => [Math.floor(pair / n), pair % n]);
      const terms = pairs.filter(([i, j]) => (degree === 2 ? i < j : i !== j));
      if (terms.length === 0) continue;
      yield buildProgram((b) =>
        b.sum(terms.map(([i, j]) => b.mul(b.power(b.variable(i), degree - 1), b.variable(j)))),
      );
    }
  }
}

/** The orbits on pairs, where (i, j) is i n + j. */
function pairOrbits({ degree: n, generators }: PermGroup, unordered: boolean): number[][] {
  const onPairs = (image: (i: number, j: number) => number): Perm =>
    Array.from({ length: n * n }, (_, pair) => image(Math.floor(pair / n), pair % n));
  const moves = generators.map((g) => onPairs((i, j) => g[i] * n + g[j]));
  return orbitsOf(n * n, unordered ? [...moves, onPairs((i, j) => j * n + i)] : moves);
}
