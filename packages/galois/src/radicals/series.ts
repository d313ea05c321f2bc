import { buildProgram } from "@galoisjs/invariants";
import {
  generatorsOf,
  maximalSubgroups,
  multiply,
  type Perm,
  type PermGroup,
} from "@galoisjs/perm-groups";
import type { Random } from "@galoisjs/polys";
import { TRIAL_SIZE } from "../elements/conjugates.js";
import type { Place } from "../fields/base-field.js";
import { conjugatesOf, invariantsOf, type RootFunction } from "../fixed-fields/invariants.js";
import type { Ordering } from "../roots/ordering.js";
import { NO_TRANSFORMATION } from "../roots/transformation.js";

/** A cyclic extension of prime degree, over a field that holds the roots of unity of that order. */
export interface CyclicStep {
  readonly prime: number;
  /** Generates the extension's Galois group. */
  readonly automorphism: Perm;
  /** Generates the extension. */
  readonly generator: RootFunction;
}

/**
 * A tower from the base field to the whole field, by a composition series of its solvable group G.
 *
 * `unity` gives a point that is a root of unity of order p, for each odd prime p that divides the
 * order of G, ascending. These are adjoined first: the steps to each have degrees that divide p - 1.
 * Later steps split the roots into as many orbits as they can, or are drawn at random.
 */
export function cyclicSteps(
  G: PermGroup,
  unity: readonly number[],
  place: Place,
  ordering: Ordering,
  random?: Random,
): CyclicStep[] {
  const approximation = place.approximate(TRIAL_SIZE);
  const steps: CyclicStep[] = [];
  for (let H = G; H.order() > 1n; ) {
    const above = H;
    const point = unity.find((z) => above.orbit(z).length > 1);
    const target = point === undefined ? undefined : above.stabiliser(point);
    const choices = maximalSubgroups(above)
      .filter((M) => M.isNormalIn(above) && (!target || target.isSubgroupOf(M)))
      .sort((a, b) => b.orbits().length - a.orbits().length);
    const below = choices[random ? random.below(choices.length) : 0];
    const [automorphism] = generatorsOf(above).filter((g) => !below.contains(g));
    const numberings = [ordering, multiply(automorphism, ordering)];
    const candidates = point === undefined ? invariantsOf(above, below) : period(below, point);
    for (const generator of candidates) {
      const [value, image] = conjugatesOf(approximation, generator, numberings);
      if (point === undefined && approximation.ring.equals(value, image)) continue;
      steps.push({ prime: Number(above.order() / below.order()), automorphism, generator });
      break;
    }
    H = below;
  }
  return steps;
}

/** Gauss's period. Different orbits have different sums, as the roots of unity are independent. */
function period(H: PermGroup, point: number): RootFunction[] {
  const program = buildProgram((b) => b.sum(b.variables(H.orbit(point))));
  return [{ program, transformation: NO_TRANSFORMATION }];
}
