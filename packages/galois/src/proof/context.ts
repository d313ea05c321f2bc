import type { PermGroup } from "@galoisjs/perm-groups";
import type { Program } from "@galoisjs/polys";
import { Random, type Ring } from "@galoisjs/polys";
import type { BaseField, Place } from "../fields/base-field.js";
import { ONE } from "../fields/size.js";
import type { Ordering } from "../roots/ordering.js";
import {
  NO_TRANSFORMATION,
  type Transformation,
  transformedRoots,
  transformedSize,
} from "../roots/transformation.js";

/** Far more than any run needs: each attempt separates the values more often than not. */
const MOST_ATTEMPTS = 200;
const CONSTANT_ATTEMPTS = 12;
/** A transformation whose values take fewer bits than this is just tried. */
const CHEAP_BITS = 34;

/** What the steps of one descent share. */
export class Context {
  readonly base: BaseField;
  readonly place: Place;
  readonly characteristic: number;
  /** Whether to skip the proofs that cost more than the test itself. */
  readonly conditional: boolean;
  readonly random: Random;
  /** Is offered the likely group before a long proof, if there is someone to tell. */
  foresee?: (guess: () => PermGroup) => void;
  private readonly seed: number;
  private readonly drawn: Transformation[] = [NO_TRANSFORMATION];

  constructor(base: BaseField, place: Place, seed: number, conditional: boolean) {
    this.base = base;
    this.place = place;
    this.characteristic = Number(base.field.characteristic);
    this.conditional = conditional;
    this.seed = seed;
    this.random = new Random(seed);
  }

  /** For another polynomial with roots at the same prime. */
  at(place: Place): Context {
    return new Context(this.base, place, this.seed, this.conditional);
  }

  /** It draws nothing from this one, so a guess that is cut short changes no later choice. */
  withoutProofs(): Context {
    return new Context(this.base, this.place, (this.seed + 1) >>> 0, true);
  }

  /**
   * Tschirnhausen transformations, small ones first, for a loop that stops at one that works. Large
   * ones need many digits, so `promising` can pass over those that fail with few.
   */
  *transformations(
    promising: (transformation: Transformation) => boolean,
  ): Generator<Transformation, never> {
    yield NO_TRANSFORMATION;
    for (let attempt = 1; attempt < MOST_ATTEMPTS; attempt++) {
      const transformation = this.draw(attempt);
      const isCheap = this.place.bits(transformedSize(this.place, transformation)) < CHEAP_BITS;
      // Values can agree to few digits and differ in many, so the last attempts are all made.
      if (isCheap || attempt > MOST_ATTEMPTS / 8 || promising(transformation)) yield transformation;
    }
    throw new Error("no Tschirnhausen transformation separates the values of an invariant");
  }

  /** The values of a program under each ordering, to few digits, with the ring that holds them. */
  roughly(
    program: Program,
    transformation: Transformation,
    orderings: readonly Ordering[],
  ): { ring: Ring<unknown>; values: unknown[] } {
    const approximation = this.place.approximate(ONE);
    const inputs = transformedRoots(approximation, transformation);
    return { ring: approximation.ring, values: approximation.run(program, inputs, orderings) };
  }

  /** One that has little to do with any relation among the roots. */
  freshTransformation(): Transformation {
    return this.randomTransformation(5, Math.min(16, this.place.constantCount));
  }

  private draw(attempt: number): Transformation {
    for (let i = this.drawn.length; i <= attempt; i++) {
      this.drawn.push(this.randomTransformation(Math.ceil(1.4 ** i), this.range(i)));
    }
    return this.drawn[attempt];
  }

  /** Coefficients are below this. Constants add nothing to the degree in t, so they come first. */
  private range(attempt: number): number {
    return Math.min(3 + attempt, attempt < CONSTANT_ATTEMPTS ? this.place.constantCount : Infinity);
  }

  private randomTransformation(degree: number, range: number): Transformation {
    const length = Math.max(1, Math.min(degree, this.place.frobenius.length - 1));
    const least = range > 2 ? 1 : 0;
    return [...Array.from({ length }, () => least + this.random.below(range - least)), 1];
  }
}
