import { ChainBuilder } from "./builder.js";
import type { PermGroup } from "./group.js";

/** The order of the group that `A` and `B` generate. */
export function joinOrder(A: PermGroup, B: PermGroup): bigint {
  const join = new ChainBuilder(A);
  for (const b of B.perms) join.add(b);
  return join.order();
}
