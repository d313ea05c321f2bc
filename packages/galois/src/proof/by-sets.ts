import type { PermGroup } from "@galoisjs/perm-groups";
import { decideIncidence, type Incidence } from "../roots/incidence.js";
import type { Ordering } from "../roots/ordering.js";
import { type SetValue, setIncidence } from "../roots/relations.js";
import { hasTie } from "../roots/separation.js";
import { NO_TRANSFORMATION } from "../roots/transformation.js";
import type { SetSystem } from "../subgroups/find-sets.js";
import type { Failure } from "./claim.js";
import type { Context } from "./context.js";
import type { Reason } from "./step.js";

const MOST_ATTEMPTS = 100;
const SUM: SetValue = { combine: "sum", transformation: NO_TRANSFORMATION };

/** A family of sets of points, inside a group that is known to hold the Galois group. */
export interface Family {
  readonly sets: SetSystem;
  readonly above: PermGroup;
  readonly ordering: Ordering;
}

export function setIncidenceOf(
  { place }: Context,
  { sets, above, ordering }: Family,
  value: SetValue = SUM,
): Incidence {
  const ofRoots = (points: readonly number[]): number[] => points.map((i) => ordering[i]);
  return setIncidence(place, sets.map(ofRoots), above.orbits().map(ofRoots), value);
}

/**
 * Proves that the Galois group keeps a family of sets of roots, which is a factor of the absolute
 * resolvent on sets. A maximal subgroup that keeps the family, in a group that does not, is its
 * whole stabiliser.
 */
export function proveBySets(context: Context, family: Family): Reason | Failure {
  const { place } = context;
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const value = setValue(context, family.sets[0].length, attempt);
    const incidence = setIncidenceOf(context, family, value);
    // Exact ties show with few digits, before the roots are lifted.
    const rough = place.approximate(incidence.valueSize);
    if (attempt < 16 && hasTie(rough, incidence.values(rough))) continue;
    const verdict = decideIncidence(place, incidence);
    if (verdict === "values too close") continue;
    if (verdict !== "invariant") return "refuted";
    const { length: count, 0: set } = family.sets;
    return {
      gap: null,
      explain: () =>
        `The subgroup is the stabiliser of a family of ${count} sets of ${set.length} roots. The ${value.combine}s over these sets are the roots of a polynomial over ${context.base.name}, a factor of the resolvent on sets, so the Galois group keeps the family.`,
      witness: (numbering) => ({ kind: "sets", set: numbering.set(set), count, ...value }),
    };
  }
  throw new Error("no function of the roots separates the sets");
}

/**
 * Sums of small powers are smallest, but relations among the roots can tie them. The products of
 * a + c are tied for only finitely many c.
 */
function setValue({ random }: Context, size: number, attempt: number): SetValue {
  if (attempt < Math.min(size, 6)) {
    return { combine: "sum", transformation: [0, ...new Array<number>(attempt + 1).fill(1)] };
  }
  const range = 2 ** Math.min(attempt + 1 - Math.min(size, 6), 24);
  return { combine: "product", transformation: [random.below(range), 1] };
}
