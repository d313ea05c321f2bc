import { type Field, finiteField, parseElement, rationals } from "@galoisjs/polys";
import { type ModularZero, modularZero, type TriangularSet } from "@galoisjs/polys/triangular";
import { polyDerivative, polyGcd, polyMul } from "@galoisjs/polys/univariate";
import type { Condition } from "./search.js";

/** The membership tests of one ideal, counted. A modular test may say no; only an exact one says yes. */
export class Membership {
  tests = 0;
  exactTests = 0;
  readonly set: TriangularSet;
  private readonly zero: ModularZero | null;

  constructor(set: TriangularSet, pretests: boolean) {
    this.set = set;
    this.zero = pretests ? modularZero(set) : null;
  }

  readonly holds: Condition = (images) => {
    this.tests++;
    if (this.zero && !this.zero.holdsAt(images)) return false;
    this.exactTests++;
    return this.set.holdsAt(images);
  };

  /**
   * Whether the zeros are one free orbit of a group of this order. The order alone does not tell:
   * x1^2, x2 + x1 has a group of order 2, and one double zero. But a zero with distinct coordinates
   * has as many images as the group has elements, and then they are all the zeros.
   */
  isPure(order: bigint): boolean {
    const { set, zero } = this;
    if (order !== set.dimension) return false;
    // A zero modulo p is the reduction of a zero, since the generators are monic at p.
    if (zero && new Set(zero.coordinates).size === set.degrees.length) return true;
    const p = set.characteristic;
    return hasDistinctCoordinates<unknown>(set, p === 0n ? rationals : finiteField(p));
  }
}

/** Whether the product of the T - x_i is a squarefree polynomial over the field, as in a pure ideal. */
function hasDistinctCoordinates<K>(set: TriangularSet, field: Field<K>): boolean {
  const product = set.degrees.reduceRight(
    (f, _, i) => polyMul(set, f, [set.neg(set.variable(i)), set.one]),
    [set.one],
  );
  if (product.some((c) => typeof c.numerator !== "bigint")) return false;
  const f = product.map((c) => parseElement(set.format(c), field));
  return polyGcd(field, f, polyDerivative(field, f)).length === 1;
}
