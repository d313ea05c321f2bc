import type { Perm } from "@galoisjs/perm-groups";
import type { Rational, ZPoly } from "@galoisjs/polys";
import type { Padic, PadicRoots } from "@galoisjs/polys/padic";
import { log2RootBound, polyEvaluate } from "@galoisjs/polys/univariate";
import type { Json } from "../../certificate/format.js";
import type { Place } from "../base-field.js";
import { KEPT_APPROXIMATIONS } from "../base-field.js";
import type { Size } from "../size.js";
import { RationalApproximation } from "./approximation.js";
import { type Model, modelPolynomial } from "./model.js";

/** A value outside Z is taken for an integer about once in 2^this. */
const SPARE_BITS = 24;

export function integerSize(c: number): Size {
  return { bits: Math.log2(Math.abs(c) + 1), degree: 0 };
}

export interface Source {
  readonly model: Model;
  /** The model's polynomial. */
  readonly monic: ZPoly;
  /** The irreducible factors of the user's polynomial. */
  factors(): readonly ZPoly[];
}

/** The roots of a polynomial over Q in an unramified extension of Z_p. */
export class RationalPlace implements Place<Rational, Padic> {
  readonly name: string;
  readonly model: readonly [Rational, Rational];
  readonly frobenius: Perm;
  readonly rootSize: Size;
  readonly constantCount = Infinity;
  readonly constantSize = integerSize;
  readonly source: Source;
  readonly padic: PadicRoots;
  private readonly approximations: RationalApproximation[] = [];
  private knownParts?: number[][];

  constructor(source: Source, padic: PadicRoots) {
    this.source = source;
    this.padic = padic;
    this.name = String(padic.p);
    this.model = [
      { num: source.model.shift, den: 1n },
      { num: source.model.scale, den: 1n },
    ];
    this.frobenius = padic.frobenius;
    this.rootSize = { bits: Math.max(0, log2RootBound(source.monic)), degree: 0 };
  }

  parts(): readonly (readonly number[])[] {
    if (this.knownParts) return this.knownParts;
    const all = this.frobenius.map((_, i) => i);
    const factors = this.source.factors();
    if (factors.length === 1) return [all];
    const { ring, roots } = this.padic.at(1);
    this.knownParts = factors.map((factor) => {
      // A monic factor of a monic polynomial over Z is over Z.
      const monic = modelPolynomial(factor, this.source.model) ?? [];
      const coefficients = monic.map((c) => ring.fromInteger(c));
      return all.filter((i) => ring.isZero(polyEvaluate(ring, coefficients, roots[i])));
    });
    return this.knownParts;
  }

  bits(size: Size): number {
    return size.bits + 2 + SPARE_BITS;
  }

  /** Reuses an approximation with a few more digits, since each has a set-up cost. */
  approximate(size: Size): RationalApproximation {
    const needed = Math.ceil(this.bits(size) / Math.log2(this.padic.p));
    const known = this.approximations.find(
      ({ digits }) => digits >= needed && digits <= 1.1 * needed + 10,
    );
    if (known) return known;
    const { ring, roots } = this.padic.at(needed + 4);
    const approximation = new RationalApproximation(ring, roots);
    if (this.approximations.push(approximation) > KEPT_APPROXIMATIONS) this.approximations.shift();
    return approximation;
  }

  /** The roots modulo the prime. */
  residues(): RationalApproximation {
    const { ring, roots } = this.padic.at(1);
    return new RationalApproximation(ring, roots);
  }

  /** The roots of another model, modulo the prime. */
  residuesIn({ scale, shift }: Model): Padic[] {
    const { ring, roots } = this.padic.at(1);
    const own = this.source.model;
    const ratio = ring.scale(ring.inv(ring.fromInteger(own.scale)), scale);
    return roots.map((root) =>
      ring.add(
        ring.mul(ring.sub(root, ring.fromInteger(own.shift)), ratio),
        ring.fromInteger(shift),
      ),
    );
  }

  widen(bound: Size): Size {
    return { bits: Math.ceil(bound.bits), degree: 0 };
  }

  /** The model's factor that has this root. */
  factorAt(root: number): ZPoly {
    const factor = this.source.factors()[this.parts().findIndex((part) => part.includes(root))];
    return modelPolynomial(factor, this.source.model) ?? [];
  }

  /** With an ordering, the roots are listed in it. */
  describe(ordering?: readonly number[]): Json {
    const { p, modulus, residues } = this.padic;
    const { scale, shift } = this.source.model;
    const roots = ordering?.map((i) => residues[i]) ?? residues;
    return { prime: p, scale: String(scale), shift: String(shift), modulus, roots };
  }
}
