import { relativeInvariant } from "@galoisjs/invariants";
import {
  conjugatingSubgroups,
  inverse,
  normaliser,
  type Perm,
  type PermGroup,
  rightCosets,
  youngSubgroup,
} from "@galoisjs/perm-groups";
import { LimitError, once } from "@galoisjs/polys";
import { Survey } from "../cycle-types/survey.js";
import { Bounds } from "../descent/bounds.js";
import { descendFromTop, unprovedSteps } from "../descent/from-top.js";
import type { Roots } from "../elements/numbered-roots.js";
import type { RationalEquation } from "../fields/rationals/equation.js";
import { sizeOfProgram } from "../fields/size.js";
import { Context } from "../proof/context.js";
import { exactValue } from "../roots/block-field.js";
import { reorder, restrict } from "../roots/ordering.js";
import { transformedRoots, transformedSize } from "../roots/transformation.js";
import { separating } from "./descent.js";

const MOST_COSETS = 100_000n;

/**
 * Frobenius in a large group, by a second descent with p as its place. That numbers the roots up to the
 * normaliser of the group, and an invariant that has one value at both places settles the rest.
 */
export function frobeniusByDescent(
  equation: RationalEquation,
  group: PermGroup,
  home: () => Roots<unknown>,
): (p: number) => Perm {
  const young = youngSubgroup(group.degree, group.orbits());
  const marker = once(() => {
    const above = normaliser(young, group);
    const index = above.order() / group.order();
    if (index === 1n) return null;
    if (index > MOST_COSETS)
      throw new LimitError(
        `the group has the index ${index} in its normaliser, past the limit of ${MOST_COSETS}`,
      );
    const { place, ordering } = home();
    const { program } = relativeInvariant(above, group, { effort: "first" });
    const cosets = rightCosets(above, group);
    const context = new Context(equation.base, place, 0, false);
    const transformation = separating(context, program, cosets, ordering);
    const size = sizeOfProgram(program, transformedSize(place, transformation));
    const valuesAt = ({ place, ordering }: Roots<unknown>, some: readonly Perm[]) => {
      const approximation = place.approximate(size);
      const orderings = some.map((coset) => reorder(coset, ordering));
      const values = approximation.run(
        program,
        transformedRoots(approximation, transformation),
        orderings,
      );
      return values.map((value) => exactValue(approximation, value, size));
    };
    const [value] = valuesAt(home(), cosets.slice(0, 1));
    // The group is normal, so it fixes every conjugate, and they are distinct integers.
    return (there: Roots<unknown>): Perm =>
      cosets[
        valuesAt(there, cosets).findIndex((other) =>
          equation.base.field.equals(other as never, value as never),
        )
      ];
  });
  return (p) => {
    const place = equation.open(p);
    const settings = { seed: 0, conditional: false, bounds: new Bounds() };
    const descent = descendFromTop(new Survey(equation, 0), settings, place);
    const [gap] = unprovedSteps(descent);
    if (gap) throw new LimitError(`Frobenius at ${p} is not proved: ${gap}`);
    const toGroup = conjugatingSubgroups(young, descent.node.group, group) as Perm;
    const ordering = reorder(inverse(toGroup), descent.ordering);
    const coset = marker()?.({ place, ordering });
    return restrict(place.frobenius, coset ? reorder(coset, ordering) : ordering);
  };
}
