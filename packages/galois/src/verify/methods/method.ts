import type { PermGroup } from "@galoisjs/perm-groups";
import type { Claims } from "../claims.js";
import type { Equation } from "../equation.js";

export interface Proved {
  readonly group: PermGroup;
  /** The points that are the roots of each of the equation's factors. */
  readonly parts: readonly (readonly number[])[];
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
