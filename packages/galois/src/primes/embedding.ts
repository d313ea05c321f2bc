import { buildProgram } from "@galoisjs/invariants";
import { padicValue } from "@galoisjs/number-fields/internal";
import { identity, type Perm } from "@galoisjs/perm-groups";
import { checkpoint, LimitError, type Program, type ZPoly } from "@galoisjs/polys";
import { bigInverseMod, bigMod, symmetricMod } from "@galoisjs/polys/integers";
import type { Padic } from "@galoisjs/polys/padic";
import type { LinearForm } from "../fields/base-field.js";
import type { RationalApproximation } from "../fields/rationals/approximation.js";
import type { RationalPlace } from "../fields/rationals/place.js";
import { ONE, type Size, sizeOfMultiple, sizeOfProduct, sizeOfProgram } from "../fields/size.js";
import { exactValue } from "../roots/block-field.js";
import { forEachValue } from "../roots/conjugate-values.js";
import { type Ordering, reorder } from "../roots/ordering.js";
import { type Transformation, transformedSize } from "../roots/transformation.js";

/** The most values of an invariant that one test takes. */
const MOST_VALUES = 500_000;
/** Precisions are rounded up to a power of this, so that most tests share their weights. */
const PRECISION_STEP = 1.3;

/** An invariant of a subgroup, at the transformed roots, with the subgroup's cosets. */
export interface Conjugates {
  readonly program: Program;
  readonly transformation: Transformation;
  readonly cosets: readonly Perm[];
}

/** Numbers of Z_p, each right to so many digits. */
export interface Images {
  readonly values: readonly bigint[];
  readonly digits: number;
}

export class TooFewDigits extends Error {}

/**
 * An embedding in Q_p of the field that a subgroup U of the Galois group fixes.
 *
 * U is reached by steps, each with an invariant whose image is a root of its resolvent. The resolvent
 * less that root is known to some digits, as a polynomial over Z, and the weight of a coset is the
 * product of these polynomials at its invariants. It is p-adically small at every coset but U itself.
 * So for an integer c of the field, the weighted sum of its conjugates is a rational integer that is
 * near the weight of U times the image of c. That integer is read at the place of the roots, which is
 * another prime.
 */
export class Embedding {
  private readonly place: RationalPlace;
  private readonly p: bigint;
  private readonly first: Ordering;
  /** The program of each is its factor of the weight. */
  private readonly steps: Conjugates[] = [];
  /** The roots in the order of each coset of U. */
  private orderings: readonly Ordering[];
  private weightSize = ONE;
  /** The other cosets have weights of at least this value. */
  private smallness: number;
  /** The value of the weight of U. */
  private loss = 0;
  private sums = new WeakMap<RationalApproximation, LinearForm<Padic>>();

  constructor(place: RationalPlace, ordering: Ordering, p: bigint, digits: number) {
    this.place = place;
    this.p = p;
    this.first = ordering;
    this.orderings = [ordering];
    this.smallness = digits;
  }

  sizeOf({ program, transformation }: Conjugates): Size {
    return sizeOfProgram(program, transformedSize(this.place, transformation));
  }

  /** The images of some integers within `size` that U fixes. `make` forms them from the conjugates. */
  images(
    conjugates: Conjugates,
    size: Size,
    make: (approximation: RationalApproximation, values: Padic[]) => readonly Padic[],
  ): Images {
    const { orderings, p } = this;
    if (orderings.length * conjugates.cosets.length > MOST_VALUES) {
      throw new LimitError(
        `the group at ${p} has an index of more than ${orderings.length} in the group over Q, and the next step is past the limit of ${MOST_VALUES} cosets`,
      );
    }
    const bound = sizeOfMultiple(orderings.length, sizeOfProduct(this.weightSize, size));
    const exponent = Math.ceil(Math.log(bound.bits + 1) / Math.log(PRECISION_STEP) + 1e-6);
    const approximation = this.place.approximate({ bits: PRECISION_STEP ** exponent, degree: 0 });
    const rows = valuesOn(approximation, conjugates, orderings).map((values) => {
      checkpoint();
      return [approximation.ring.one, ...make(approximation, values)];
    });
    const sum = this.weightedSum(approximation);
    const [weight, ...sums] = rows[0].map(
      (_, k) => exactValue(approximation, sum.at(rows.map((row) => row[k])), bound).num,
    );
    this.loss = padicValue(weight, p, this.smallness);
    const digits = this.smallness - this.loss;
    if (digits <= 0) throw new TooFewDigits();
    const [scale, modulus] = [p ** BigInt(this.loss), p ** BigInt(digits)];
    const over = bigInverseMod(bigMod(weight / scale, modulus), modulus);
    return { values: sums.map((c) => bigMod((c / scale) * over, modulus)), digits };
  }

  /** Goes down to the subgroup whose resolvent was the last that `images` gave, at a root of it. */
  extend(conjugates: Conjugates, resolvent: ZPoly, root: bigint, digits: number): void {
    const modulus = this.p ** BigInt(digits);
    const program = buildProgram((builder) => {
      const value = builder.inline(
        conjugates.program,
        builder.variables(identity(this.first.length)),
      );
      // Horner's rule gives the coefficients of the quotient, and the quotient's value.
      let [coefficient, sum] = [1n, builder.constant(1)];
      for (const c of resolvent.slice(1, -1).reverse()) {
        coefficient = symmetricMod(coefficient * root + c, modulus);
        sum = builder.add(builder.mul(sum, value), builder.constant(coefficient));
      }
      return sum;
    });
    const step = { ...conjugates, program };
    this.steps.push(step);
    this.orderings = refined(this.orderings, step.cosets);
    this.weightSize = sizeOfProduct(this.weightSize, this.sizeOf(step));
    this.smallness = Math.min(this.smallness, this.loss + digits);
    this.sums = new WeakMap();
  }

  private weightedSum(approximation: RationalApproximation): LinearForm<Padic> {
    const known = this.sums.get(approximation);
    if (known) return known;
    const { ring } = approximation;
    let [weights, orderings] = [[ring.one], [this.first]];
    for (const step of this.steps) {
      weights = valuesOn(approximation, step, orderings).flatMap((factors, c) => {
        checkpoint();
        return factors.map((factor) => ring.mul(weights[c], factor));
      });
      orderings = refined(orderings, step.cosets);
    }
    // The sum lies in the prime ring, so it is its own mean under Frobenius.
    const sum = approximation.traceForm(
      weights,
      weights.map(() => 1),
    );
    this.sums.set(approximation, sum);
    return sum;
  }
}

const refined = (orderings: readonly Ordering[], cosets: readonly Perm[]): Ordering[] =>
  orderings.flatMap((ordering) => cosets.map((coset) => reorder(coset, ordering)));

/** For each ordering, the values at its cosets. */
function valuesOn(
  approximation: RationalApproximation,
  { program, transformation, cosets }: Conjugates,
  orderings: readonly Ordering[],
): Padic[][] {
  const all: Padic[] = [];
  forEachValue(approximation, program, transformation, refined(orderings, cosets), (value) => {
    all.push(value);
  });
  return orderings.map((_, c) => all.slice(c * cosets.length, (c + 1) * cosets.length));
}
