import type { Context, Evidence } from "../descent/context.js";
import { areSeparated, decideIncidence, exactness, type Incidence } from "../roots/incidence.js";
import { type SetValue, setIncidence } from "../roots/relations.js";
import { NO_TRANSFORMATION } from "../roots/transformation.js";
import type { Claim, Failure } from "./claim.js";
import type { SetSystem } from "./find-sets.js";

const MOST_ATTEMPTS = 100;

export function setIncidenceOf(
  { place }: Context,
  { candidate, ordering }: Claim,
  sets: SetSystem,
  value: SetValue = { combine: "sum", transformation: NO_TRANSFORMATION },
): Incidence {
  const ofRoots = (points: readonly number[]): number[] => points.map((i) => ordering[i]);
  return setIncidence(place, sets.map(ofRoots), candidate.above.orbits().map(ofRoots), value);
}

/**
 * Proves that the Galois group keeps a family of sets of roots, which is a factor of the absolute
 * resolvent on sets. The subgroup keeps the family and is maximal, and the group above it does
 * not, so the subgroup is the whole stabiliser.
 */
export function proveBySets(context: Context, claim: Claim, sets: SetSystem): Evidence | Failure {
  const { place } = context;
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    const value = setValue(context, attempt);
    const incidence = setIncidenceOf(context, claim, sets, value);
    const approximation = place.approximate(exactness(place, incidence));
    if (!areSeparated(approximation, incidence.values(approximation))) continue;
    const verdict = decideIncidence(place, incidence);
    return verdict === "invariant" ? { kind: "sets", sets, value } : "refuted";
  }
  throw new Error("no function of the roots separates the sets");
}

/** Sums are smallest, but relations among the roots can tie them. Products of a + c never stay tied. */
function setValue({ random }: Context, attempt: number): SetValue {
  if (attempt === 0) return { combine: "sum", transformation: NO_TRANSFORMATION };
  if (attempt === 1) return { combine: "sum", transformation: [0, 1, 1] };
  return { combine: "product", transformation: [1 + random.below(2 ** Math.min(attempt, 24)), 1] };
}
