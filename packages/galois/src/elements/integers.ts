// The constants of an expression, at a place. Each base field has a ring Z[g] of its own.
import {
  type AlgebraicNumber,
  type Field,
  type FiniteField,
  type FunctionField,
  LimitError,
  type Rational,
  type RationalFunction,
  type Ring,
  rational,
} from "@galoisjs/polys";
import { log2Abs } from "@galoisjs/polys/integers";
import { liftRoots, unramifiedRing } from "@galoisjs/polys/internal";
import { overCommonDenominator, polyEvaluate } from "@galoisjs/polys/univariate";
import type { Approximation, Place } from "../fields/base-field.js";
import { SeriesPlace } from "../fields/finite-functions/place.js";
import { NumberFieldPlace } from "../fields/number-fields/place.js";
import { KroneckerPlace } from "../fields/rational-functions/place.js";
import { ONE, type Size, sizeOfPower, sizeOfProduct, sizeOfSum } from "../fields/size.js";
import { FinitePlace } from "./finite-place.js";

/** A ring of integral elements of K, whose field of fractions is K. */
export interface Integers<K> {
  /** An element of the ring whose product with `c` is in the ring. */
  denominator(c: K): K;
  /** Bounds an element of the ring. */
  size(c: K): Size;
  embedding<E>(approximation: Approximation<K, E>): (c: K) => E;
}

export function integersAt<K>(field: Field<K>, place: Place<K>): Integers<K> {
  return select(field, place) as Integers<K>;
}

function select(field: Field<unknown>, place: Place): object {
  if (place instanceof NumberFieldPlace) return ofNumberField(place);
  if (place instanceof KroneckerPlace) return overAlgebraicConstants(field as FunctionField, place);
  if (place instanceof SeriesPlace) return overFiniteConstants(field as FunctionField);
  if (place instanceof FinitePlace) {
    const embed = (c: unknown): unknown => (field.isZero(c) ? [] : [c]);
    return { denominator: () => field.one, size: () => ONE, embedding: () => embed };
  }
  return generatedBy(
    field as Field<Rational>,
    (c) => [c],
    ONE,
    ({ ring }) => ring.one,
  );
}

/** Z[g] in characteristic 0, given an element's coordinates on the powers of g. */
function generatedBy<K>(
  field: Field<K>,
  coordinates: (c: K) => readonly Rational[],
  generatorSize: Size,
  generator: (approximation: Approximation<K>) => unknown,
): Integers<K> {
  const term = ({ num }: Rational, k: number): Size[] => {
    if (num === 0n) return [];
    return [sizeOfProduct({ bits: log2Abs(num), degree: 0 }, sizeOfPower(generatorSize, k))];
  };
  return {
    denominator: (c) => field.fromInteger(overCommonDenominator(coordinates(c)).denominator),
    size(c) {
      const terms = coordinates(c).flatMap(term);
      return terms.length > 0 ? terms.reduce(sizeOfSum) : ONE;
    },
    embedding<E>(approximation: Approximation<K, E>) {
      const g = generator(approximation) as E;
      return (c) =>
        at(
          approximation.ring,
          coordinates(c).map(({ num }) => num),
          g,
        );
    },
  };
}

function at<E>(ring: Ring<E>, coefficients: readonly bigint[], g: E): E {
  return polyEvaluate(
    ring,
    coefficients.map((c) => ring.fromInteger(c)),
    g,
  );
}

/** g is the field's generator times the leading coefficient of its polynomial. */
function ofNumberField({ order, prime }: NumberFieldPlace): Integers<AlgebraicNumber> {
  const { field, monic, generatorBits } = order;
  const lead = field.modulus[field.degree];
  return generatedBy(
    field,
    ({ num, den }) => num.map((c, k) => rational(c, den * lead ** BigInt(k))),
    { bits: generatorBits, degree: 0 },
    ({ ring, digits }) => {
      const lifted = liftRoots(
        unramifiedRing(prime.p, 1, digits),
        monic,
        [[BigInt(prime.root)]],
        1,
      );
      return ring.fromInteger(lifted[0][0]);
    },
  );
}

/** Z[g][t], for the integral generator g of the constants. */
function overAlgebraicConstants(
  field: FunctionField,
  place: KroneckerPlace,
): Integers<RationalFunction<unknown>> {
  const clearing = (c: RationalFunction<unknown>): RationalFunction<unknown> =>
    field.fromInteger(place.cover.constants.denominator(c.num));
  return {
    size: (c) => place.sizeOf(c),
    embedding: <E>(approximation: Approximation<RationalFunction<unknown>, E>) =>
      (approximation as unknown as { embed(c: RationalFunction<unknown>): E }).embed,
    denominator(c) {
      const monic = field.element(c.den);
      const integral = field.mul(monic, clearing(monic));
      return field.mul(integral, clearing(field.mul(integral, c)));
    },
  };
}

/** GF(q)[t]. In the list of an approximation's constants, a is the p-th and t is the q-th. */
function overFiniteConstants(field: FunctionField): Integers<RationalFunction<unknown>> {
  const constants = field.constants as FiniteField;
  const q = Number(constants.order);
  return {
    denominator: ({ den }) => field.element(den),
    size: ({ num }) => ({ bits: 0, degree: Math.max(0, num.length - 1) }),
    embedding(approximation) {
      if (BigInt(q) !== constants.order) {
        throw new LimitError("expressions over GF(q)(t) need a q below 2^53, or a power of 2");
      }
      const { ring } = approximation;
      const [a, t] = [Number(field.characteristic), q].map((c) => approximation.constant(c));
      return ({ num }) =>
        polyEvaluate(
          ring,
          num.map((c) => at(ring, constants.coordinates(c), a)),
          t,
        );
    },
  };
}
