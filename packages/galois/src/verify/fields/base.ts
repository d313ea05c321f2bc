import { checkpoint, type Field, type Rational } from "@galoisjs/polys";
import type { Finite } from "../arithmetic/finite-fields.js";
import type { Truncation } from "../arithmetic/newton.js";
import { type List, scaleRoots } from "../arithmetic/polynomials.js";
import type { Coordinates } from "../arithmetic/rings.js";
import type { Size } from "../arithmetic/size.js";
import type { Claims } from "../claims.js";

/** What a proof by cycle types needs of an infinite field K. */
export interface Base<K> {
  readonly field: Field<K>;
  /** A monic polynomial, its roots scaled to be integral, at the place of this name. */
  reduceAt(name: string, monic: List<K>): { field: Finite<unknown>; polynomial: List<unknown> };
  discriminant(monic: List<K>): K;
  /** A guess, which its user confirms. */
  squareRoot(value: K): K | null;
  /** Places of odd characteristic, enough of them to show that any non-square is one. */
  places(): Iterable<Residues<K>>;
}

/** A homomorphism to a finite field from a valuation ring of K. Null outside that ring. */
export interface Residues<K, R = unknown> {
  readonly field: Finite<R>;
  reduce(value: K): R | null;
}

/** A global field K, with its ring of integers R: Z, O_K or GF(q)[t]. */
export interface GlobalField<K> extends Base<K> {
  /** Null outside R. */
  sizeOf(value: K): Size | null;
  /** Bounds the roots of a monic polynomial over R. */
  rootSize(monic: List<K>): Size;
  /** The element of R that a number in a transformation stands for. */
  constant(c: bigint): K;
  readPlace(place: Claims): Place<K>;
}

/** Q or a number field: the constants of K(t) in characteristic 0. */
export interface Numbers<K> extends GlobalField<K> {
  /** On the powers of the field's generator a. */
  coordinates(value: K): List<Rational>;
  /** h(a). */
  element(h: List<bigint>): K;
  readPlace(place: Claims): PadicPlace<K>;
}

/** At a prime of degree 1, at which all of Z[a] is integral. */
export interface PadicPlace<K> extends Place<K> {
  readonly p: bigint;
  readonly modulus: Coordinates;
  /** Null if p divides a denominator. */
  reduce(value: K): bigint | null;
}

/** The `residues` are meant to be `scale` times the roots, plus `shift`. */
export interface Place<K> {
  readonly scale: K;
  readonly shift: K;
  readonly residues: readonly Coordinates[];
  readonly completion: Completion<K, unknown>;
}

/** An unramified extension of a completion of K. */
export interface Completion<K, E> {
  /** The element, to one digit, with these coordinates in the residue field. */
  fromResidue(coordinates: Coordinates): E;
  /** The inverse, to one digit. */
  invert(unit: E): E;
  /** With this many digits, zero is the only element of R within `size` that maps to zero. */
  digitsFor(size: Size): bigint;
  /** About how many bits a digit takes. */
  readonly digitBits: bigint;
  /** See `Precision.isSmall`. */
  widen(bound: Size): Size;
  at(digits: number): Precision<K, E>;
}

export interface Precision<K, E> extends Truncation<E> {
  readonly digits: number;
  /** The image of an element of R. */
  embed(value: K): E;
  /** An automorphism that fixes K. */
  frobenius(value: E): E;
  /** At most `digits`. */
  valuation(value: E): number;
  /** The same for two values exactly when their difference has a positive valuation. */
  residue(value: E): string;
  /**
   * True if an element of R within `bound` maps to the value, and false unless one within
   * `widen(bound)` does. There must be `digitsFor(bound)` digits.
   */
  isSmall(value: E, bound: Size): boolean;
  /**
   * The map from values to the sum, over r, of the first `lengths[r]` images under Frobenius of
   * `weights[r]` times `values[r]`. That many steps of Frobenius must fix the product.
   */
  trace(weights: List<E>, lengths: readonly number[]): { at(values: List<E>): E };
}

/** The image of a monic polynomial, once its roots are scaled by the least power that gives one. */
export function integralImage<K, T>(
  field: Field<K>,
  monic: List<K>,
  uniformiser: K,
  image: (c: K) => T | null,
): T[] {
  for (let f = monic; ; f = scaleRoots(field, f, uniformiser)) {
    checkpoint();
    const images = f.map(image);
    if (images.every((c) => c !== null)) return images;
  }
}
