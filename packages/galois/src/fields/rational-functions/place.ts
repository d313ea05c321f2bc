import type { Perm } from "@galoisjs/perm-groups";
import type { AlgebraicNumber, RationalFunction } from "@galoisjs/polys";
import { bigAbs, bigMod, log2Abs } from "@galoisjs/polys/integers";
import type { Padic, PadicRoots } from "@galoisjs/polys/padic";
import { log2RootBound, polyCompose, polyTrim } from "@galoisjs/polys/univariate";
import type { Json } from "../../certificate/format.js";
import type { Approximation, Place } from "../base-field.js";
import type { MonicEquation } from "../monic-equation.js";
import type { NumberFieldPlace, Prime } from "../number-fields/place.js";
import { rootsAbove } from "../padic-roots.js";
import { rootDegree } from "../polynomials-in-t.js";
import { PadicArithmetic } from "../rationals/approximation.js";
import { integerSize } from "../rationals/place.js";
import { type Size, sizeOfMultiple } from "../size.js";
import type { Constants } from "./constants.js";
import { type InT, specialise } from "./discriminant.js";

type Element = RationalFunction<unknown>;

/** An equation whose roots, times `scale`, are those of `monic`, over Z[g][t]. */
interface Cover {
  readonly equation: MonicEquation<Element>;
  readonly constants: Constants;
  readonly scale: Element;
  readonly monic: readonly InT[];
}

/** The fibre at t = point, modulo the prime. */
export function reducedAt(
  { constants, monic }: Cover,
  { p, root }: Prime,
  point: bigint,
): bigint[] {
  const embed = constants.numbers.order.embedding(BigInt(root), BigInt(p));
  return specialise(constants.field, monic, point).map(embed);
}

export function placeName({ constants }: Cover, { p, root }: Prime, point: bigint): string {
  return `(${p}, ${constants.isRational ? "" : `${root}, `}${point})`;
}

/**
 * The roots of a polynomial over K(t) at t = point + p^k, in an unramified extension of Z_p. A
 * small polynomial in t - point is read off its value, one coefficient to each k digits. The
 * precision is the product of the degree and the height, so this serves to write down subfields,
 * and the group itself comes from the fibres of the cover.
 */
export class KroneckerPlace implements Place<Element, Padic> {
  readonly name: string;
  readonly model: readonly [Element, Element];
  readonly frobenius: Perm;
  readonly rootSize: Size;
  readonly constantCount = Infinity;
  readonly constantSize = integerSize;
  readonly cover: Cover;
  private readonly point: bigint;
  private readonly residues: PadicRoots;
  /** Recognises the coefficients. */
  private readonly below: NumberFieldPlace;

  constructor(cover: Cover, prime: Prime, point: bigint, residues: PadicRoots) {
    this.cover = cover;
    this.point = point;
    this.residues = residues;
    this.below = cover.constants.numbers.completion(prime);
    this.name = placeName(cover, prime, point);
    this.model = [cover.equation.base.field.zero, cover.scale];
    this.frobenius = residues.frobenius;
    // Cauchy's polynomial.
    const norms = cover.monic.map((c) => -this.norm(c));
    this.rootSize = {
      bits: Math.max(0, log2RootBound(norms.with(-1, 1n))),
      degree: rootDegree(cover.monic),
    };
  }

  /** Bounds an element of Z[g][t]. */
  sizeOf({ num }: Element): Size {
    const norm = this.norm(num.map(this.cover.constants.toNumber));
    return { bits: log2Abs(norm + 1n), degree: Math.max(0, num.length - 1) };
  }

  parts(): number[][] {
    const { ring, roots } = this.residues.at(1);
    const embed = this.embedding(1, this.point);
    return this.cover.equation.partsOf(this.model[1], ring, roots, (c) =>
      ring.fromInteger(embed(c)),
    );
  }

  bits(size: Size): number {
    return this.below.bits(size) * (Math.floor(size.degree) + 2);
  }

  approximate(size: Size): Approximation<Element, Padic> & { embed(c: Element): Padic } {
    const { residues, point } = this;
    const { equation, scale, constants } = this.cover;
    const { field } = constants;
    const small = this.below.approximate(size);
    const [base, terms] = [small.ring.modulus, Math.floor(size.degree) + 2];
    const digits = small.digits * terms;
    const image = this.constantImage(digits);
    const embed = this.embedding(digits, point + base);
    const { ring, roots } = rootsAbove(residues, equation.scaled(scale).map(embed)).at(digits);
    const recognise = (value: Padic, bound: Size): Element | null => {
      if (value.some((c, i) => i > 0 && c !== 0n)) return null;
      const shifted: AlgebraicNumber[] = [];
      for (let rest = value[0]; shifted.length < terms; rest /= base) {
        const c = small.recognise([bigMod(rest, base)], bound);
        if (!c || (shifted.length > bound.degree && !field.isZero(c))) return null;
        shifted.push(c);
        rest -= image(c);
      }
      const num = this.shifted(polyTrim(field, shifted), -point).map(constants.fromNumber);
      return { num, den: equation.base.field.one.den };
    };
    return Object.assign(new PadicArithmetic(ring, roots), {
      recognise,
      embed: (c: Element) => ring.fromInteger(embed(c)),
    });
  }

  widen(bound: Size): Size {
    return sizeOfMultiple(bound.degree + 1, { ...bound, bits: this.below.widen(bound).bits });
  }

  describe(): Json {
    return { prime: this.name, modulus: this.residues.modulus, roots: this.residues.residues };
  }

  private shifted(f: InT, by: bigint): InT {
    const { field } = this.cover.constants;
    return polyCompose(field, f, [field.fromInteger(by), field.one]);
  }

  /** Bounds f and its conjugates on |t - point| = 1. The field's generator is no larger than g. */
  private norm(f: InT): bigint {
    const bits = BigInt(Math.ceil(this.below.order.generatorBits));
    return this.shifted(f, this.point).reduce(
      (sum, { num }) => sum + num.reduceRight((high, c) => (high << bits) + bigAbs(c), 0n),
      0n,
    );
  }

  private constantImage(digits: number): (c: AlgebraicNumber) => bigint {
    const { below } = this;
    return below.order.embedding(below.generator(digits), BigInt(below.prime.p) ** BigInt(digits));
  }

  /** The image of a polynomial in t, at this value of t. */
  private embedding(digits: number, t: bigint): (c: Element) => bigint {
    const { field, toNumber } = this.cover.constants;
    const image = this.constantImage(digits);
    return ({ num }) => image(specialise(field, [num.map(toNumber)], t)[0]);
  }
}
