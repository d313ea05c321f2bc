import { formatPerm, identity, type PermGroup } from "@galoisjs/perm-groups";
import { LimitError, once, type ZPoly } from "@galoisjs/polys";
import type { Equation, Place } from "../fields/base-field.js";
import { RationalEquation } from "../fields/rationals/equation.js";
import type { Ordering } from "../roots/ordering.js";
import type { Solution } from "../strategies/strategy.js";
import { FinitePlace } from "./finite-place.js";

/** Point i stands for root `ordering[i]` of the place. */
export interface Roots<K, E = unknown> {
  readonly place: Place<K, E>;
  readonly ordering: Ordering;
}

/** The roots of an equation, and a group on them that holds the Galois group. */
export interface NumberedRoots<K> {
  readonly equation: Equation<K>;
  readonly group: PermGroup;
  /** Those of Sn and An are computed only here. */
  roots(): Roots<K>;
}

/** The roots under the Galois group itself. Nothing is built on a step that lacks a proof. */
export function provedRoots(solution: Solution): NumberedRoots<unknown> {
  const { equation, group, unproved } = solution;
  if (unproved.length > 0) throw new LimitError(`the Galois group is not proved: ${unproved[0]}`);
  if (!equation.base.isFinite) return { equation, group, roots: () => solution.roots() };
  const roots = once(() => ({
    place: new FinitePlace(equation, group.order()),
    ordering: identity(group.degree),
  }));
  return { equation, group, roots };
}

/** The squarefree polynomial over Z; null over any field but Q. */
export function integerPolynomial(equation: Equation): ZPoly | null {
  return equation instanceof RationalEquation ? equation.polynomial : null;
}

export function generatorTexts({ generators }: PermGroup): string[] {
  return generators.length > 0 ? generators.map((g) => formatPerm(g)) : ["()"];
}
