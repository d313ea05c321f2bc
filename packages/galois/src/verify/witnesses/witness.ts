import type { PermGroup } from "@galoisjs/perm-groups";
import type { Claims } from "../claims.js";
import type { Roots } from "../roots.js";

/** The Galois group is known to lie in `above`. `subgroup` lies there too, and holds Frobenius. */
export interface Link {
  readonly roots: Roots;
  readonly above: PermGroup;
  readonly subgroup: PermGroup;
  /** The end of a `chain` for other roots. It holds their Galois group. */
  follow(roots: Roots, proof: Claims): PermGroup;
}

/** Throws `InputError` unless the witness shows that the Galois group lies in the subgroup. */
export type WitnessCheck = (link: Link, witness: Claims) => void;
