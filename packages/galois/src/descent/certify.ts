import type { DescentProof, GroupProof } from "../certificate/format.js";
import type { Place } from "../fields/base-field.js";
import { bundleWitness } from "../proof/by-lines.js";
import { squareWitnesses } from "../proof/by-squares.js";
import { chainProof, Numbering } from "../proof/step.js";
import type { Ordering } from "../roots/ordering.js";
import { witnessedBottom } from "./descend.js";
import type { Descent } from "./from-top.js";

export const placeProof = (
  place: Place,
  rootOrder: Ordering,
): Pick<DescentProof, "place" | "rootOrder"> => ({
  place: place.describe(),
  rootOrder: rootOrder.map((root) => root + 1),
});

export function groupProof(descent: Descent, rootOrder: Ordering): GroupProof {
  const { context } = descent;
  const last = new Numbering(rootOrder, descent.ordering);
  const { squares, bundles = [], exclusions } = witnessedBottom(context, descent, descent.bottom);
  return {
    chain: chainProof(context.place, descent.steps, rootOrder),
    ...(squares && { squares: squareWitnesses(context, squares, last) }),
    ...(bundles.length > 0 && { bundles: bundles.map((bundle) => bundleWitness(bundle, last)) }),
    exclusions: exclusions.map(({ candidate, shortCosets, trials }) => ({
      ...last.group(candidate.subgroup),
      shortCosets,
      ...(shortCosets > 0 && {
        invariant: last.program(candidate.invariant(context.characteristic).program),
        trials,
      }),
    })),
  };
}
