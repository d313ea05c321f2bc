import type { Program } from "@galoisjs/polys";
import type { Pair } from "../pairs/pair.js";
import { minimalFamilies } from "../structure/block-families.js";

/** The E-construction (Elsenhans, 2.3): an invariant of the action on blocks, in their sums. */
export function* blockAction(pair: Pair): Iterable<Program> {
  for (const family of minimalFamilies(pair.G).toReversed()) {
    if (family.blocks.length > 1) yield* family.blockAction.pullBack(pair);
  }
}
