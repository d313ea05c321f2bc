import { intersection, PermGroup } from "@galoisjs/perm-groups";
import { LimitError } from "@galoisjs/polys";
import { groupProof } from "../descent/certify.js";
import { type Settings, unprovedSteps } from "../descent/from-top.js";
import type { RationalFunctionEquation } from "../fields/rational-functions/index.js";
import { carried, descentsOf } from "../strategies/fibre.js";
import { monodromyOf } from "../strategies/monodromy.js";
import { branchesOf } from "./branch-points.js";
import { fieldOfConstants } from "./constants.js";
import type { Found } from "./found.js";

/** Any cover, from a fibre and a reduction. The constants are written down to the degree `limit`. */
export function byDescents(
  equation: RationalFunctionEquation,
  settings: Settings,
  limit: number,
): Found {
  const descents = descentsOf(equation, settings);
  const { fibre, place } = descents;
  const [geometric, special] = [monodromyOf(descents), descents.arithmetic()];
  const [gap] = [...geometric.unproved, ...unprovedSteps(special)];
  if (gap) throw new LimitError(`the monodromy is not proved: ${gap}`);

  const [{ group }, ordering] = [geometric.shown, geometric.ordering()];
  const n = equation.degree;
  const ofFibre = new PermGroup(n, carried(special.node.group, special.ordering, ordering));
  const arithmetic = new PermGroup(n, [...group.generators, ...ofFibre.generators]);
  const degree = arithmetic.order() / group.order();
  const constants =
    degree > 1n && degree <= limit
      ? fieldOfConstants(fibre.equation, { place, ordering }, ofFibre, intersection(ofFibre, group))
      : undefined;
  const proof = () => ({
    ...geometric.proof(),
    arithmetic: groupProof(special, ordering),
    ...(constants && { constants: constants.witness }),
  });
  return {
    evidence: { ...geometric, proof },
    arithmetic,
    parts: fibre
      .genericPlace(place)
      .parts()
      .map((part) => part.map((root) => ordering.indexOf(root))),
    constants: constants?.polynomial ?? null,
    branches: branchesOf(equation.cover(), fibre.prime(place)),
  };
}
