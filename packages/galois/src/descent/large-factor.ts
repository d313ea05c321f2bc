import { alternatingGroup, identity, type PermGroup } from "@galoisjs/perm-groups";
import { directSum, factorial, groupOfOrder, permsOf } from "@galoisjs/perm-groups/internal";
import { Survey } from "../cycle-types/survey.js";
import type { Equation, Remainder } from "../fields/base-field.js";

/** Below this degree the descent on all the roots is cheap. */
const LARGE_DEGREE = 32;

/**
 * What is left of a product to solve, if its one factor of the largest degree m has the group Sm or
 * Am. The groups of the other factors have no section Am, so all that it can share with them is
 * the root of its discriminant. No root of that factor is needed.
 */
export function withoutLargeFactor(equation: Equation, seed: number): Remainder | null {
  const [largest, next] = equation.factors().toReversed();
  if (!next || largest.degree < LARGE_DEGREE || largest.degree === next.degree) return null;
  if (!new Survey(largest, seed, true).provesAlternating()) return null;
  return equation.withDiscriminantOfLast?.() ?? null;
}

/** The whole group, from that of the remainder: to swap its two added roots is to be odd. */
export function withLargeFactor({ degree: m, quadratic }: Remainder, rest: PermGroup): PermGroup {
  const points = identity(rest.degree);
  const others = points.filter(
    (i) => quadratic === null || (i !== quadratic && i !== quadratic + 1),
  );
  const fixed = identity(others.length);
  const large = identity(m);
  const lifted = permsOf(rest).map((g) =>
    directSum(
      others.map((i) => others.indexOf(g[i])),
      quadratic === null || g[quadratic] === quadratic ? large : large.with(0, 1).with(1, 0),
    ),
  );
  const even = permsOf(alternatingGroup(m)).map((g) => directSum(fixed, g));
  return groupOfOrder(others.length + m, [...lifted, ...even], (rest.order() * factorial(m)) / 2n);
}
