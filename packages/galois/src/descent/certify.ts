import { symmetricGroup } from "@galoisjs/perm-groups";
import type { DescentProof, GroupProof } from "../certificate/format.js";
import type { Place } from "../fields/base-field.js";
import { bundleWitness } from "../proof/by-lines.js";
import { squareWitnesses } from "../proof/by-squares.js";
import { Numbering } from "../proof/step.js";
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
  // A step on the roots of one factor is a step of the product, with the other factors as they are.
  let pieces = context.place
    .parts()
    .map((part) => new Numbering(rootOrder, part).piece(symmetricGroup(part.length)));
  const chain = descent.steps.map(({ ordering, subgroup, reason }) => {
    const numbering = new Numbering(rootOrder, ordering, pieces);
    pieces = [...numbering.others, numbering.piece(subgroup)];
    return { ...numbering.group(subgroup), witness: reason.witness(numbering) };
  });

  const last = new Numbering(rootOrder, descent.ordering);
  const { squares, bundles = [], exclusions } = witnessedBottom(context, descent, descent.bottom);
  return {
    chain,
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
