import { type Order, RecognitionLattice } from "@galoisjs/number-fields/internal";
import type { Perm } from "@galoisjs/perm-groups";
import type { AlgebraicNumber, ZPoly } from "@galoisjs/polys";
import { bigAbs, bigMod, symmetricMod } from "@galoisjs/polys/integers";
import { liftRoots, normOfPolynomial, unramifiedRing } from "@galoisjs/polys/internal";
import type { LiftedRoots, Padic, PadicRoots } from "@galoisjs/polys/padic";
import { log2RootBound } from "@galoisjs/polys/univariate";
import type { Json } from "../../certificate/format.js";
import type { Approximation, Place } from "../base-field.js";
import { KEPT_APPROXIMATIONS } from "../base-field.js";
import type { MonicEquation } from "../monic-equation.js";
import { rootsAbove } from "../padic-roots.js";
import { PadicArithmetic } from "../rationals/approximation.js";
import { integerSize, RationalPlace } from "../rationals/place.js";
import type { Size } from "../size.js";

const SPARE_BITS = 24;

/** A prime of degree 1 that does not divide the order's discriminant: g goes to `root` modulo p. */
export interface Prime {
  readonly name: string;
  readonly p: number;
  readonly root: number;
}

/** The roots of a polynomial over a number field, in an unramified extension of Z_p. */
export class NumberFieldPlace implements Place<AlgebraicNumber, Padic> {
  readonly name: string;
  readonly model: readonly [AlgebraicNumber, AlgebraicNumber];
  readonly frobenius: Perm;
  readonly rootSize: Size;
  readonly order: Order;
  readonly prime: Prime;
  readonly constantCount = Infinity;
  readonly constantSize = integerSize;
  private readonly equation: MonicEquation<AlgebraicNumber>;
  private readonly monic: readonly AlgebraicNumber[];
  readonly residues: PadicRoots;
  private readonly approximations: NumberFieldApproximation[] = [];
  private readonly lattices: RecognitionLattice[] = [];

  constructor(
    equation: MonicEquation<AlgebraicNumber>,
    order: Order,
    scale: AlgebraicNumber,
    prime: Prime,
    residues: PadicRoots,
  ) {
    this.equation = equation;
    this.order = order;
    this.prime = prime;
    this.residues = residues;
    this.name = prime.name;
    this.model = [order.field.zero, scale];
    this.monic = equation.scaled(scale);
    this.frobenius = residues.frobenius;
    const whole = this.overZ(this.monic) ?? normOfPolynomial(order.field, this.monic);
    this.rootSize = { bits: Math.max(0, log2RootBound(whole)), degree: 0 };
  }

  parts(): number[][] {
    const { ring, roots } = this.residues.at(1);
    const embed = this.order.embedding(BigInt(this.prime.root), ring.modulus);
    return this.equation.partsOf(this.model[1], ring, roots, (c) => ring.fromInteger(embed(c)));
  }

  /** Bounds the coefficients of m'(g) c in Z[g], which are traces, for an integer c within `size`. */
  heightBits(size: Size): number {
    const { degree, generatorBits } = this.order;
    return Math.ceil(size.bits + Math.log2(degree) + (degree - 1) * generatorBits);
  }

  /**
   * An element of the k-th power of the prime has a norm of at least p^k, so the ideal's lattice
   * has no vector shorter than about p^(k / degree). The dual of an LLL-reduced basis is at most
   * 2^degree times as long as the inverse of that, so it is short enough for `heightBits(size)`.
   */
  bits(size: Size): number {
    const { degree, generatorBits } = this.order;
    const reduction = 2 + degree + Math.log2(degree) + (degree - 1) * generatorBits;
    return degree * (this.heightBits(size) + reduction) + SPARE_BITS;
  }

  digits(size: Size): number {
    return Math.ceil(this.bits(size) / Math.log2(this.prime.p));
  }

