import { identity, type PermGroup } from "@galoisjs/perm-groups";
import type { FunctionField } from "@galoisjs/polys";
import type { List } from "../arithmetic/polynomials.js";
import type { Branch } from "../branches.js";
import { type Claims, demand } from "../claims.js";
import type { Equation } from "../equation.js";
import { readPoints } from "../read.js";

export interface Proved {
  readonly group: PermGroup;
  /** The points that are the roots of each of the equation's factors; none for one that splits over C(t). */
  readonly parts: readonly (readonly number[])[];
  readonly monodromy?: Monodromy;
}

/** What a proof over C(t) shows beside its group. */
export interface Monodromy {
  /** K(t), the field of the coefficients. */
  readonly field: FunctionField;
  /** The points of each factor over K(t). */
  readonly parts: Proved["parts"];
  branches(): Branch[];
  /** The group over the field of the coefficients, on the same points. */
  readonly arithmetic?: PermGroup;
  /** Whether a monic polynomial over K defines the field of constants. */
  definesConstants?(polynomial: List<unknown>): boolean;
}

/** What a certificate proves. */
export interface Theorem extends Proved {
  readonly polynomial: string;
  readonly field: string;
  readonly equation: Equation;
}

/**
 * The Galois group, or an `InputError` that says why the proof shows none. `check` is for a
 * certificate that the proof holds.
 */
export type Method = (
  equation: Equation,
  proof: Claims,
  check: (certificate: Claims) => Theorem,
) => Proved;

/** A transitive group from a theorem that ties no point to a root, moved to the `points` if there are any. */
export function renumbered(group: PermGroup, proof: Claims): Proved {
  const all = identity(group.degree);
  if (!proof.has("points")) return { group, parts: [all] };
  const points = readPoints(proof.take("points"), all.length, "the renumbering");
  demand(points.length === all.length, "the renumbering does not hold every point");
  return { group: group.conjugate(points), parts: [all] };
}
