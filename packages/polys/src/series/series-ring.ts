import { residueOf } from "../modular/polynomials-mod-p.js";
import { residue } from "../modular/prime-arithmetic.js";
import { ringPower } from "../rings/power.js";
import type { Ring } from "../rings/ring.js";
import { convolveModP } from "./convolve.js";

/** The d coordinates of the constant term, then those of the next term, and so on. */
export type Series = Int32Array;

/** F[s]/(s^precision), where F = GF(p)[y]/(m) for a monic irreducible m and a prime p < 2^26. */
export class FiniteSeriesRing implements Ring<Series> {
  readonly p: number;
  readonly modulus: readonly number[];
  /** Of F over GF(p). */
  readonly degree: number;
  readonly precision: number;
  readonly zero: Series;
  readonly one: Series;
  /** y^degree is the sum of these multiples of powers of y. */
  private readonly lowTerms: readonly (readonly [number, number])[];

  constructor(p: number, modulus: readonly number[], precision: number) {
    this.p = p;
    this.modulus = modulus;
    this.degree = modulus.length - 1;
    this.precision = precision;
    this.lowTerms = modulus.slice(0, -1).flatMap((c, j) => (c === 0 ? [] : [[j, p - c] as const]));
    this.zero = new Int32Array(this.degree * precision);
    this.one = this.fit([1]);
  }

  withPrecision(precision: number): FiniteSeriesRing {
    return new FiniteSeriesRing(this.p, this.modulus, precision);
  }

  /** Cuts a list of coordinates, or pads it with zeros, to this precision. */
  fit(coordinates: Series | readonly number[]): Series {
    const result = new Int32Array(this.degree * this.precision);
    result.set(
      coordinates.length > result.length ? coordinates.slice(0, result.length) : coordinates,
    );
    return result;
  }

  fromInteger(n: bigint): Series {
    return this.fit([residueOf(n, this.p)]);
  }

  add(a: Series, b: Series): Series {
    const { p } = this;
    const sum = new Int32Array(a.length);
    for (let i = 0; i < a.length; i++) sum[i] = a[i] + b[i] - (((p - 1 - a[i] - b[i]) >> 31) & p);
    return sum;
  }

  sub(a: Series, b: Series): Series {
    const { p } = this;
    const difference = new Int32Array(a.length);
    for (let i = 0; i < a.length; i++) difference[i] = a[i] - b[i] + (((a[i] - b[i]) >> 31) & p);
    return difference;
  }

  neg(a: Series): Series {
    return this.sub(this.zero, a);
  }

  isZero(a: Series): boolean {
    return this.terms(a) === 0;
  }

  equals(a: Series, b: Series): boolean {
    return a.every((c, i) => c === b[i]);
  }

  mul(a: Series, b: Series): Series {
    return this.mulPolynomials([a], [b])[0];
  }

  /** The inverse of a series whose constant term is not zero. */
  inv(unit: Series): Series {
    if (this.precision === 1)
      return ringPower(this, unit, BigInt(this.p) ** BigInt(this.degree) - 2n);
    const half = this.withPrecision(Math.ceil(this.precision / 2));
    const inverse = this.fit(half.inv(half.fit(unit)));
    return this.add(inverse, this.mul(inverse, this.sub(this.one, this.mul(unit, inverse))));
  }

  /** Applies a linear map of F, given by the images of the powers of y, to each term. */
  mapTerms(a: Series, images: readonly Series[]): Series {
    const { degree, p } = this;
    const result = new Int32Array(a.length);
    for (let i = 0; i < a.length; i++) {
      if (a[i] === 0) continue;
      const start = i - (i % degree);
      const image = images[i - start];
      for (let j = 0; j < degree; j++)
        result[start + j] = residue(result[start + j] + a[i] * image[j], p);
    }
    return result;
  }

  /** The product of two non-empty polynomials over this ring, by Kronecker's substitution. */
  mulPolynomials(f: readonly Series[], g: readonly Series[]): Series[] {
    const [fTerms, gTerms] = [f, g].map((h) =>
      h.reduce((most, c) => Math.max(most, this.terms(c)), 1),
    );
    const terms = fTerms + gTerms - 1;
    const product = convolveModP(
      this.spread(f, fTerms, terms),
      this.spread(g, gTerms, terms),
      this.p,
    );
    const block = terms * (2 * this.degree - 1);
    return Array.from({ length: f.length + g.length - 1 }, (_, k) =>
      this.fold(product, k * block, Math.min(terms, this.precision)),
    );
  }

  /** The number of terms up to the last that is not zero. */
  private terms(a: Series): number {
    let length = a.length;
    while (length > 0 && a[length - 1] === 0) length--;
    return Math.ceil(length / this.degree);
  }

  /** Leaves room between the coordinates for those of a product. */
  private spread(f: readonly Series[], used: number, terms: number): Int32Array {
    const { degree } = this;
    const stride = 2 * degree - 1;
    const flat = new Int32Array(((f.length - 1) * terms + used - 1) * stride + degree);
    f.forEach((series, k) => {
      for (let i = 0, from = 0, to = k * terms * stride; i < used; i++, to += stride) {
        for (let j = 0; j < degree; j++) flat[to + j] = series[from++];
      }
    });
    return flat;
  }

  /** Reduces the first terms of one coefficient of a product modulo m. */
  private fold(product: ArrayLike<number>, start: number, terms: number): Series {
    const { degree, p, lowTerms } = this;
    const stride = 2 * degree - 1;
    const result = new Int32Array(degree * this.precision);
    const term = new Array<number>(stride).fill(0);
    for (let i = 0; i < terms; i++) {
      for (let j = 0; j < stride; j++) term[j] = product[start + i * stride + j];
      for (let k = stride - 1; k >= degree; k--) {
        if (term[k] === 0) continue;
        for (const [j, c] of lowTerms)
          term[k - degree + j] = residue(term[k - degree + j] + c * term[k], p);
      }
      for (let j = 0; j < degree; j++) result[i * degree + j] = term[j];
    }
    return result;
  }
}
