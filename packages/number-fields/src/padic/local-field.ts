import {
  type AlgebraicNumber,
  checkpoint,
  type NumberField,
  numberField,
  type Poly,
  type Ring,
  ringPower,
} from "@galoisjs/polys";
import { bigGcd, bigInverseMod, symmetricMod } from "@galoisjs/polys/integers";
import { polyDerivative, polyEvaluate } from "@galoisjs/polys/univariate";
import type { Residue } from "../local/residue-rings.js";
import type { Leading } from "../local/valuation.js";
import type { LocalFactor } from "./factors.js";

export type Element = AlgebraicNumber;

/**
 * The field of a local factor, through the number field of its key, where values are exact. `ring`
 * cuts each product to some digits and keeps no account of what that loses, so it serves for guesses.
 */
export class LocalField {
  readonly factor: LocalFactor;
  readonly p: bigint;
  readonly digits: number;
  readonly exact: NumberField;
  readonly ring: Ring<Element>;
  /** Newton's method needs no more steps than this, even from the edge of its disc. */
  readonly steps: number;
  private readonly modulus: bigint;
  /** A value from here on counts as that of zero. */
  private readonly negligible: number;

  constructor(factor: LocalFactor, p: bigint, digits: number) {
    this.factor = factor;
    this.p = p;
    this.digits = digits;
    this.exact = numberField(factor.key);
    this.modulus = p ** BigInt(digits);
    this.negligible = (digits * factor.e) / 2;
    this.steps = 3 + Math.ceil(Math.log2(digits * factor.e ** 3));
    this.ring = { ...this.exact, mul: (a, b) => this.cut(this.exact.mul(a, b)) };
  }

  /** Null for zero. A uniformiser has the value 1. */
  leading({ num, den }: Element): Leading | null {
    if (num.length === 0) return null;
    const { valuation } = this.factor;
    const [top, bottom] = [valuation.leading(num), valuation.leading([den])];
    const residue = valuation.ring.mul(top.residue, valuation.ring.inv(bottom.residue));
    return { value: top.value - bottom.value, residue };
  }

  value(a: Element): number {
    return this.leading(a)?.value ?? Number.POSITIVE_INFINITY;
  }

  isNegligible(a: Element): boolean {
    return this.value(a) >= this.negligible;
  }

  /** An element with this residue and this value. */
  lift(residue: Residue, value: number): Element {
    const { valuation, bound, e } = this.factor;
    const shift = Math.max(0, Math.ceil((bound - value) / e));
    const den = this.p ** BigInt(shift);
    const scaled = valuation.ring.mul(residue, valuation.leading([den]).residue);
    return this.exact.element(valuation.lift(scaled, value + shift * e), den);
  }

  /** Of an element other than zero. */
  inverse(a: Element): Element {
    const { ring } = this;
    const { residue, value } = this.leading(a) as Leading;
    let inverse = this.lift(this.factor.valuation.ring.inv(residue), -value);
    for (let step = 0; step < this.steps; step++) {
      const error = ring.sub(ring.one, ring.mul(a, inverse));
      if (ring.isZero(error)) break;
      inverse = ring.add(inverse, ring.mul(inverse, error));
    }
    return inverse;
  }

  /** Newton's method, from a start that is nearer to one root of f than the roots are to each other. */
  rootNear(f: Poly<Element>, start: Element): Element {
    const { ring } = this;
    const slope = polyDerivative(ring, f);
    let root = start;
    for (let step = 0; step < this.steps; step++) {
      checkpoint();
      const [error, divisor] = [f, slope].map((g) => polyEvaluate(ring, g, root));
      if (this.isNegligible(error) || ring.isZero(divisor)) break;
      root = ring.sub(root, ring.mul(error, this.inverse(divisor)));
    }
    return root;
  }

  power(a: Element, exponent: number): Element {
    return ringPower(this.ring, a, exponent);
  }

  private cut({ num, den }: Element): Element {
    let [power, unit] = [1n, den];
    for (let common = bigGcd(unit, this.modulus); common > 1n; common = bigGcd(unit, common))
      [power, unit] = [power * common, unit / common];
    const modulus = this.modulus * power;
    const scale = unit === 1n ? 1n : bigInverseMod(unit, modulus);
    return this.exact.element(
      num.map((c) => symmetricMod(c * scale, modulus)),
      power,
    );
  }
}
