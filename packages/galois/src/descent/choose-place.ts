import { smallGcd } from "@galoisjs/polys/internal";
import type { Survey } from "../cycle-types/survey.js";
import type { Reduction } from "../fields/base-field.js";

/**
 * The place that should make the descent cheapest. A Frobenius of small order means a small ring;
 * one with a small centraliser means few short cosets, and few orbits on pairs.
 */
export function choosePlace(survey: Survey, findsOrbitals: boolean): Reduction {
  survey.sample(10 + survey.equation.degree);
  let best: { reduction: Reduction; cost: number } | undefined;
  for (const reduction of survey.types.values()) {
    const cost = (reduction.cost ?? 1) * estimate(reduction.cycleType, findsOrbitals);
    if (!best || cost < best.cost) best = { reduction, cost };
  }
  if (!best) throw new Error("the polynomial has no unramified place");
  return best.reduction;
}

function estimate(type: readonly number[], findsOrbitals: boolean): number {
  let order = 1;
  let centraliser = 1;
  let pairOrbits = 0;
  type.forEach((length, i) => {
    order *= length / smallGcd(order, length);
    centraliser *= length * (i + 1 - type.indexOf(length));
    pairOrbits += type
      .slice(0, i)
      .reduce((sum, other) => sum + smallGcd(length, other), length >> 1);
  });
  const n = type.reduce((a, b) => a + b);
  const arithmetic = 4 + order ** 1.7;
  if (findsOrbitals) return arithmetic * n + pairOrbits ** 3 / 50;
  return arithmetic * (n + Math.min(centraliser, 1e100) ** 0.6 / 4);
}
