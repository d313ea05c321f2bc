import { fewGenerators, type Perm, PermGroup } from "@galoisjs/perm-groups";
import { once } from "@galoisjs/polys";
import { choosePlace } from "../cycle-types/choose-place.js";
import { Survey } from "../cycle-types/survey.js";
import { Bounds } from "../descent/bounds.js";
import { groupProof, placeProof } from "../descent/certify.js";
import { describe, explainDescent } from "../descent/explain.js";
import { type Descent, descendFromTop, type Settings, unprovedSteps } from "../descent/from-top.js";
import type { Place } from "../fields/base-field.js";
import type { Fibre } from "../fields/rational-functions/cover.js";
import { RationalFunctionEquation } from "../fields/rational-functions/index.js";
import { extend, type Ordering, restrict } from "../roots/ordering.js";
import { Node } from "../subgroups/node.js";
import { showNode, shownOrdering } from "./shown.js";
import type { Strategy } from "./strategy.js";

/** Two descents on the same roots, those of the place. Each is made when it is asked for. */
export interface Descents {
  readonly fibre: Fibre;
  readonly place: Place;
  /** For the fibre, over K. */
  arithmetic(): Descent;
  /** For the reduction, over GF(p)(t). */
  geometric(): Descent;
}

export function descentsOf(equation: RationalFunctionEquation, settings: Settings): Descents {
  const fibre = equation.cover().chooseFibre(settings.seed);
  const survey = new Survey(fibre.equation, settings.seed);
  const place = choosePlace(survey, false).open();
  // Neither group bounds their join from above.
  const quiet = { ...settings, bounds: new Bounds() };
  return {
    fibre,
    place,
    arithmetic: once(() => descendFromTop(survey, quiet, place)),
    geometric: once(() => {
      const reduced = fibre.reduce(place);
      return descendFromTop(new Survey(reduced.equation, settings.seed), quiet, reduced.place);
    }),
  };
}

/** The generators of a group on the points of one ordering, as they act on those of another. */
export const carried = (group: PermGroup, from: Ordering, to: Ordering): Perm[] =>
  group.generators.map((g) => restrict(extend([...g], from, from.length), to));

/**
 * Over K(t), two descents on the same roots. That of a fibre over K gives a subgroup only. That over
 * GF(p)(t) holds the geometric monodromy group, which is all that the fibre can miss.
 */
export const byFibres: Strategy = ({ equation, settings }) => {
  if (!(equation instanceof RationalFunctionEquation)) return null;
  const descents = descentsOf(equation, settings);
  const { fibre, place } = descents;
  const [arithmetic, geometric] = [descents.arithmetic(), descents.geometric()];

  const common = arithmetic.node.group.isTransitive()
    ? arithmetic.ordering
    : fibre.genericPlace(place).parts().flat();
  const generators = [arithmetic, geometric].flatMap(({ node, ordering }) =>
    carried(node.group, ordering, common),
  );
  const node = new Node(fewGenerators(new PermGroup(equation.degree, generators)));
  const ordering = once(() => shownOrdering({ node, ordering: common }));
  return {
    shown: showNode(node),
    unproved: [arithmetic, geometric].flatMap(unprovedSteps),
    roots: () => ({ place: fibre.genericPlace(place), ordering: ordering() }),
    proof: () => ({
      method: "fibre",
      fibre: fibre.describe(),
      ...placeProof(place, ordering()),
      arithmetic: groupProof(arithmetic, ordering()),
      geometric: groupProof(geometric, ordering()),
    }),
    explain: () => [
      `First we set the parameter to ${fibre.point}. The group of that polynomial over ${fibre.equation.base.name} is a subgroup of the one that we want.`,
      ...explainDescent(arithmetic),
      `That gives ${describe(arithmetic.node.group)}. What one value can miss lies in the monodromy group. The branch points stay apart modulo the prime, so the monodromy is the same over ${geometric.context.base.name} (Grothendieck), and we descend again there, on the same roots.`,
      ...explainDescent(geometric),
      `That gives ${describe(geometric.node.group)}. The two groups together generate the Galois group.`,
    ],
  };
};
