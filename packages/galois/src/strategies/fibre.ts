import { fewGenerators, PermGroup } from "@galoisjs/perm-groups";
import { once } from "@galoisjs/polys";
import { choosePlace } from "../cycle-types/choose-place.js";
import { Survey } from "../cycle-types/survey.js";
import { Bounds } from "../descent/bounds.js";
import { groupProof, placeProof } from "../descent/certify.js";
import { describe, explainDescent } from "../descent/explain.js";
import { descendFromTop, unprovedSteps } from "../descent/from-top.js";
import { RationalFunctionEquation } from "../fields/rational-functions/index.js";
import { extend, restrict } from "../roots/ordering.js";
import { Node } from "../subgroups/node.js";
import { showNode, shownOrdering } from "./shown.js";
import type { Strategy } from "./strategy.js";

/**
 * Over Q(t), two descents on the same roots. That of a fibre over Q gives a subgroup only. That over
 * GF(p)(t) holds the geometric monodromy group, which is all that the fibre can miss.
 */
export const byFibres: Strategy = ({ equation, settings }) => {
  if (!(equation instanceof RationalFunctionEquation)) return null;
  const fibre = equation.cover().chooseFibre(settings.seed);
  const survey = new Survey(fibre.equation, settings.seed);
  const place = choosePlace(survey, false).open();
  // Neither group bounds their join from above.
  const quiet = { ...settings, bounds: new Bounds() };
  const arithmetic = descendFromTop(survey, quiet, place);
  const reduced = fibre.reduce(place);
  const geometric = descendFromTop(
    new Survey(reduced.equation, settings.seed),
    quiet,
    reduced.place,
  );

  const n = equation.degree;
  const common = arithmetic.node.group.isTransitive()
    ? arithmetic.ordering
    : fibre.genericPlace(place).parts().flat();
  const generators = [arithmetic, geometric].flatMap(({ node, ordering }) =>
    node.group.generators.map((g) => restrict(extend([...g], ordering, n), common)),
  );
  const node = new Node(fewGenerators(new PermGroup(n, generators)));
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
      `First we set the parameter to ${fibre.point}. The group of that polynomial over Q is a subgroup of the one that we want.`,
      ...explainDescent(arithmetic),
      `That gives ${describe(arithmetic.node.group)}. What one value can miss lies in the monodromy group. The branch points stay apart modulo the prime, so the monodromy is the same over ${geometric.context.base.name} (Grothendieck), and we descend again there, on the same roots.`,
      ...explainDescent(geometric),
      `That gives ${describe(geometric.node.group)}. The two groups together generate the Galois group.`,
    ],
  };
};
