import { checkpoint, type FiniteField, finiteField, integers, type ZPoly } from "@galoisjs/polys";
import { bigMod, residueOf } from "@galoisjs/polys/integers";
import { gcdModP, polyInverseMod, zExactDivide, zHeightBits } from "@galoisjs/polys/internal";
import { convolution, polyDerivative, polyTrim } from "@galoisjs/polys/univariate";

/** For a monic f. False too if p divides the degree. */
export const isSquarefreeModulo = (f: ZPoly, p: number): boolean =>
  gcdModP(f, polyDerivative(integers, f), p)?.length === 1;

/**
 * An exact test for multiples of the monic f, of less than twice its degree. The quotient is about
 * as much smaller as f is large, so it is first guessed from its low bits and multiplied back.
 */
export function multiplesOf(f: ZPoly): (multiple: ZPoly) => boolean {
  const n = f.length - 1;
  const fBits = zHeightBits(f);
  let known = { bits: 0, series: [1n] };
  return (multiple) => {
    const bits = Math.max(0, zHeightBits(multiple) - fBits) + 64;
    const low = (list: ZPoly, count = bits): bigint[] => list.map((c) => BigInt.asIntN(count, c));
    if (known.bits < bits) {
      const more = bits + (bits >> 2);
      known = { bits: more, series: reciprocalOf(f, (list) => low(list, more)) };
    }
    const top = low(multiple.slice(n)).reverse();
    const quotient = low(convolution(top, low(known.series)).slice(0, top.length)).reverse();
    const product = convolution(quotient, f);
    if (multiple.every((c, i) => c === (product[i] ?? 0n))) return true;
    return zExactDivide(polyTrim(integers, [...multiple]), f) !== null;
  };
}

/** The power series of 1 / (f reversed) to as many terms as the degree, by Newton's method. */
export function reciprocalOf(f: ZPoly, reduce: (list: ZPoly) => bigint[]): bigint[] {
  const n = f.length - 1;
  const reversed = reduce(f.toReversed());
  const series = [1n];
  while (series.length < n) {
    const length = Math.min(n, 2 * series.length);
    const error = convolution(reversed.slice(0, length), series).slice(series.length, length);
    const correction = convolution(reduce(error), series).slice(0, error.length);
    series.push(...reduce(correction.map((c) => -c)));
  }
  return series;
}

/** (Z/p^digits)[x]/(f), for a monic f of degree n > 1. An element is a list of n residues. */
export class Residues {
  readonly f: ZPoly;
  readonly p: number;
  readonly digits: number;
  readonly modulus: bigint;
  private readonly n: number;
  /** f without its leading term, and the power series of 1 / (f reversed). */
  private readonly tail: ZPoly;
  private readonly reciprocal: ZPoly;

  constructor(f: ZPoly, p: number, digits: number) {
    const n = f.length - 1;
    this.f = f;
    this.p = p;
    this.digits = digits;
    this.modulus = BigInt(p) ** BigInt(digits);
    this.n = n;
    this.tail = f.slice(0, n).map((c) => c % this.modulus);
    this.reciprocal = reciprocalOf(f, (list) => this.residues(list));
  }

  /** A ring with a modulus of at least this many bits. */
  static ofBits(f: ZPoly, p: number, bits: number): Residues {
    return new Residues(f, p, Math.ceil(bits / Math.log2(p)));
  }

  private residues(list: ZPoly): bigint[] {
    return list.map((c) => bigMod(c, this.modulus));
  }

  /** Any polynomial of degree below 2n, as an element. Barrett's division takes two products. */
  reduce(g: ZPoly): bigint[] {
    const { n, modulus } = this;
    const top = this.residues(g.slice(n)).reverse();
    const quotient = convolution(top, this.reciprocal.slice(0, top.length)).slice(0, top.length);
    const multiple = convolution(this.residues(quotient).reverse(), this.tail);
    return Array.from({ length: n }, (_, i) => bigMod((g[i] ?? 0n) - (multiple[i] ?? 0n), modulus));
  }

  mul(a: ZPoly, b: ZPoly): bigint[] {
    checkpoint();
    return this.reduce(convolution(a, b));
  }

  sub(a: ZPoly, b: ZPoly): bigint[] {
    return this.residues(a.map((c, i) => c - b[i]));
  }

  /** The inverse of an element that is a unit modulo p. */
  invert(a: ZPoly): bigint[] {
    if (this.digits > 1) {
      const half = new Residues(this.f, this.p, (this.digits + 1) >> 1);
      return this.refineInverse(this.reduce(a), half.invert(half.reduce(a)));
    }
    const field = finiteField(this.p) as FiniteField<number>;
    const [g, f] = [a, this.f].map((list) => list.map((c) => residueOf(c, this.p)));
    const inverse = polyInverseMod(field, polyTrim(field, g), f);
    if (!inverse) throw new Error(`an element is not a unit modulo ${this.p}`);
    return this.reduce(inverse.map(BigInt));
  }

  /** Newton's step, from an inverse to half the digits. */
  refineInverse(a: ZPoly, inverse: ZPoly): bigint[] {
    return this.mul(inverse, this.sub(this.reduce([2n]), this.mul(a, inverse)));
  }

  /** The powers of `a` that `evaluate` needs, from the zeroth. */
  powers(a: ZPoly): ZPoly[] {
    const powers = [this.reduce([1n]), a];
    while ((powers.length - 1) ** 2 < this.n) powers.push(this.mul(powers[powers.length - 1], a));
    return powers;
  }

  /** g(a), by Horner's rule in the last of the powers (Paterson and Stockmeyer). */
  evaluate(g: ZPoly, powers: readonly ZPoly[]): bigint[] {
    const block = powers.length - 1;
    const scalars = g.map((c) => c % this.modulus);
    let value: ZPoly = [];
    for (let start = Math.floor((g.length - 1) / block) * block; start >= 0; start -= block) {
      checkpoint();
      const sum = convolution(value, powers[block]);
      value = this.reduce(addMultiples(sum, scalars.slice(start, start + block), powers));
    }
    return [...value];
  }
}

/** Adds to `sum`, in place, each scalar times its list. */
export function addMultiples(sum: bigint[], scalars: ZPoly, lists: readonly ZPoly[]): bigint[] {
  scalars.forEach((scalar, k) => {
    if (scalar === 0n) return;
    const list = lists[k];
    for (let i = 0; i < list.length; i++) sum[i] = (sum[i] ?? 0n) + scalar * list[i];
  });
  return sum;
}
