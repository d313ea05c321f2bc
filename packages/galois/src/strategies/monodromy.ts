import { fewGenerators, PermGroup } from "@galoisjs/perm-groups";
import { InputError, once } from "@galoisjs/polys";
import type { MonodromyProof } from "../certificate/format.js";
import { Survey } from "../cycle-types/survey.js";
import { groupProof, placeProof } from "../descent/certify.js";
import { descendToMonodromy, type Verdict } from "../descent/constants.js";
import { describe, explainDescent } from "../descent/explain.js";
import { unprovedSteps } from "../descent/from-top.js";
import { isScaledSquare } from "../fields/polynomials-in-t.js";
import {
  isOverComplex,
  type RationalFunctionEquation,
} from "../fields/rational-functions/index.js";
import { Numbering } from "../proof/step.js";
import type { Ordering } from "../roots/ordering.js";
import { Node } from "../subgroups/node.js";
import { carried, type Descents, descentsOf } from "./fibre.js";
import { byJordan } from "./jordan.js";
import { showNode, shownOrdering } from "./shown.js";
import type { Evidence, Problem, Strategy } from "./strategy.js";

/** Over C(t), where it never declines. */
export const byMonodromy: Strategy = (problem) => {
  if (!isOverComplex(problem.equation)) return null;
  const equation = problem.equation as RationalFunctionEquation;
  return symmetric(problem, equation) ?? monodromyOf(descentsOf(equation, problem.settings));
};

function noRoots(): never {
  throw new InputError("over C(t) there are only Galois groups and monodromy");
}

/** The group over C(t) is normal in that over K(t), and a normal subgroup of Sn with an odd element is Sn. */
function symmetric(problem: Problem, equation: RationalFunctionEquation): Evidence | null {
  if (isScaledSquare(equation.constants.field, equation.cover().discriminant())) return null;
  // These cycle types are over K(t), so they must not reach the bounds on the order.
  const evidence = byJordan({ ...problem, survey: new Survey(equation, problem.settings.seed) });
  return (
    evidence && {
      ...evidence,
      roots: noRoots,
      explain: () => [
        ...evidence.explain(),
        "That is over the field of the coefficients. The group over C(t) is normal in it, and has an odd element too, since the discriminant is not a constant times a square.",
      ],
    }
  );
}

/** Point i of the group is root `ordering()[i]` of the place. */
export function monodromyOf(
  descents: Descents,
): Evidence & { ordering(): Ordering; proof(): MonodromyProof } {
  const { fibre, place } = descents;
  const reduced = descents.geometric();
  const { group, steps, exclusions } = descendToMonodromy(reduced);
  const orbits = group.orbits().map((orbit) => orbit.map((i) => reduced.ordering[i]));
  const common =
    orbits.length === 1
      ? reduced.ordering
      : fibre
          .genericPlace(place)
          .parts()
          .flatMap((part) => orbits.filter(([root]) => part.includes(root)).flat());
  const node = new Node(
    fewGenerators(new PermGroup(group.degree, carried(group, reduced.ordering, common))),
  );
  const ordering = once(() => shownOrdering({ node, ordering: common }));
  return {
    shown: showNode(node),
    unproved: unprovedSteps(reduced),
    roots: noRoots,
    ordering,
    proof(): MonodromyProof {
      const numbering = new Numbering(ordering(), reduced.ordering);
      const witness = ({ subgroup, program, transformation }: Verdict) => ({
        ...numbering.group(subgroup),
        invariant: numbering.program(program),
        transformation,
      });
      return {
        method: "monodromy",
        fibre: fibre.describe(),
        ...placeProof(place, ordering()),
        geometric: groupProof(reduced, ordering()),
        steps: steps.map(witness),
        exclusions: exclusions.map(witness),
      };
    },
    explain: () => [
      `The branch points stay apart modulo ${place.name}, so the monodromy group is the same there (Grothendieck). First we find the group over ${reduced.context.base.name}.`,
      ...explainDescent(reduced),
      `That gives ${describe(reduced.node.group)}. The monodromy group is normal in it, and Frobenius generates the quotient.`,
      ...steps.map(
        ({ subgroup }) =>
          `It lies in ${describe(subgroup)}, which has an invariant that is a polynomial in t over a larger finite field.`,
      ),
      "No further normal subgroup of prime index that lacks Frobenius has such an invariant.",
    ],
  };
}
