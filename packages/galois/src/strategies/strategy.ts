import type { PermGroup } from "@galoisjs/perm-groups";
import type { Certificate, Proof } from "../certificate/format.js";
import type { Survey } from "../cycle-types/survey.js";
import type { Settings } from "../descent/from-top.js";
import type { Equation, Place } from "../fields/base-field.js";
import type { Ordering } from "../roots/ordering.js";

/** One way to the Galois group. It declines, with null, what it cannot do or cannot do cheaply. */
export type Strategy = (problem: Problem) => Evidence | null;

export interface Problem {
  readonly equation: Equation;
  /** The cycle types seen so far, by this strategy and the earlier ones. */
  readonly survey: Survey;
  readonly settings: Settings;
  /** Puts a smaller polynomial to all the strategies, with its survey if one was begun. */
  solve(equation: Equation, survey?: Survey): Solution;
}

/** The Galois group as it is shown. The roots of each factor are consecutive points. */
export interface Shown {
  readonly group: PermGroup;
  readonly label: string | null;
  readonly name: string;
  readonly solvable: boolean;
}

/** Point i of the group is root `ordering[i]` of the place. */
export interface NumberedRoots {
  readonly place: Place;
  readonly ordering: Ordering;
}

/** The group, and why it is the group. Only what is asked for is worked out. */
export interface Evidence {
  readonly shown: Shown;
  /** The steps that lack a proof. */
  readonly unproved: readonly string[];
  roots(): NumberedRoots;
  /** Asked for only if no step is unproved. */
  proof(): Proof;
  /** The argument, a paragraph to a step, for a reader who is learning it. */
  explain(): string[];
}

export interface Solution extends Shown {
  readonly equation: Equation;
  readonly unproved: readonly string[];
  roots(): NumberedRoots;
  /** A copy of the caller's own. Throws `LimitError` if a step is unproved. */
  certificate(): Certificate;
  explain(): string[];
}
