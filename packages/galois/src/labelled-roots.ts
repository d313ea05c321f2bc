import type { PermGroup } from "@galoisjs/perm-groups";
import { LimitError } from "@galoisjs/polys";
import type { Equation, Place } from "./fields/base-field.js";
import { solutionOf } from "./galois-group.js";
import type { Ordering } from "./roots/ordering.js";

/** The proved Galois group, with the generators that `galoisGroup` shows, and the roots it moves. */
export interface LabelledRoots<K> {
  readonly group: PermGroup;
  /** Point i is root `ordering[i]` of the place. The roots of Sn and An are computed only here. */
  roots(): { readonly place: Place<K>; readonly ordering: Ordering };
}

/** For a base field that is not finite. */
export function labelledRoots<K>(equation: Equation<K>, seed: number): LabelledRoots<K> {
  const solution = solutionOf(equation, { seed });
  const [unproved] = solution.unproved;
  if (unproved) throw new LimitError(`the Galois group is not proved: ${unproved}`);
  return {
    group: solution.group,
    roots: () => solution.roots() as ReturnType<LabelledRoots<K>["roots"]>,
  };
}
