import { identity, type Perm, type PermGroup } from "@galoisjs/perm-groups";
import { chainOf } from "@galoisjs/perm-groups/internal";
import type { Program } from "@galoisjs/polys/internal";
import { blockAction } from "../constructions/block-action.js";
import { blockQuotient } from "../constructions/block-quotient.js";
import { blockStabiliser } from "../constructions/block-stabiliser.js";
import { code } from "../constructions/code.js";
import { factorDelta } from "../constructions/factor-delta.js";
import { newBlock } from "../constructions/new-block.js";
import { newOrbit } from "../constructions/new-orbit.js";
import { orbitRestriction } from "../constructions/orbit-restriction.js";
import { orbitSum } from "../constructions/orbit-sum.js";
import { setOrbit } from "../constructions/set-orbit.js";
import { subdirectProduct } from "../constructions/subdirect-product.js";
import { alongChain, maximalChain } from "../constructions/subgroup-chain.js";
import { transfer } from "../constructions/transfer.js";
import { twoSets } from "../constructions/two-sets.js";
import { buildProgram } from "../programs/builder.js";
import { compareCost, programDegree } from "../programs/measures.js";
import { firstMoved, isGoodEnough } from "./choice.js";
import type { Construction, Effort, Pair } from "./pair.js";

/**
 * The steps of Elsenhans's strategy. Those of degree 1 to 3, which need no stabiliser chain, are
 * moved to the front; the last always succeeds.
 */
export const CONSTRUCTIONS = {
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
  "set-orbit": setOrbit,
  "orbit-sum": orbitSum,
} satisfies Record<string, Construction>;

export interface Found {
  readonly program: Program;
  readonly construction: string;
}

/** Runs the strategy, and its recursion, for one characteristic and one effort. */
export class Strategy {
  constructor(
    readonly characteristic: number,
    readonly effort: Effort,
  ) {}

  pair(G: PermGroup, H: PermGroup, maximal: boolean): Pair {
    const { characteristic, effort } = this;
    return {
      G,
      H,
      maximal,
      characteristic,
      effort,
      separate: (above, below, isMaximal) => this.separate(above, below, isMaximal).program,
      relative: (above, below) => this.relative(above, below).program,
      sign: (above, below) => this.sign(above, below).program,
    };
  }

  /** An invariant of H that G moves. For a maximal H, its stabiliser is then H. */
  separate(G: PermGroup, H: PermGroup, maximal: boolean): Found {
    const pair = this.pair(G, H, maximal);
    let best: Found | undefined;
    for (const [construction, candidates] of Object.entries(CONSTRUCTIONS)) {
      const program = firstMoved(pair, candidates(pair));
      if (program && (!best || compareCost(program, best.program) < 0))
        best = { program, construction };
      if (best && isGoodEnough(pair, best.program)) break;
    }
    if (!best) throw new Error("no construction separated a group from its proper subgroup");
    return best;
  }

  /** An invariant whose stabiliser in G is H, maximal or not. */
  relative(
    G: PermGroup,
    H: PermGroup,
    step = (above: PermGroup, below: PermGroup): Found => this.separate(above, below, true),
  ): Found {
    const chain = maximalChain(G, H);
    const steps = chain.slice(1).map((below, i) => step(chain[i], below));
    if (steps.length === 1) return steps[0];
    const program = alongChain(
      G.degree,
      steps.map((found) => found.program),
    );
    return { program, construction: "subgroup-chain" };
  }

  /** For index 2: F - F^g has the sign character, and a product of differences has it already. */
  sign(G: PermGroup, H: PermGroup): Found {
    const pair = this.pair(G, H, true);
    const [delta] = factorDelta(pair);
    if (
      delta &&
      (this.effort === "first" || isGoodEnough(pair, delta)) &&
      programDegree(delta) <= G.degree
    ) {
      return { program: delta, construction: "factor-delta" };
    }
    const { program, construction } = this.separate(G, H, true);
    if (construction === "factor-delta") return { program, construction };
    const g = G.generators.find((generator) => !chainOf(H).contains(generator)) as Perm;
    const difference = buildProgram((builder) =>
      builder.sub(
        builder.inline(program, builder.variables(identity(G.degree))),
        builder.inline(program, builder.variables(g)),
      ),
    );
    return { program: difference, construction };
  }
}
