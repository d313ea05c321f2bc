import type { PermGroup } from "@galoisjs/perm-groups";
import type { Evidence } from "../strategies/strategy.js";
import type { Branch } from "./branch-points.js";

/** A cover, with all on the numbering of the group that the evidence shows. */
export interface Found {
  /** For the group over C(t). Its proof bears out the rest too. */
  readonly evidence: Evidence;
  /** The group over K(t). */
  readonly arithmetic: PermGroup;
  /** The points of each factor over K(t). */
  readonly parts: readonly (readonly number[])[];
  /** A polynomial for the constants. It may be null if they are those of K, or past the limit. */
  readonly constants: string | null;
  readonly branches: readonly Branch[];
}
