import { actionOnPoints, directProduct, type PermGroup } from "@galoisjs/perm-groups";
import { orbitOf, orbitsOf } from "@galoisjs/perm-groups/internal";
import { Survey } from "../cycle-types/survey.js";
import type { Equation, Place } from "../fields/base-field.js";
import { type Ordering, restrict } from "../roots/ordering.js";
import type { Bounds } from "./bounds.js";
import type { Candidate } from "./candidate.js";
import { choosePlace } from "./choose-place.js";
import { Context, type Step } from "./context.js";
import { type Bottom, descend } from "./descend.js";
import { UpperBoundError } from "./index-two.js";
import { Node, type Position, symmetricNode } from "./node.js";
import { startingStep } from "./start.js";

/** Below this degree the shared nodes make the way down from Sn cheaper than any lattice. */
const ORBITALS_DEGREE = 12;

export interface Settings {
  readonly seed: number;
  readonly conditional: boolean;
  readonly bounds: Bounds;
}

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

/** The Galois group is the node's, on the roots of the place in the position's order. */
export interface Descent extends Position {
  readonly kind: "descent";
  readonly survey: Survey;
  readonly context: Context;
  readonly steps: readonly Step[];
  readonly bottom: Bottom;
}

export type Solution = Giant | Cyclic | Descent;

export function solve(equation: Equation, settings: Settings): Solution {
  if (equation.base.isFinite) {
    return { kind: "cyclic", cycleType: equation.factors().map((factor) => factor.degree) };
  }
  const survey = new Survey(equation, settings.seed);
  settings.bounds.follow(survey);
  const even = survey.provesAlternating() ? survey.isEven() : undefined;
  if (even !== undefined) return { kind: "giant", survey, even };

  try {
    return descendFromTop(survey, settings);
  } catch (error) {
    if (!(error instanceof UpperBoundError && settings.conditional)) throw error;
    return solve(equation, { ...settings, conditional: false });
  }
}

/** The descent alone, for callers that need the roots even where cycle types tell the group. */
export function descendFromTop(survey: Survey, settings: Settings): Descent {
  const { equation } = survey;
  const irreducible = survey.isIrreducible();
  const place = choosePlace(survey, irreducible && wantsOrbitals(survey)).open();
  const context = new Context(equation.base, place, settings.seed, settings.conditional);
  const steps: Step[] = [];
  const onStep = (step: Step): void => {
    steps.push(step);
    settings.bounds.descend(step);
  };
  const parts = place.parts();
  settings.bounds.split(parts.map((part) => part.length));
  const ends = equation.factors().map((factor, i) => {
    const own = irreducible ? survey : new Survey(factor, settings.seed, true);
    return descendIrreducible(context, own, byCycles(place, parts[i]), onStep);
  });
  const end = irreducible ? ends[0] : descendProduct(context, ends, onStep);
  return { kind: "descent", survey, context, steps, ...end };
}

function wantsOrbitals(survey: Survey): boolean {
  return survey.equation.degree >= ORBITALS_DEGREE && !survey.provesDoubleTransitivity();
}

function descendIrreducible(
  context: Context,
  survey: Survey,
  ordering: Ordering,
  onStep: (step: Step) => void,
): Position & { bottom: Bottom } {
  const node = symmetricNode(ordering.length);
  const onlyIndexTwo = survey.provesAlternating();
  const step =
    !onlyIndexTwo && wantsOrbitals(survey) && startingStep(context, node.group, ordering);
  if (step) onStep(step);
  const start = step ? node.enter(step.subgroup, ordering) : { node, ordering };
  const rulesOut = (candidate: Candidate): boolean => candidate.contradicts(survey);
  return descend(context, start, { onlyIndexTwo, rulesOut }, onStep);
}

/** The group of a product is a subdirect product of the groups of its factors. */
function descendProduct(
  context: Context,
  factors: readonly Position[],
  onStep: (step: Step) => void,
): Position & { bottom: Bottom } {
  const groups = factors.map(({ node }) => node.group);
  const node = new Node(directProduct(...groups));
  const ordering = factors.flatMap((factor) => factor.ordering);
  const orbits = node.group.orbits();
  const isSubdirect = (subgroup: PermGroup): boolean =>
    orbits.every((orbit, i) => actionOnPoints(subgroup, orbit).image.order() === groups[i].order());
  const rulesOut = ({ subgroup }: Candidate): boolean => !isSubdirect(subgroup);
  // A group whose other factors have order 2 has no quotient but C2 to share with them.
  const onlyIndexTwo = groups.filter((group) => group.order() > 2n).length <= 1;
  return descend(context, { node, ordering }, { onlyIndexTwo, rulesOut }, onStep);
}

/** The roots, cycle by cycle, so that Frobenius depends on its type alone and cosets are reused. */
function byCycles({ frobenius }: Place, roots: readonly number[]): Ordering {
  return orbitsOf(roots.length, [restrict(frobenius, roots)])
    .sort((a, b) => b.length - a.length)
    .flatMap(([first]) => orbitOf(frobenius.length, [frobenius], roots[first]));
}
