import { type PermGroup, permOrder } from "@galoisjs/perm-groups";
import { bigLcm, factorial } from "@galoisjs/polys/integers";
import { numeratorOver } from "../../molien/series.js";
import type { Action } from "../action.js";
import type { Form } from "../forms/form.js";
import { provedMinimal } from "../generators/indecomposables.js";
import { symmetricForm } from "../primary/primary.js";
import { overResidues } from "../residues.js";
import { canEvaluate, secondariesByEvaluation } from "./by-evaluation.js";

/** Evaluation is sooner than King's method up to this index in the symmetric group. */
const EVALUATION_INDEX = 5040n;

/**
 * No generator has a larger degree, outside the modular case. For a cyclic group this is Noether's
 * bound. For any other see Cziszter and Domokos, "Groups with large Noether bound", Theorem 1.1, and
 * "The Noether number for the groups with a cyclic subgroup of index two", Theorem 10.3.
 */
export function degreeBound(group: PermGroup): bigint {
  const order = group.order();
  const isCyclic =
    group.isAbelian() &&
    group.generators.reduce((lcm, g) => bigLcm(lcm, BigInt(permOrder(g))), 1n) === order;
  return isCyclic ? order : order / 2n + 2n;
}

/**
 * The fundamental invariants of a permutation group: the irreducible secondary invariants over the
 * symmetric polynomials, and those of the latter that are needed. Null if this way does not suit.
 */
export function generatorsByEvaluation<T>(
  action: Action<T>,
  molien: (degree: number) => readonly bigint[],
): Form<T>[] | null {
  const { variables: n, orbits, order, field } = action;
  if (!orbits || !canEvaluate(field, n)) return null;
  if (factorial(n) / order > EVALUATION_INDEX) return null;
  const last = Math.min(Math.max(n, (n * (n - 1)) / 2), Number(degreeBound(orbits.group)));
  const degrees = Array.from({ length: n }, (_, i) => i + 1);
  const counts = numeratorOver(molien, degrees, last).map(Number);

  const { secondaries, decomposable } = overResidues(field, (residues) =>
    secondariesByEvaluation(field, Number(residues.characteristic), orbits, counts),
  );
  const needed = degrees.filter((degree) => degree <= last && !decomposable.includes(degree));
  const generators = [...needed.map((d) => symmetricForm(action, d)), ...secondaries.irreducible];
  return provedMinimal(
    action,
    generators.sort((f, g) => f.degree - g.degree),
  );
}
