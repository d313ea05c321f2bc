import type { Relators } from "./relators.js";
import type { Evaluation, Words } from "./words.js";

/** The quotient by the last term so far of a chief series. */
export interface Quotient<Factor> {
  /** The degree of the group. The values of words have these points first, and the tower's after. */
  degree: number;
  words: Words;
  values: Evaluation;
  factors: { push(factor: Factor): void };
  /** The product of the orders of the factors so far. */
  order: bigint;
  /** Relators of the quotient so far, less those of a non-abelian factor at the very bottom. */
  relators: Relators;
}
