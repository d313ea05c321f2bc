import {
  actionOnBlocks,
  actionOnPoints,
  directProduct,
  identity,
  orbitOf,
  orbitsOf,
  type PermGroup,
} from "@galoisjs/perm-groups";
import { LimitError, type ZPoly } from "@galoisjs/polys";
import { choosePlace } from "../cycle-types/choose-place.js";
import { Survey } from "../cycle-types/survey.js";
import type { Place } from "../fields/base-field.js";
import { RationalEquation } from "../fields/rationals/equation.js";
import { rationalBase } from "../fields/rationals/index.js";
import { modelPolynomial } from "../fields/rationals/model.js";
import { Context } from "../proof/context.js";
import type { Step } from "../proof/step.js";
import { type Ordering, restrict } from "../roots/ordering.js";
import type { Candidate } from "../subgroups/candidate.js";
import { linesOf } from "../subgroups/lines.js";
import { Node, type Position, symmetricNode } from "../subgroups/node.js";
import type { Bounds } from "./bounds.js";
import { compositionStep } from "./composition.js";
import { type Bottom, descend } from "./descend.js";
import { type Plan, planOf, wantsOrbitals, workOfPlan } from "./plan.js";
import { startingStep } from "./start.js";

/** The maximal subgroups of Sn are known to this degree. */
const LARGEST_SYMMETRIC = 128;
/** With fewer factors than this, the subgroups of odd prime index are few enough to list. */
const MANY_FACTORS = 4;

export interface Settings {
  readonly seed: number;
  readonly conditional: boolean;
  readonly bounds: Bounds;
  /** Lets a test try the strategies for high degrees where a descent can check them. */
  readonly leastDegree?: number;
}

/** The Galois group is the node's, on the roots of the place in the position's order. */
export interface Descent extends Position {
  readonly context: Context;
  readonly steps: readonly Step[];
  readonly bottom: Bottom;
}

/** Finds the group of each factor, and then that of their product. */
export function descendFromTop(survey: Survey, settings: Settings, given?: Place): Descent {
  const { equation } = survey;
  const irreducible = survey.isIrreducible();
  const plans = (irreducible ? [equation] : equation.factors()).map((factor): Plan => {
    const own = irreducible ? survey : new Survey(factor, settings.seed, true);
    if (given || !(equation instanceof RationalEquation)) return { survey: own };
    const monic = modelPolynomial((factor as RationalEquation).polynomial, equation.source().model);
    return planOf(own, monic as ZPoly, settings.seed);
  });
  const place =
    given ??
    choosePlace(
      survey,
      irreducible && wantsOrbitals(survey) && equation.base === rationalBase,
      plans.some(({ composition }) => composition)
        ? ({ name, cycleType }) =>
            plans.flatMap((plan) =>
              workOfPlan(plan, Number(name), irreducible ? cycleType : undefined),
            )
        : undefined,
    ).open();
  const context = new Context(equation.base, place, settings.seed, settings.conditional);
  // A descent at a given place is only a part of an answer.
  if (!given) context.foresee = (guess) => settings.bounds.foresee(guess);
  const steps: Step[] = [];
  const onStep = (step: Step): void => {
    steps.push(step);
    settings.bounds.descend(step);
  };
  const parts = irreducible ? [identity(equation.degree)] : place.parts();
  settings.bounds.split(parts.map((part) => part.length));
  const ends = plans.map((plan, i) => descendIrreducible(context, plan, parts[i], onStep));
  const end = irreducible ? ends[0] : descendProduct(context, ends, onStep);
  return { context, steps, ...end };
}

export const unprovedSteps = ({ steps }: Descent): string[] =>
  steps.flatMap(({ reason }) => reason.gap ?? []);

function descendIrreducible(
  context: Context,
  { survey, composition }: Plan,
  roots: readonly number[],
  onStep: (step: Step) => void,
): Position & { bottom: Bottom } {
  const ordering = byCycles(context.place, roots);
  const node = symmetricNode(ordering.length, ordering.length === context.place.frobenius.length);
  const onlyIndexTwo = !composition && survey.provesAlternating();
  const inBlocks =
    composition &&
    compositionStep(context, node.group, ordering, composition, (below, onStepBelow) =>
      descendIrreducible(
        below,
        composition.below,
        identity(composition.outer.length - 1),
        onStepBelow,
      ),
    );
  const step =
    inBlocks ??
    (!onlyIndexTwo && wantsOrbitals(survey) && startingStep(context, node.group, ordering));
  if (step) onStep(step);
  else if (!onlyIndexTwo && ordering.length > LARGEST_SYMMETRIC) {
    throw new LimitError(
      `the group of degree ${ordering.length} does not seem to hold An, and has none of the structures that can be found past degree ${LARGEST_SYMMETRIC}`,
    );
  }
  const start = step ? node.enter(step.subgroup, step.ordering) : { node, ordering };
  const rulesOut = (candidate: Candidate, current: Ordering): boolean => {
    if (candidate.contradicts(survey)) return true;
    if (!inBlocks) return false;
    const blocks = inBlocks.blocks.map((block) => block.map((root) => current.indexOf(root)));
    return actionOnBlocks(candidate.subgroup, blocks).image.order() < inBlocks.onBlocks;
  };
  return descend(context, start, { onlyIndexTwo, isOdd: survey.odd, rulesOut }, onStep);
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
  const isLong = context.base === rationalBase && groups.length >= MANY_FACTORS && !onlyIndexTwo;
  const lines = isLong ? groups.flatMap((group, i) => linesOf(group, orbits[i])) : [];
  return descend(context, { node, ordering }, { onlyIndexTwo, lines, rulesOut }, onStep);
}

/** The roots, cycle by cycle, so that Frobenius depends on its type alone and cosets are reused. */
function byCycles({ frobenius }: Place, roots: readonly number[]): Ordering {
  return orbitsOf(roots.length, [restrict(frobenius, roots)])
    .sort((a, b) => b.length - a.length)
    .flatMap(([first]) => orbitOf(frobenius.length, [frobenius], roots[first]));
}
