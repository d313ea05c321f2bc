import type { Program } from "@galoisjs/polys/internal";
import { type Pair, perGroup } from "../strategy/pair.js";
import { type BlockFamily, minimalFamilies } from "../structure/block-families.js";
import {
  concatenate,
  type Polynomials,
  Representation,
  variablesAt,
} from "../structure/representation.js";

function blockSums({ blocks, blockOf }: BlockFamily): Polynomials {
  return {
    count: blocks.length,
    act: (g) => blocks.map((block) => blockOf[g[block[0]]]),
    write: (builder) => blocks.map((block) => builder.sum(builder.variables(block))),
  };
}

const blockActions = /* @__PURE__ */ perGroup((G) =>
  minimalFamilies(G)
    .filter(({ blocks }) => blocks.length > 1)
    .sort((a, b) => b.size - a.size)
    .map(
      (family) =>
        new Representation(G, concatenate(blockSums(family), variablesAt(G.degree, family.others))),
    ),
);

/** The E-construction (Elsenhans, 2.3): an invariant of the action on blocks, in their sums. */
export function* blockAction(pair: Pair): Iterable<Program> {
  for (const action of blockActions(pair.G)) yield* action.pullBack(pair);
}
