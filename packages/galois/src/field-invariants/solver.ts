import type { NumberedRoots } from "../elements/numbered-roots.js";
import type { Equation } from "../fields/base-field.js";
import type { Solution } from "../strategies/strategy.js";

/** An equation, and its group on demand. */
export interface Solver {
  readonly equation: Equation;
  readonly solved?: Solution;
  solution(): Solution;
  numbered(): NumberedRoots<unknown>;
}
