import { identity, type PermGroup } from "@galoisjs/perm-groups";
import { LimitError } from "@galoisjs/polys";
import { answerOf, orderingOf } from "./answer.js";
import { Survey } from "./cycle-types/survey.js";
import { Bounds } from "./descent/bounds.js";
import { choosePlace } from "./descent/choose-place.js";
import { solve } from "./descent/solve.js";
import type { Equation, Place } from "./fields/base-field.js";
import { unprovedSteps } from "./galois-group.js";
import type { Ordering } from "./roots/ordering.js";

/** The proved Galois group, with the generators that `galoisGroup` shows, and the roots it moves. */
export interface LabelledRoots<K> {
  readonly group: PermGroup;
  /** Point i is root `ordering[i]` of the place. The roots of Sn and An are computed only here. */
  roots(): { readonly place: Place<K>; readonly ordering: Ordering };
}

/** For a base field that is not finite. */
export function labelledRoots<K>(equation: Equation<K>, seed: number): LabelledRoots<K> {
  const solution = solve(equation, { seed, conditional: false, bounds: new Bounds() });
  const [unproved] = unprovedSteps(solution);
  if (unproved) throw new LimitError(`the Galois group is not proved: ${unproved}`);
  const { group } = answerOf(solution);
  if (solution.kind === "descent") {
    const place = solution.context.place as Place<K>;
    return { group, roots: () => ({ place, ordering: orderingOf(solution) }) };
  }
  if (solution.kind === "join") {
    const open = (): Place<K> =>
      solution.fibre.genericPlace(solution.arithmetic.context.place) as Place<K>;
    return { group, roots: () => ({ place: open(), ordering: orderingOf(solution) }) };
  }
  // Sn and An are normal in Sn, so any numbering fits.
  const open = (): Place<K> => choosePlace(new Survey(equation, seed), false).open() as Place<K>;
  return {
    group,
    roots: () => ({ place: open(), ordering: identity(group.degree) }),
  };
}
