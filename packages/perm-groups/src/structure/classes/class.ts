import type { Perm } from "../../permutations/perm.js";

/** A conjugacy class, as the methods of this folder find it. */
export interface Found {
  readonly representative: Perm;
  readonly size: bigint;
}
