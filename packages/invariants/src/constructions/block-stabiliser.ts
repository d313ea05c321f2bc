import type { Program } from "@galoisjs/polys";
import type { Pair } from "../pairs/pair.js";
import { buildProgram } from "../programs/builder.js";
import { blockFamilies, isTransitiveOn } from "../structure/block-families.js";

/** Groups with more systems than this are small, and the later constructions suit them. */
const FAMILY_LIMIT = 24;

/**
 * The F-construction (Elsenhans, 2.3): where the stabiliser of a block acts on it differently in G
 * and in H, the sum over the blocks of the conjugates of an invariant of that action.
 */
export function* blockStabiliser(pair: Pair): Iterable<Program> {
  const { G, H } = pair;
  for (const family of blockFamilies(G).slice(0, FAMILY_LIMIT)) {
    if (family.size === 2 || family.blocks.length === 1 || !isTransitiveOn(H, family)) continue;
    const above = family.localGroup(G);
    const below = family.localGroup(H);
    if (above.order() === below.order()) continue;
    const inner = pair.separate(above, below, false);
    yield buildProgram((builder) =>
      builder.sum(family.charts(H).map((chart) => builder.inline(inner, builder.variables(chart)))),
    );
  }
}
