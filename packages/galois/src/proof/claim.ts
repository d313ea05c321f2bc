import type { PermGroup } from "@galoisjs/perm-groups";
import type { Ordering } from "../roots/ordering.js";
import type { Transformation } from "../roots/transformation.js";
import type { Candidate } from "../subgroups/candidate.js";
import type { Step } from "./step.js";

/** That the candidate holds the Galois group under `ordering`, where its invariant seems integral. */
export interface Claim {
  readonly candidate: Candidate;
  readonly ordering: Ordering;
  readonly transformation: Transformation;
  readonly value: unknown;
  /** A second opinion from an unrelated transformation, before a proof is paid for or skipped. */
  isConfirmed(): boolean;
  /** Where a descent without proofs from the candidate ends. */
  likelyGroup(): PermGroup;
  /** A proved step to a group below the candidate, if one takes fewer sets or a lower cost. */
  shortCut(sets: number, cost: number): Step | null;
}

/** "refuted" asks for more digits, and "undecided" for another transformation. */
export type Failure = "refuted" | "undecided";
