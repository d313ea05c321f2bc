import { actionOnSets, blockSystems, stabiliserChain } from "@galoisjs/perm-groups";
import type { Program } from "@galoisjs/polys";
import type { Pair } from "../pairs/pair.js";
import { buildProgram } from "../programs/builder.js";
import { permutesBlocks } from "../structure/block-families.js";
import { orbitals, twoSetsOf } from "../structure/orbitals.js";

const SET_LIMIT = 300;

/**
 * A new block system on an orbit of 2-sets (Elsenhans, 7.1): a power sum of the quadratic forms of
 * its blocks. PGL(2,5) in S6 is the model, with the five synthemes of a total for blocks.
 */
export function* twoSetBlocks({ G, H, effort, bound }: Pair): Iterable<Program> {
  const n = G.degree;
  // Unless H is 3-transitive, a cubic orbit sum is likely to do, and its degree is lower.
  if (!H.isPrimitive() || (effort === "first" && stabiliserChain(H).lengths[2] !== n - 2)) return;
  for (const orbital of orbitals(G)[0]) {
    const sets = twoSetsOf(orbital, n);
    if (sets.length === 0 || sets.length > Math.min(SET_LIMIT, bound)) continue;
    const action = actionOnSets(G, sets);
    const below = action.mapGroup(H);
    if (!below.isTransitive()) continue;
    const systems = blockSystems(below).filter((blocks) => !permutesBlocks(action.image, blocks));
    for (const exponent of [2, 3]) {
      for (const blocks of systems.slice(-4).reverse()) {
        yield buildProgram((builder) => {
          const products = sets.map((set) => builder.product(builder.variables(set)));
          const forms = blocks.map((block) => builder.sum(block.map((i) => products[i])));
          return builder.sum(forms.map((form) => builder.power(form, exponent)));
        });
      }
    }
  }
}