  approximate(size: Size): NumberFieldApproximation {
    const needed = this.digits(size);
    const known = this.approximations.find(
      ({ digits }) => digits >= needed && digits <= 1.3 * needed + 10,
    );
    if (known) return known;
    const digits = needed + 6;
    const root = this.generator(digits);
    const monic = this.monic.map(
      this.order.embedding(root, BigInt(this.prime.p) ** BigInt(digits)),
    );
    const approximation = new NumberFieldApproximation(
      this,
      root,
      rootsAbove(this.residues, monic).at(digits),
    );
    if (this.approximations.push(approximation) > KEPT_APPROXIMATIONS) this.approximations.shift();
    return approximation;
  }

  /** A lattice that serves for `bound`, modulo no more than `most` digits. */
  lattice(bound: Size, most: number): RecognitionLattice {
    const needed = this.digits(bound);
    let lattice = this.lattices.find(({ digits }) => digits >= needed && digits <= most);
    if (!lattice) {
      const digits = Math.min(most, 2 * needed);
      lattice = new RecognitionLattice(
        this.generator(digits),
        this.prime.p,
        digits,
        this.order.degree,
      );
      this.lattices.push(lattice);
    }
    return lattice;
  }

  widen(bound: Size): Size {
    return { bits: bound.bits + Math.log2(this.order.degree) + 2, degree: 0 };
  }

  /** The same roots over Q, if the model is over Z and is irreducible. */
  overQ(): RationalPlace | null {
    const monic = this.overZ(this.monic);
    if (!monic || this.equation.factors().length > 1) return null;
    const source = { model: { scale: 1n, shift: 0n }, monic, factors: () => [monic] };
    return new RationalPlace(source, rootsAbove(this.residues, monic));
  }

  describe(): Json {
    const { modulus, residues } = this.residues;
    return {
      prime: this.name,
      scale: this.order.field.format(this.model[1]),
      modulus,
      roots: residues,
    };
  }

  private overZ(f: readonly AlgebraicNumber[]): ZPoly | null {
    return f.every(({ num, den }) => num.length <= 1 && den === 1n)
      ? f.map(({ num }) => num[0] ?? 0n)
      : null;
  }

  /** The image of g, by Newton's method. */
  generator(digits: number): bigint {
    const { p, root } = this.prime;
    return liftRoots(unramifiedRing(p, 1, digits), this.order.monic, [[BigInt(root)]], 1)[0][0];
  }
}

class NumberFieldApproximation
  extends PadicArithmetic
  implements Approximation<AlgebraicNumber, Padic>
{
  private readonly place: NumberFieldPlace;
  private readonly root: bigint;
  private readonly derivative: bigint;

  constructor(place: NumberFieldPlace, root: bigint, { ring, roots }: LiftedRoots) {
    super(ring, roots);
    this.place = place;
    this.root = root;
    this.derivative = this.at(place.order.derivative);
  }

  recognise(value: Padic, bound: Size): AlgebraicNumber | null {
    if (value.some((c, i) => i > 0 && c !== 0n)) return null;
    const { place } = this;
    // The approximation is exact up to the bound, so a small rational integer needs no lattice.
    const integer = symmetricMod(value[0], this.ring.modulus);
    if (bigAbs(integer) <= 1n << BigInt(Math.floor(bound.bits))) {
      return place.order.field.fromInteger(integer);
    }
    const target = (value[0] * this.derivative) % this.ring.modulus;
    const h = place
      .lattice(bound, this.digits)
      .solve(target, 1n << BigInt(place.heightBits(bound)));
    if (!h || this.at(h) !== target) return null;
    const element = place.order.dualElement(h);
    return place.order.isSmallInteger(element, bound) ? element : null;
  }

  private at(h: ZPoly): bigint {
    return h.reduceRight((sum, c) => bigMod(sum * this.root + c, this.ring.modulus), 0n);
  }
}
