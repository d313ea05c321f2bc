import type { Field } from "@galoisjs/polys";
import { numeratorOver } from "../../molien/series.js";
import type { Action } from "../action.js";
import { degreeOf } from "../forms/form.js";
import { indecomposables } from "../generators/indecomposables.js";
import type { Primaries } from "../primary/primary.js";
import { UnluckyPrime, withResidues } from "../residues.js";
import { canEvaluate, secondariesByEvaluation } from "./by-evaluation.js";
import { secondariesByNormalForms } from "./by-normal-forms.js";
import type { Secondaries } from "./secondaries.js";

/**
 * For `"generators"`, only the degrees up to Noether's bound are worked on, and the irreducible ones
 * are not proved irreducible in characteristic 0.
 */
export function nonModularSecondaries<T>(
  action: Action<T>,
  molien: (degree: number) => readonly bigint[],
  { forms, isSymmetric }: Primaries<T>,
  purpose: "basis" | "generators",
): Secondaries<T> {
  const { field, variables, orbits } = action;
  const weights = forms.map((f) => f.degree);
  const top = degreeOf(weights) - variables;
  const last = purpose === "basis" ? top : Math.min(top, Number(action.order));
  const counts = numeratorOver(molien, weights, last).map(Number);
  const byEvaluation = orbits && isSymmetric && canEvaluate(field, variables);
  return withResidues(
    action,
    (residues) => {
      const { irreducible, products, degrees } = byEvaluation
        ? secondariesByEvaluation(field, residues.field as Field<number>, orbits, counts)
        : secondariesByNormalForms(residues, forms, counts);
      const needsProof = purpose === "basis" && field.characteristic === 0n;
      if (needsProof && indecomposables(action, irreducible, forms).length < irreducible.length)
        throw new UnluckyPrime();
      return { irreducible, products, degrees };
    },
    byEvaluation ? variables : 1,
  );
}
