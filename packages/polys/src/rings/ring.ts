/** A commutative ring with 1, whose elements are immutable values of type `T`. */
export interface Ring<T> {
  readonly zero: T;
  readonly one: T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  neg(a: T): T;
  isZero(a: T): boolean;
  equals(a: T, b: T): boolean;
  fromInteger(n: bigint): T;
  /** A faster product of non-empty coefficient lists, of length `f.length + g.length - 1`. */
  mulPolynomials?(f: readonly T[], g: readonly T[]): T[];
}

export interface Field<T> extends Ring<T> {
  readonly characteristic: bigint;
  inv(a: T): T;
  /** Text that the parser, and PARI, read back. */
  format(a: T): string;
  /** A faster monic gcd of two non-constant polynomials than Euclid's. */
  gcdPolynomials?(f: readonly T[], g: readonly T[]): readonly T[];
  /** The elements that text may name, such as the generator `a` of a number field. */
  readonly symbols?: ReadonlyMap<string, T>;
}
