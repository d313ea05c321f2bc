import type { AlgebraicNumber, NumberField, ZPoly } from "@galoisjs/polys";
import { integers } from "@galoisjs/polys";
import { bigInverseMod, bigMod, log2Abs } from "@galoisjs/polys/integers";
import { log2RootBound, polyDerivative } from "@galoisjs/polys/univariate";

/** The polynomial of a root of f times the leading coefficient. */
export function monicOf(f: ZPoly): ZPoly {
  const n = f.length - 1;
  return f.map((c, i) => (i < n ? c * f[n] ** BigInt(n - 1 - i) : 1n));
}

/** The order Z[g], where g is the field's generator times the leading coefficient of its polynomial. */
export class Order {
  readonly field: NumberField;
  readonly degree: number;
  /** The monic polynomial m of g. */
  readonly monic: ZPoly;
  /** m'(g) times an algebraic integer lies in Z[g]. */
  readonly derivative: ZPoly;
  /** Bounds log2 of 1 plus each conjugate of g. */
  readonly generatorBits: number;
  private readonly lead: bigint;
  private overDerivative?: AlgebraicNumber;

  constructor(field: NumberField) {
    this.field = field;
    this.degree = field.degree;
    this.lead = field.modulus[field.degree];
    this.monic = monicOf(field.modulus);
    this.derivative = polyDerivative(integers, this.monic);
    this.generatorBits = 1 + Math.max(0, log2RootBound(this.monic));
  }

  /** h(g). */
  element(h: ZPoly): AlgebraicNumber {
    return this.field.element(h.map((c, j) => c * this.lead ** BigInt(j)));
  }

  /** h(g) / m'(g). */
  dualElement(h: ZPoly): AlgebraicNumber {
    this.overDerivative ??= this.field.inv(this.element(this.derivative));
    return this.field.mul(this.element(h), this.overDerivative);
  }

  /** The image of an element, whose denominator is prime to the modulus, when g goes to `root`. */
  embedding(root: bigint, modulus: bigint): (c: AlgebraicNumber) => bigint {
    const inverse = (n: bigint): bigint => (n === 1n ? 1n : bigInverseMod(n, modulus));
    const generator = (root * inverse(this.lead)) % modulus;
    return ({ num, den }) =>
      bigMod(
        num.reduceRight((sum, c) => (sum * generator + c) % modulus, 0n) * inverse(den),
        modulus,
      );
  }

  /** Whether g and this element have images modulo p. */
  isIntegralAt(p: number, { den }: AlgebraicNumber): boolean {
    return (den * this.lead) % BigInt(p) !== 0n;
  }

  /**
   * True for an algebraic integer with all conjugates within 2^bits, and only for one with all
   * within 4 `degree` times that: by Fujiwara's bound on its characteristic polynomial.
   */
  isSmallInteger(c: AlgebraicNumber, bound: { readonly bits: number }): boolean {
    const perRoot = bound.bits + Math.log2(this.degree) + 0.5;
    return this.field
      .characteristicPolynomial(c)
      .every(
        ({ num, den }, i) =>
          den === 1n && (num === 0n || log2Abs(num) <= (this.degree - i) * perRoot),
      );
  }
}
