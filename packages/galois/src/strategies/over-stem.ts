import type { Survey } from "../cycle-types/survey.js";
import { RationalEquation } from "../fields/rationals/equation.js";
import { Stem } from "../stem/stem.js";
import type { StemProblem } from "./below.js";
import type { Evidence, Strategy } from "./strategy.js";

/** From this degree groups have no label. Below it the descent is cheap, and shares its work. */
const PAST_CATALOGUE = 32;
/** Most sizes of blocks that a group does not have are ruled out by this many places. */
const FIRST_PLACES = 24;

export function mayHaveBlocks(survey: Survey): boolean {
  survey.sample(FIRST_PLACES, () => survey.blockSizes.length === 0);
  return survey.blockSizes.length > 0;
}

/** A strategy for irreducible polynomials of high degree over Q whose cycle types `fit` it. */
export const overStem =
  (fit: (survey: Survey) => boolean, work: (problem: StemProblem) => Evidence | null): Strategy =>
  (problem) => {
    const { equation, survey, settings } = problem;
    const least = settings.leastDegree ?? PAST_CATALOGUE;
    if (equation.degree < least || !(equation instanceof RationalEquation)) return null;
    if (!fit(survey) || !survey.isIrreducible()) return null;
    const stem = new Stem(equation.source().monic, (p) => equation.accepts(p));
    return work({ ...problem, equation, stem });
  };
