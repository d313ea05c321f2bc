import type { PermGroup } from "@galoisjs/perm-groups";
import { Random } from "@galoisjs/polys";
import type { BaseField, Place } from "../fields/base-field.js";
import type { Ordering } from "../roots/ordering.js";
import type { SetValue } from "../roots/relations.js";
import { NO_TRANSFORMATION, type Transformation } from "../roots/transformation.js";
import type { Invariant } from "./candidate.js";
import type { Signs } from "./signs.js";

/** Why the Galois group lies in a subgroup. Points are those of the step's ordering. */
export type Evidence =
  | {
      kind: "resolvent";
      invariant: Pick<Invariant, "program" | "construction">;
      transformation: Transformation;
      value: unknown;
    }
  | { kind: "squares"; signs: Signs; relations: readonly bigint[]; transformation: Transformation }
  | { kind: "sets"; sets: readonly (readonly number[])[]; value: SetValue }
  | { kind: "graphs"; graphs: readonly (readonly (readonly number[])[])[] }
  | { kind: "unproved"; reason: string };

export interface Step {
  readonly above: PermGroup;
  readonly subgroup: PermGroup;
  /** Under it both groups hold the Galois group. */
  readonly ordering: Ordering;
  readonly evidence: Evidence;
}

/** Far more than any run needs: each attempt separates the values more often than not. */
const MOST_ATTEMPTS = 200;

/** What the steps of one descent share. */
export class Context {
  readonly base: BaseField;
  readonly place: Place;
  readonly characteristic: number;
  /** Whether to skip the proofs that cost more than the test itself. */
  readonly conditional: boolean;
  readonly random: Random;
  private readonly drawn: Transformation[] = [NO_TRANSFORMATION];
  private lastNeeded = 0;

  constructor(base: BaseField, place: Place, seed: number, conditional: boolean) {
    this.base = base;
    this.place = place;
    this.characteristic = Number(base.field.characteristic);
    this.conditional = conditional;
    this.random = new Random(seed);
  }

  /**
   * Tschirnhausen transformations, small ones first, for a loop that stops at one that works.
   * Roots that needed a large one will need it again, so later loops skip to it.
   */
  *transformations(): Generator<Transformation, never> {
    const resume = this.lastNeeded;
    if (resume > 1) yield this.draw(1);
    for (let attempt = resume; attempt < resume + MOST_ATTEMPTS; attempt++) {
      this.lastNeeded = Math.min(attempt, 8);
      yield this.draw(attempt);
    }
    throw new Error("no Tschirnhausen transformation separates the values of an invariant");
  }

  /** One that has little to do with any relation among the roots. */
  freshTransformation(): Transformation {
    return this.randomTransformation(5, 16);
  }

  private draw(attempt: number): Transformation {
    for (let i = this.drawn.length; i <= attempt; i++) {
      this.drawn.push(this.randomTransformation(Math.ceil(1.4 ** i), 2 + i));
    }
    return this.drawn[attempt];
  }

  private randomTransformation(degree: number, range: number): Transformation {
    const length = Math.max(1, Math.min(degree, this.place.frobenius.length - 1));
    return [...Array.from({ length }, () => 1 + this.random.below(range)), 1];
  }
}
