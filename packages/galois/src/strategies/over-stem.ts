import type { Survey } from "../cycle-types/survey.js";
import { RationalEquation } from "../fields/rationals/equation.js";
import { Stem } from "../stem/stem.js";
import type { StemProblem } from "./below.js";
import type { Evidence, Strategy } from "./strategy.js";

/** From this degree groups have no label. Below it the descent is cheap, and shares its work. */
export const PAST_CATALOGUE = 32;
/** With large coefficients, the descent is slow from this degree on. */
const MIDDLE_DEGREE = 12;
const LARGE_COEFFICIENT = 2n ** 300n;

/** For a strategy that can show the catalogue's copy of a group, and so may go below its end. */
export function unlessSmall({ polynomial, degree }: RationalEquation): number {
  const isLarge = (c: bigint): boolean => c > LARGE_COEFFICIENT || c < -LARGE_COEFFICIENT;
  return degree >= MIDDLE_DEGREE && polynomial.some(isLarge) ? MIDDLE_DEGREE : PAST_CATALOGUE;
}

/** Most sizes of blocks that a group does not have are ruled out by this many places. */
const FIRST_PLACES = 24;

export function mayHaveBlocks(survey: Survey): boolean {
  survey.sample(FIRST_PLACES, () => survey.blockSizes.length === 0);
  return survey.blockSizes.length > 0;
}

/** A strategy for irreducible polynomials of high degree over Q whose cycle types `fit` it. */
export const overStem =
  (
    fit: (survey: Survey) => boolean,
    work: (problem: StemProblem) => Evidence | null,
    leastDegree: (equation: RationalEquation) => number = () => PAST_CATALOGUE,
  ): Strategy =>
  (problem) => {
    const { equation, survey, settings } = problem;
    if (!(equation instanceof RationalEquation)) return null;
    if (equation.degree < (settings.leastDegree ?? leastDegree(equation))) return null;
    if (!fit(survey) || !survey.isIrreducible()) return null;
    const stem = new Stem(equation.source().monic, (p) => equation.accepts(p));
    return work({ ...problem, equation, stem });
  };
