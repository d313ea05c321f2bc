import { checkSmallPrime, residue, residueOf } from "../modular/prime-arithmetic.js";
import { ringPower } from "../rings/power.js";
import type { Ring } from "../rings/ring.js";
import { convolveModP } from "./convolve.js";

/** The d coordinates of the constant term, then those of the next term, and so on. */
export type Series = Int32Array;

/** How many terms, and how many coordinates of each, can be other than zero. */
interface Extent {
  readonly terms: number;
  readonly width: number;
}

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
  private readonly multiples: readonly number[];
  private readonly powers: readonly number[];

  constructor(p: number, modulus: readonly number[], precision: number) {
    checkSmallPrime(p);
    this.p = p;
    this.modulus = modulus;
    this.degree = modulus.length - 1;
    this.precision = precision;
    this.powers = modulus.slice(0, -1).flatMap((c, j) => (c === 0 ? [] : j));
    this.multiples = this.powers.map((j) => p - modulus[j]);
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
    return a.every((c) => c === 0);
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
    const [a, b] = [this.extent(f), this.extent(g)];
    const slots = { terms: a.terms + b.terms - 1, width: a.width + b.width - 1 };
    const product = convolveModP(this.spread(f, a, slots), this.spread(g, b, slots), this.p);
    const result: Series[] = [];
    for (let k = 0; k < f.length + g.length - 1; k++) result.push(this.fold(product, k, slots));
    return result;
  }

  private extent(f: readonly Series[]): Extent {
    const { degree } = this;
    let [length, width] = [1, 1];
    for (const series of f) {
      let end = series.length;
      while (end > length && series[end - 1] === 0) end--;
      length = end;
      for (let start = 0; start < end && width < degree; start += degree) {
        for (let j = width; j < degree; j++) if (series[start + j] !== 0) width = j + 1;
      }
    }
    return { terms: Math.ceil(length / degree), width };
  }

  /** Leaves room between the coordinates for those of a product. */
  private spread(f: readonly Series[], used: Extent, slots: Extent): Int32Array {
    const flat = new Int32Array(
      ((f.length - 1) * slots.terms + used.terms - 1) * slots.width + used.width,
    );
    for (let k = 0; k < f.length; k++) {
      const series = f[k];
      for (let i = 0; i < used.terms; i++) {
        const [from, to] = [i * this.degree, (k * slots.terms + i) * slots.width];
        for (let j = 0; j < used.width; j++) flat[to + j] = series[from + j];
      }
    }
    return flat;
  }

  /** The k-th coefficient of a product, cut off and reduced modulo m. */
  private fold(product: Int32Array, k: number, { terms, width }: Extent): Series {
    const { degree, p, powers, multiples } = this;
    const result = new Int32Array(degree * this.precision);
    for (let i = 0; i < terms && i < this.precision; i++) {
      const start = (k * terms + i) * width;
      for (let top = start + width - 1; top >= start + degree; top--) {
        if (product[top] === 0) continue;
        for (let j = 0; j < powers.length; j++) {
          const at = top - degree + powers[j];
          product[at] =
            p === 2 ? product[at] ^ 1 : residue(product[at] + multiples[j] * product[top], p);
        }
      }
      for (let j = 0; j < degree && j < width; j++) result[i * degree + j] = product[start + j];
    }
    return result;
  }
}
