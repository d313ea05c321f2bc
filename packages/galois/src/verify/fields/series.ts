import type { FiniteField, RationalFunction } from "@galoisjs/polys";
import { fieldOf, invert } from "../arithmetic/finite-fields.js";
import { bitLength, divideUp, pack, unpack } from "../arithmetic/integers.js";
import { remembering } from "../arithmetic/newton.js";
import {
  areEqual,
  evaluate,
  type List,
  power,
  powers,
  shiftRoots,
  toLength,
} from "../arithmetic/polynomials.js";
import { type Coordinates, linearMap, series } from "../arithmetic/rings.js";
import { largestDegree } from "../arithmetic/size.js";
import type { Completion, Precision } from "./base.js";

export type FiniteFunction = RationalFunction<unknown>;
type Series = List<Coordinates>;

/** A series that is no polynomial passes for one about once in 2^this. */
const SPARE_BITS = 12n;

/** The residue field GF(p)[y]/(modulus) of the roots, over that of a prime of this `degree`. */
export interface SeriesPlace {
  readonly modulus: Coordinates;
  readonly degree: number;
  /** The images of the constants' generator and of t. */
  readonly generator: Coordinates;
  readonly point: Coordinates;
}

/** Power series in t - point. */
export function seriesCompletion(
  constants: FiniteField,
  { modulus, degree, generator, point }: SeriesPlace,
): Completion<FiniteFunction, Series> {
  const p = constants.characteristic;
  const field = fieldOf(p, modulus);
  const y = field.zero.map((_, i) => BigInt(i === 1));
  const powerMap = (exponent: bigint): ((c: Coordinates) => Coordinates) =>
    linearMap(p, powers(field, power(field, y, exponent), y.length));
  const overConstants = powerMap(constants.order);
  const overPrime = powerMap(constants.order ** BigInt(degree));
  const isConstant = (c: Coordinates): boolean => areEqual(field, overConstants(c), c);
  const image = (c: unknown): Coordinates =>
    evaluate(field, constants.coordinates(c).map(field.fromInteger), generator);
  const expand = remembering(({ num }: FiniteFunction) =>
    shiftRoots(field, num.map(image), field.sub(field.zero, point)),
  );

  /** For each power of y below the (2d - 1)-th, the sum of its first `length` images. */
  const orbitSums = remembering((length: number) =>
    powers(field, y, 2 * y.length - 1).map((start) => {
      let sum = start;
      for (let k = 1; k < length; k++) sum = field.add(overPrime(sum), start);
      return sum;
    }),
  );
  const packed = (width: number) => (a: Series) =>
    y.map((_, i) =>
      pack(
        a.map((c) => c[i]),
        width,
      ),
    );
  const packedOnce = remembering((width: number) => remembering(packed(width)));

  const precision = (digits: number): Precision<FiniteFunction, Series> => {
    const ring = series(field, digits);
    return {
      ring,
      digits,
      frobenius: (a) => a.map(overPrime),
      fit: (a) => toLength(field, a, digits),
      embed: (value) => toLength(field, expand(value), digits),
      residue: (a) => a[0].join(),
      valuation: (a) => (ring.isZero(a) ? digits : a.findIndex((c) => !field.isZero(c))),
      isSmall(a, bound) {
        const terms = Number(largestDegree(bound)) + 1;
        if (!a.slice(terms).every(field.isZero)) return false;
        const head = a.slice(0, terms);
        return (degree > 1 ? shiftRoots(field, head, point) : head).every(isConstant);
      },
      trace(weights, lengths) {
        // Each coordinate of the sum is a dot product of series over GF(p). Most are zero.
        const width = 2 + Number(bitLength(BigInt(weights.length * y.length * digits) * p * p));
        const rows = weights.flatMap((weight, r) =>
          y.map((_, b) => {
            const timesPower = linearMap(p, orbitSums(lengths[r]).slice(b));
            return packed(width)(weight.map(timesPower));
          }),
        );
        const at = (values: List<Series>): Series => {
          const columns = values.flatMap(packedOnce(width));
          const sums = y.map((_, i) => rows.reduce((sum, row, j) => sum + row[i] * columns[j], 0n));
          const lists = sums.map((sum) => (sum === 0n ? [] : unpack(sum, width, digits)));
          return ring.zero.map((_, k) => lists.map((list) => (list[k] ?? 0n) % p));
        };
        return { at };
      },
    };
  };
  const spare = divideUp(SPARE_BITS, bitLength(constants.order) - 1n);
  return {
    fromResidue: (coordinates) => [coordinates],
    invert: ([unit]) => [invert(field, unit)],
    digitsFor: (size) => largestDegree(size) + 1n + spare,
    digitBits: 64n * BigInt(y.length),
    widen: (bound) => bound,
    at: remembering(precision),
  };
}
