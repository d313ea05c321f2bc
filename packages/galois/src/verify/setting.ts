import type { Perm, PermGroup } from "@galoisjs/perm-groups";
import type { Program } from "@galoisjs/polys/internal";
import type { Approximation, BaseField, Place } from "../fields/base-field.js";
import { type Size, sizeOfProgram } from "../fields/size.js";
import { forEachValue } from "../roots/conjugate-values.js";
import { type Ordering, reorder, restrict } from "../roots/ordering.js";
import { type Transformation, transformedSize } from "../roots/transformation.js";
import { actionOn } from "./identity-test.js";
import { demand, readProgram } from "./read.js";

/** No certificate that this package writes comes near this precision. */
const MOST_BITS = 2e8;
const SPARE_DIGITS = 16;

/** The roots of a certificate, in its order. */
export class Setting {
  readonly base: BaseField;
  readonly place: Place;
  readonly ordering: Ordering;
  readonly degree: number;
  readonly characteristic: number;
  readonly frobenius: Perm;
  /** One copy of each, since the transformed roots are kept with it. */
  private readonly transformations = new Map<string, Transformation>();

  constructor(base: BaseField, place: Place, ordering: Ordering) {
    this.base = base;
    this.place = place;
    this.ordering = ordering;
    this.degree = ordering.length;
    this.characteristic = Number(base.field.characteristic);
    this.frobenius = restrict(place.frobenius, ordering);
  }

  /** A program that `group` fixes. */
  readInvariant(value: unknown, group: PermGroup): Program {
    const program = readProgram(value, this.degree);
    const signs = actionOn(program, group.generators, this.characteristic);
    demand(
      signs.every((sign) => sign === 1),
      "a group does not fix its invariant",
    );
    return program;
  }

  bound(program: Program, transformation: Transformation): Size {
    return sizeOfProgram(program, transformedSize(this.place, transformation));
  }

  checkPrecision(size: Size): void {
    demand(this.place.bits(size) <= MOST_BITS, "a witness needs too many digits to check");
  }

  approximate(size: Size): Approximation {
    this.checkPrecision(size);
    return this.place.approximate(size);
  }

  /**
   * A size with more than twice the digits. A writer may have had more digits than it asked for,
   * and have told values apart with them, so a checker tries this before it gives up.
   */
  generous(size: Size): Size {
    const enough = 2 * this.approximate(size).digits + SPARE_DIGITS;
    let larger = size;
    while (this.approximate(larger).digits < enough) {
      larger = { bits: 2 * larger.bits + 64, degree: 2 * larger.degree + 2 };
    }
    return larger;
  }

  /** The values of the conjugates of a program by `cosets`, at the transformed roots. */
  values(
    approximation: Approximation,
    program: Program,
    transformation: Transformation,
    cosets: readonly Perm[],
  ): unknown[] {
    const shared = this.transformations.get(transformation.join()) ?? transformation;
    this.transformations.set(shared.join(), shared);
    const values: unknown[] = [];
    const orderings = cosets.map((coset) => reorder(coset, this.ordering));
    forEachValue(approximation, program, shared, orderings, (value) => values.push(value));
    return values;
  }

  rootsOf(points: readonly number[]): number[] {
    return points.map((point) => this.ordering[point]);
  }
}
