import type { PermGroup } from "@galoisjs/perm-groups";
import type { MonodromyProof } from "../certificate/format.js";
import { numberingsOf, productOverCosets, TRIAL_SIZE } from "../elements/conjugates.js";
import type { Roots } from "../elements/numbered-roots.js";
import type { Equation } from "../fields/base-field.js";
import { conjugatesOf, invariantsOf, sizeOfFunction } from "../fixed-fields/invariants.js";
import { cosetsOf } from "../fixed-fields/primitive-element.js";
import { reducer } from "../fixed-fields/reduced.js";
import { hasTie } from "../roots/separation.js";

/**
 * The constants lie in the splitting field of every unramified fibre. There they are what is fixed by
 * `subgroup`, the part of the fibre's `group` that lies in the monodromy group. It must be proper.
 */
export function fieldOfConstants(
  fibre: Equation,
  roots: Roots<unknown>,
  group: PermGroup,
  subgroup: PermGroup,
): { polynomial: string; witness: MonodromyProof["constants"] } {
  const { field, format } = fibre.base;
  const cosets = cosetsOf(group, subgroup);
  const [trial, numberings] = [roots.place.approximate(TRIAL_SIZE), numberingsOf(cosets, roots)];
  const invariants = invariantsOf(group, subgroup);
  let invariant = invariants.next().value;
  while (hasTie(trial, conjugatesOf(trial, invariant, numberings)))
    invariant = invariants.next().value;
  const resolvent = productOverCosets(roots, cosets, {
    size: sizeOfFunction(roots.place, invariant),
    conjugates: (approximation, own) => conjugatesOf(approximation, invariant, own),
  });
  const { polynomial, root } = reducer(fibre)?.(resolvent) ?? {
    polynomial: resolvent,
    root: [field.zero, field.one],
  };
  return {
    polynomial: format(polynomial),
    witness: {
      invariant: invariant.program,
      transformation: invariant.transformation,
      resolvent: format(resolvent),
      root: format(root),
    },
  };
}
