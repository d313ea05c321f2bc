import { fewGenerators } from "../chains/builder.js";
import { groupOfOrder, type PermGroup } from "../groups/group.js";
import { isIdentity, type Perm } from "../permutations/perm.js";

/** A subgroup with more generators than this is worth a chain, to find fewer. */
const FEW = 5;

/** The subgroup of `G` on `generators`, whose index is known by a theorem. */
export function subgroupOfIndex(
  G: PermGroup,
  generators: readonly Perm[],
  index: bigint,
): PermGroup {
  const H = groupOfOrder(
    G.degree,
    generators.filter((g) => !isIdentity(g)),
    G.order() / index,
  );
  return H.generators.length > FEW ? fewGenerators(H) : H;
}
