import { Survey } from "../cycle-types/survey.js";
import type { Equation, Remainder } from "../fields/base-field.js";
import { Bounds } from "./bounds.js";
import { type Descent, descendFromTop, type Settings } from "./from-top.js";
import { UpperBoundError } from "./index-two.js";
import { type Join, joinFibres } from "./join.js";
import { withoutLargeFactor } from "./large-factor.js";

/** The group is Sn or An, by cycle types alone. No root was computed. */
export interface Giant {
  readonly kind: "giant";
  readonly survey: Survey;
  readonly even: boolean;
}

/** Over a finite field, Frobenius generates the group. */
export interface Cyclic {
  readonly kind: "cyclic";
  readonly cycleType: readonly number[];
}

/** A product with one large factor whose group holds Am. `rest` solves the remainder. */
export interface LargeFactor {
  readonly kind: "large-factor";
  readonly remainder: Remainder;
  readonly rest: Solution;
}

export type Solution = Giant | Cyclic | LargeFactor | Descent | Join;

export function solve(equation: Equation, settings: Settings): Solution {
  if (equation.base.isFinite) {
    return { kind: "cyclic", cycleType: equation.factors().map((factor) => factor.degree) };
  }
  const survey = new Survey(equation, settings.seed);
  settings.bounds.follow(survey);
  const even = survey.provesAlternating() ? survey.isEven() : undefined;
  if (even !== undefined) return { kind: "giant", survey, even };

  const remainder =
    settings.groupOnly && !survey.isIrreducible() && withoutLargeFactor(equation, settings.seed);
  if (remainder) {
    const rest = solve(remainder.equation, { ...settings, bounds: new Bounds() });
    return { kind: "large-factor", remainder, rest };
  }

  try {
    const fibre = equation.chooseFibre?.(settings.seed);
    return fibre ? joinFibres(fibre, settings) : descendFromTop(survey, settings);
  } catch (error) {
    if (!(error instanceof UpperBoundError && settings.conditional)) throw error;
    return solve(equation, { ...settings, conditional: false });
  }
}

/** The descents that a solution took. */
export function descentsOf(solution: Solution): Descent[] {
  if (solution.kind === "large-factor") return descentsOf(solution.rest);
  if (solution.kind === "join") return [solution.arithmetic, solution.geometric];
  return solution.kind === "descent" ? [solution] : [];
}
