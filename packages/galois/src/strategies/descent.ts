import { once } from "@galoisjs/polys";
import { groupProof, placeProof } from "../descent/certify.js";
import { explainDescent } from "../descent/explain.js";
import { descendFromTop, unprovedSteps } from "../descent/from-top.js";
import { showNode, shownOrdering } from "./shown.js";
import type { Evidence, Problem } from "./strategy.js";

/** Stauduhar's method, which needs nothing of the polynomial. */
export function byDescent({ survey, settings }: Problem): Evidence {
  const descent = descendFromTop(survey, settings);
  const { place } = descent.context;
  const ordering = once(() => shownOrdering(descent));
  return {
    shown: showNode(descent.node),
    unproved: unprovedSteps(descent),
    roots: () => ({ place, ordering: ordering() }),
    proof: () => ({
      method: "descent",
      ...placeProof(place, ordering()),
      ...groupProof(descent, ordering()),
    }),
    explain: () => explainDescent(descent),
  };
}
