import { numeratorOver } from "../../molien/series.js";
import type { Action } from "../action.js";
import { degreeOf } from "../forms/form.js";
import { indecomposables } from "../generators/indecomposables.js";
import type { Primaries } from "../primary/primary.js";
import { UnluckyPrime, withResidues } from "../residues.js";
import { canEvaluate, secondariesByEvaluation } from "./by-evaluation.js";
import { secondariesByNormalForms } from "./by-normal-forms.js";
import type { Secondaries } from "./secondaries.js";

export function nonModularSecondaries<T>(
  action: Action<T>,
  molien: (degree: number) => readonly bigint[],
  { forms, isSymmetric }: Primaries<T>,
): Secondaries<T> {
  const { field, variables, orbits } = action;
  const weights = forms.map((f) => f.degree);
  const counts = numeratorOver(molien, weights, degreeOf(weights) - variables).map(Number);
  return withResidues(action, (residues) => {
    const p = Number(residues.field.characteristic);
    const { irreducible, products, degrees } =
      orbits && isSymmetric && canEvaluate(field, variables)
        ? secondariesByEvaluation(field, p, orbits, counts).secondaries
        : secondariesByNormalForms(residues, forms, counts);
    const needsProof = field.characteristic === 0n;
    if (needsProof && indecomposables(action, irreducible, forms).length < irreducible.length)
      throw new UnluckyPrime();
    return { irreducible, products, degrees };
  });
}
