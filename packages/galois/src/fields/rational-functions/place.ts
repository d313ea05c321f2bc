import type { Perm } from "@galoisjs/perm-groups";
import {
  integers,
  type Rational,
  type RationalFunction,
  rational,
  type ZPoly,
} from "@galoisjs/polys";
import { bigAbs, symmetricMod } from "@galoisjs/polys/integers";
import type { Padic, PadicRoots } from "@galoisjs/polys/padic";
import { log2RootBound, polyCompose, polyTrim } from "@galoisjs/polys/univariate";
import type { Json } from "../../certificate/format.js";
import type { Approximation, Place } from "../base-field.js";
import type { MonicEquation } from "../monic-equation.js";
import { rootsAbove } from "../padic-roots.js";
import { rootDegree } from "../polynomials-in-t.js";
import { PadicArithmetic } from "../rationals/approximation.js";
import { integerSize } from "../rationals/place.js";
import { type Size, sizeOfMultiple } from "../size.js";
import { specialise } from "./discriminant.js";

type Element = RationalFunction<Rational>;

/** An equation whose roots, times `scale`, are those of `monic`, over Z[t]. */
interface Cover {
  readonly equation: MonicEquation<Element>;
  readonly scale: Element;
  readonly monic: readonly ZPoly[];
}

/**
 * The roots of a polynomial over Q(t) at t = point + p^k, in an unramified extension of Z_p. A
 * small polynomial in t - point is read off the digits of its value to base p^k. The precision is
 * the product of the degree and the height, so this serves to write down subfields, and the group
 * itself comes from the fibres of the cover.
 */
export class KroneckerPlace implements Place<Element, Padic> {
  readonly name: string;
  readonly model: readonly [Element, Element];
  readonly frobenius: Perm;
  readonly rootSize: Size;
  readonly constantCount = Infinity;
  readonly constantSize = integerSize;
  private readonly cover: Cover;
  private readonly point: bigint;
  private readonly residues: PadicRoots;

  constructor(cover: Cover, point: bigint, residues: PadicRoots) {
    this.cover = cover;
    this.point = point;
    this.residues = residues;
    this.name = placeName(point, residues.p);
    this.model = [cover.equation.base.field.zero, cover.scale];
    this.frobenius = residues.frobenius;
    // Cauchy's polynomial, for the largest values of the coefficients on |t - point| = 1.
    const norms = cover.monic.map(
      (c) => -polyCompose(integers, c, [point, 1n]).reduce((sum, a) => sum + bigAbs(a), 0n),
    );
    this.rootSize = {
      bits: Math.max(0, log2RootBound(norms.with(-1, 1n))),
      degree: rootDegree(cover.monic),
    };
  }

  parts(): number[][] {
    const { ring, roots } = this.residues.at(1);
    const embed = ({ num }: Element): Padic =>
      ring.fromInteger(specialise([num.map((c) => c.num)], this.point)[0]);
    return this.cover.equation.partsOf(this.model[1], ring, roots, embed);
  }

  bits(size: Size): number {
    return (size.bits + 30) * (Math.floor(size.degree) + 2);
  }

  approximate(size: Size): Approximation<Element, Padic> {
    const { residues, point } = this;
    const digits = Math.ceil((size.bits + 30) / Math.log2(residues.p));
    const base = BigInt(residues.p) ** BigInt(digits);
    const lifted = rootsAbove(residues, specialise(this.cover.monic, point + base)).at(
      digits * (Math.floor(size.degree) + 2),
    );
    const recognise = (value: Padic, bound: Size): Element | null => {
      if (value.some((c, i) => i > 0 && c !== 0n)) return null;
      const shifted: bigint[] = [];
      for (let rest = symmetricMod(value[0], lifted.ring.modulus); rest !== 0n; rest /= base) {
        shifted.push(symmetricMod(rest, base));
        rest -= shifted[shifted.length - 1];
      }
      const most = 1n << BigInt(Math.ceil(bound.bits));
      if (shifted.length - 1 > bound.degree || shifted.some((c) => bigAbs(c) > most)) return null;
      const num: ZPoly = polyCompose(integers, polyTrim(integers, shifted), [-point, 1n]);
      return { num: num.map((c) => rational(c)), den: [rational(1n)] };
    };
    return Object.assign(new PadicArithmetic(lifted.ring, lifted.roots), {
      recognise,
    });
  }

  widen(bound: Size): Size {
    return sizeOfMultiple(2 * (bound.degree + 1), bound);
  }

  describe(): Json {
    return { prime: this.name, modulus: this.residues.modulus, roots: this.residues.residues };
  }
}

export function placeName(point: bigint, p: number): string {
  return `(${p}, ${point})`;
}
