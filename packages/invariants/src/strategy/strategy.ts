import { generatorsOf, identity, type Perm, type PermGroup } from "@galoisjs/perm-groups";
import type { Program } from "@galoisjs/polys";
import { factorDelta } from "../constructions/factor-delta.js";
import { firstMoved, isGoodEnough } from "../pairs/choice.js";
import type { Effort, Found, Pair } from "../pairs/pair.js";
import { buildProgram } from "../programs/builder.js";
import { compareCost, programDegree, programMultiplications } from "../programs/measures.js";
import { STRATEGY } from "./methods.js";
import { alongChain } from "./subgroup-chain.js";

/** Runs the strategy, and its recursion, for one characteristic and one effort. */
export class Strategy {
  constructor(
    readonly characteristic: number,
    readonly effort: Effort,
    readonly listVectors?: Pair["listVectors"],
  ) {}

  pair(G: PermGroup, H: PermGroup, maximal: boolean): Pair {
    const { characteristic, effort, listVectors } = this;
    return {
      G,
      H,
      maximal,
      characteristic,
      effort,
      listVectors,
      bound: Number.POSITIVE_INFINITY,
      separate: (above, below, isMaximal) => this.separate(above, below, isMaximal).program,
      relative: (above, below) => this.relative(above, below).program,
      sign: (above, below) => this.sign(above, below).program,
    };
  }

  /** An invariant of H that G moves. For a maximal H, its stabiliser is then H. */
  separate(G: PermGroup, H: PermGroup, maximal: boolean): Found {
    let pair = this.pair(G, H, maximal);
    let best: Found | undefined;
    for (const [construction, construct] of Object.entries(STRATEGY)) {
      const program = firstMoved(pair, construct(pair));
      if (!program || (best && compareCost(program, best.program) >= 0)) continue;
      best = { program, construction };
      if (isGoodEnough(pair, program)) break;
      pair = { ...pair, bound: programMultiplications(program) };
    }
    if (!best) throw new Error("no construction separated a group from its proper subgroup");
    return best;
  }

  /** An invariant whose stabiliser in G is H, maximal or not. */
  relative(G: PermGroup, H: PermGroup): Found {
    const step = (above: PermGroup, below: PermGroup): Found => this.separate(above, below, true);
    return alongChain(this.pair(G, H, false), { step, maximalOnly: false });
  }

  /** For index 2: F - F^g has the sign character, and a product of differences has it already. */
  sign(G: PermGroup, H: PermGroup): Found {
    const [delta] = factorDelta(this.pair(G, H, true));
    const product = delta && { program: delta, construction: "factor-delta" };
    if (product && programDegree(delta) <= 3) return product;
    const { program, construction } = this.separate(G, H, true);
    if (construction === "factor-delta") return { program, construction };
    const g = generatorsOf(G).find((generator) => !H.contains(generator)) as Perm;
    const difference = buildProgram((builder) =>
      builder.sub(
        builder.inline(program, builder.variables(identity(G.degree))),
        builder.inline(program, builder.variables(g)),
      ),
    );
    const weight = (f: Program): number =>
      programMultiplications(f) * (this.effort === "first" ? programDegree(f) : 1);
    return product && weight(delta) <= weight(difference)
      ? product
      : { program: difference, construction };
  }
}
