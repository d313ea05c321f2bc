import { blockAction } from "../constructions/block-action.js";
import { blockQuotient } from "../constructions/block-quotient.js";
import { blockStabiliser } from "../constructions/block-stabiliser.js";
import { code } from "../constructions/code.js";
import { factorDelta } from "../constructions/factor-delta.js";
import { newBlock } from "../constructions/new-block.js";
import { newOrbit } from "../constructions/new-orbit.js";
import { orbitRestriction } from "../constructions/orbit-restriction.js";
import { orbitSum } from "../constructions/orbit-sum.js";
import { primitiveAction } from "../constructions/primitive-action.js";
import { setOrbit } from "../constructions/set-orbit.js";
import { subdirectProduct } from "../constructions/subdirect-product.js";
import { transfer } from "../constructions/transfer.js";
import { twoSetBlocks } from "../constructions/two-set-blocks.js";
import { twoSets } from "../constructions/two-sets.js";
import type { Construction } from "../pairs/pair.js";
import { crossRatio } from "../wadas/cross-ratio.js";
import { movedBasisVector, reynoldsKernel } from "../wadas/methods.js";

/**
 * The steps of Elsenhans's strategy. Those of degree 1 to 3, which need no stabiliser chain, are
 * moved to the front; the last always succeeds.
 */
export const STRATEGY = {
  "new-orbit": newOrbit,
  "new-block": newBlock,
  "two-sets": twoSets,
  "factor-delta": factorDelta,
  "orbit-restriction": orbitRestriction,
  "block-action": blockAction,
  "block-stabiliser": blockStabiliser,
  "block-quotient": blockQuotient,
  transfer,
  code,
  "subdirect-product": subdirectProduct,
  "two-set-blocks": twoSetBlocks,
  "primitive-action": primitiveAction,
  "set-orbit": setOrbit,
  "orbit-sum": orbitSum,
} satisfies Record<string, Construction>;

/** Every construction, by the name that a caller can ask for. */
export const METHODS = /* @__PURE__ */ Object.assign({}, STRATEGY, {
  "wadas-1": reynoldsKernel,
  "wadas-2": movedBasisVector,
  "cross-ratio": crossRatio,
});

export type InvariantMethod = keyof typeof METHODS;

/** The names that the option `method` takes. */
export const INVARIANT_METHODS: readonly InvariantMethod[] = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ Object.keys(METHODS) as InvariantMethod[],
);
