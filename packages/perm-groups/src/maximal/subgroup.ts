import { fewGenerators } from "../groups/builder.js";
import { groupOfOrder, type PermGroup } from "../groups/group.js";
import { isIdentity, type Perm } from "../permutations/perm.js";

/** The subgroup of `G` on `generators`, whose index is known by a theorem. */
export function subgroupOfIndex(
  G: PermGroup,
  generators: readonly Perm[],
  index: bigint,
): PermGroup {
  const order = G.order() / index;
  const H = groupOfOrder(
    G.degree,
    generators.filter((g) => !isIdentity(g)),
    order,
  );
  // Finding fewer generators takes a few chains, and those of a very large group are dear.
  return H.perms.length > (order < 2n ** 64n ? 5 : 20) ? fewGenerators(H) : H;
}
