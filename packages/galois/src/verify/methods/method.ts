import type { PermGroup } from "@galoisjs/perm-groups";
import type { Claims } from "../claims.js";
import type { Equation } from "../equation.js";

export interface Proved {
  readonly group: PermGroup;
  /** The points that are the roots of each of the equation's factors. */
  readonly parts: readonly (readonly number[])[];
}

/** The Galois group, or an `InputError` that says why the proof shows none. */
export type Method = (equation: Equation, proof: Claims) => Proved;
