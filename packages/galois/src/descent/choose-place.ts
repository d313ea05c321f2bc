import { smallGcd } from "@galoisjs/polys/internal";
import type { Survey } from "../cycle-types/survey.js";
import type { Reduction } from "../fields/base-field.js";

/** The share of a descent's estimated time that may go to looking for a better place. */
const SEARCH_SHARE = 0.1;
const MOST_PLACES = 2000;

/**
 * The place that should make the descent cheapest. A Frobenius of small order means a small ring;
 * one with a small centraliser means few short cosets, and few orbits on pairs. Times are rough
 * figures in microseconds.
 */
export function choosePlace(survey: Survey, findsOrbitals: boolean): Reduction {
  const n = survey.equation.degree;
  const perPlace = (4 + n ** 2.3 / 20) * (survey.equation.base.placeCost ?? 1);
  let best: { reduction: Reduction; time: number } | undefined;
  for (let places = 10; places <= MOST_PLACES; places *= 2) {
    const seen = survey.types.size;
    survey.sample(places);
    for (const reduction of survey.types.values()) {
      const time =
        (reduction.cost ?? 1) *
        estimate(reduction.cycleType, n, findsOrbitals, survey.blockSizes.length === 0);
      if (!best || time < best.time) best = { reduction, time };
    }
    // A small group soon has no new type to show.
    const share = survey.types.size > seen ? SEARCH_SHARE : SEARCH_SHARE / 5;
    if (best && places * perPlace > share * best.time) break;
  }
  if (!best) throw new Error("the polynomial has no unramified place");
  return best.reduction;
}

function estimate(
  type: readonly number[],
  n: number,
  findsOrbitals: boolean,
  isPrimitive: boolean,
): number {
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
  const product = 1 + order + order ** 2 / 4;
  const commuting = Math.min(centraliser, 1e100);
  // A small primitive group has nearly one short coset for each element of the centraliser.
  const cosets =
    3 * commuting ** (findsOrbitals ? 0.35 : 0.7) + (isPrimitive ? (commuting * n) / 30 : 0);
  return product * (0.12 * n ** 3 + cosets) + (findsOrbitals ? pairOrbits ** 4 / 350 : 0);
}
