import { smallGcd } from "@galoisjs/polys/integers";
import type { Reduction } from "../fields/base-field.js";
import type { Survey } from "./survey.js";

// Times here are rough figures in microseconds. They choose a place, and never affect an answer.

/** The share of a descent's time that may go to looking for a better place: a small loss at worst. */
const SEARCH_SHARE = 0.1;
/** The share once a round has shown no new type, since a small group soon has none left to show. */
const STALE_SHARE = SEARCH_SHARE / 5;
/** About as many as the test for An has already looked at, so the first round is nearly free. */
const FIRST_PLACES = 10;
/** A type that is rarer than this costs more to find than it can save. */
const MOST_PLACES = 2000;

/** Factoring by degrees takes from n^2 steps, for the gcds, to n^3, for the powers of Frobenius. */
const timePerPlace = (n: number): number => 4 + n ** 2.3 / 20;
/** A product in a ring of degree d has a fixed part, d reductions, and d^2 cheap products of digits. */
const timePerProduct = (d: number): number => 1 + d + d ** 2 / 4;
/** Lifting the roots and proving the steps take about this many products, times n^3. */
const PRODUCTS_PER_CUBE = 0.12;
/** The products that a short coset takes: most invariants are cheap, and most cosets fail at once. */
const PRODUCTS_PER_COSET = 3;
/**
 * Short cosets are at most as many as the elements that commute with Frobenius, and are about this
 * power of them. The power halves when the descent starts below Sn, from the orbits on pairs.
 */
const COSET_POWER = { fromTop: 0.7, fromOrbitals: 0.35 };
/** A small primitive group has nearly a short coset for each such element, at n over this products. */
const PRIMITIVE_DISCOUNT = 30;
/** The knapsack reduces a lattice with a row for each orbit on pairs, in a time like the fourth power. */
const timeOfKnapsack = (rows: number): number => rows ** 4 / 350;
/** The products for each root that it takes to lift the roots to the digits of a knapsack. */
const LIFTING_PRODUCTS = 30;
/** Keeps the estimate finite, so that it still orders the places. */
const LARGEST_CENTRALISER = 1e100;

/** A part of a descent: products in the ring of the roots, and time that does not depend on that. */
export interface Work {
  readonly products: number;
  readonly microseconds: number;
}

/**
 * The place that should make the descent cheapest. A Frobenius of small order means a small ring;
 * one with a small centraliser means few short cosets, and few orbits on pairs.
 */
export function choosePlace(
  survey: Survey,
  findsOrbitals: boolean,
  workOf = ({ cycleType }: Reduction): Work[] => [
    workAt(cycleType, findsOrbitals, survey.blockSizes.length === 0),
  ],
): Reduction {
  const n = survey.equation.degree;
  const perPlace = timePerPlace(n) * survey.equation.base.placeCost;
  let best: { reduction: Reduction; time: number } | undefined;
  for (let places = FIRST_PLACES; places <= MOST_PLACES; places *= 2) {
    const seen = survey.types.size;
    survey.sample(places);
    for (const reduction of [...survey.types.values()].slice(best ? seen : 0)) {
      const perProduct = timePerProduct(onPairs(reduction.cycleType).order);
      const time =
        reduction.cost *
        workOf(reduction).reduce(
          (sum, { products, microseconds }) => sum + perProduct * products + microseconds,
          perProduct * PRODUCTS_PER_CUBE * n ** 3,
        );
      if (!best || time < best.time) best = { reduction, time };
    }
    const share = survey.types.size > seen ? SEARCH_SHARE : STALE_SHARE;
    if (best && places * perPlace > share * best.time) break;
  }
  if (!best) throw new Error("the polynomial has no unramified place");
  return best.reduction;
}

/** The order of a permutation of this type, and the number of its orbits on pairs. */
function onPairs(type: readonly number[]): { order: number; pairOrbits: number } {
  let order = 1;
  let pairOrbits = 0;
  type.forEach((length, i) => {
    order *= length / smallGcd(order, length);
    pairOrbits += type
      .slice(0, i)
      .reduce((sum, other) => sum + smallGcd(length, other), length >> 1);
  });
  return { order, pairOrbits };
}

/** Of the places seen, the best for finding the orbits on pairs, where nothing is proved there. */
export function placeForOrbitals({ types, equation }: Survey): Reduction {
  const time = ({ cycleType }: Reduction): number => {
    const { order, pairOrbits } = onPairs(cycleType);
    return timeOfKnapsack(pairOrbits) + LIFTING_PRODUCTS * equation.degree * timePerProduct(order);
  };
  return [...types.values()].reduce((a, b) => (time(b) < time(a) ? b : a));
}

export function centraliserOrder(type: readonly number[]): number {
  const order = type.reduce((size, length, i) => size * length * (i + 1 - type.indexOf(length)), 1);
  return Math.min(order, LARGEST_CENTRALISER);
}

/** For a descent from the symmetric group, or from the orbits on pairs, where Frobenius has this type. */
export function workAt(
  type: readonly number[],
  findsOrbitals: boolean,
  isPrimitive: boolean,
): Work {
  const n = type.reduce((a, b) => a + b, 0);
  const commuting = centraliserOrder(type);
  return {
    products:
      PRODUCTS_PER_COSET * commuting ** COSET_POWER[findsOrbitals ? "fromOrbitals" : "fromTop"] +
      (isPrimitive ? (commuting * n) / PRIMITIVE_DISCOUNT : 0),
    microseconds: findsOrbitals ? timeOfKnapsack(onPairs(type).pairOrbits) : 0,
  };
}
