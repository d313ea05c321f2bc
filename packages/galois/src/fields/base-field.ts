import type { Perm } from "@galoisjs/perm-groups";
import type { Field, Poly, Program, Ring } from "@galoisjs/polys";
import type { Json } from "../certificate/format.js";
import type { Size } from "./size.js";

/** A field K, with an integrally closed ring R of integers: Z, O_K, Z[t] or GF(q)[t]. */
export interface BaseField<K = unknown> {
  /** The text that names this field in options and certificates. */
  readonly name: string;
  readonly field: Field<K>;
  /** A finite field has no places: the factors of an equation are all that is asked of it. */
  readonly isFinite: boolean;
  /** How much more a cycle type costs here than over Q, relative to the rest of a descent. */
  readonly placeCost: number;
  /** Reads a polynomial of positive degree, or throws an `InputError` that names the cause. */
  equation(text: string): Equation<K>;
  format(polynomial: Poly<K>): string;
  /**
   * A basis of the subsets of the non-zero `values` whose product is a square in K, as bit masks.
   * Null where no descent can use it, as in characteristic 2.
   */
  readonly squareRelations: SquareRelations<K> | null;
}

type SquareRelations<K> = { find(values: readonly K[]): bigint[] }["find"];

/** A polynomial, seen through its distinct roots. */
export interface Equation<K = unknown> {
  readonly base: BaseField<K>;
  /** The polynomial as it was read. */
  readonly text: string;
  /** The number of distinct roots. */
  readonly degree: number;
  /** A polynomial with just these roots, each once. */
  coefficients(): Poly<K>;
  /** The distinct irreducible factors, in an order that depends on the polynomial alone. */
  factors(): readonly Equation<K>[];
  /** The unramified places, cheapest first and without end. The seed varies which are used. */
  reductions(seed: number): Iterator<Reduction<K>>;
  /** Whether the discriminant is a square. Undefined where that is left to the descent. */
  isEven(): boolean | undefined;
}

/** How many approximations a place keeps: a step uses two or three, and the next much the same. */
export const KEPT_APPROXIMATIONS = 16;

export interface LinearForm<E> {
  at(values: readonly E[]): E;
}

/** What a factorisation at one place shows, before any root is computed. */
export interface Reduction<K = unknown> {
  readonly name: string;
  /** The cycle lengths of an element of the Galois group, ascending. */
  readonly cycleType: readonly number[];
  /** How much slower arithmetic is here than at the cheapest place, other things equal. */
  readonly cost: number;
  open(): Place<K>;
}

/**
 * The roots in an unramified extension of a completion of K. They are the roots of the *model*:
 * a monic polynomial over R, whose roots are a linear function of the user's.
 */
export interface Place<K = unknown, E = unknown> {
  readonly name: string;
  /** The linear polynomial that takes a root of the user's to a root of the model. */
  readonly model: readonly [K, K];
  /** An element of the Galois group; the one that `Approximation.traceForm` sums over. */
  readonly frobenius: Perm;
  /** Bounds every root, and is at least `ONE`. */
  readonly rootSize: Size;
  /** The roots of each of `Equation.factors`, in that order. */
  parts(): readonly (readonly number[])[];
  /** An approximation that is exact for R up to this size. Repeated requests are cheap. */
  approximate(size: Size): Approximation<K, E>;
  /** Bounds whatever `recognise` returns when it is given `bound`. */
  widen(bound: Size): Size;
  /** The bits in one coordinate of `approximate(size)`: a guide to cost, and nothing more. */
  bits(size: Size): number;
  /** How many constants R has, perhaps infinitely many. `Approximation.constant` lists them first. */
  readonly constantCount: number;
  /** Bounds `Approximation.constant(c)`. */
  constantSize(c: number): Size;
  describe(): Json;
}

/**
 * A finite quotient of the ring of the roots. `Place.approximate(size)` promises that the only
 * element of R within `size` that maps to zero is zero, with enough digits to spare that a value
 * outside R is seldom recognised.
 */
export interface Approximation<K = unknown, E = unknown> {
  readonly ring: Ring<E>;
  readonly roots: readonly E[];
  /** The c-th of an infinite list of elements of R that starts 0, 1: c itself where Z lies in R. */
  constant(c: number): E;
  /** For each `s` in `perms`, the program's value when variable i + 1 is `inputs[s[i]]`. */
  run(program: Program, inputs: readonly E[], perms: readonly (readonly number[])[]): E[];
  /** The product of two lists of coefficients, not trimmed. */
  mulPolynomials(f: readonly E[], g: readonly E[]): E[];
  /** The product of `f` and each T - root, or its quotient by them; null to decline. A short cut. */
  withLinearFactors(
    f: readonly E[],
    roots: readonly E[],
    operation: "multiply" | "divide",
  ): E[] | null;
  /**
   * An element of R within `Place.widen(bound)` that maps to `value`. Null only if none within
   * `bound` does. The approximation must be exact up to `bound`.
   */
  recognise(value: E, bound: Size): K | null;
  /**
   * The map from `values` to the sum over r of the first `lengths[r]` Frobenius images of
   * `weights[r] * values[r]`, for products that this many steps of Frobenius fix.
   */
  traceForm(weights: readonly E[], lengths: readonly number[]): LinearForm<E>;
  /**
   * The ring maps onto a discrete valuation ring modulo the `digits`-th power of its uniformiser.
   * `valuation` is taken there, and is at least `digits` for zero.
   */
  readonly digits: number;
  valuation(value: E): number;
  /** Equal for two values exactly when their difference has positive valuation. */
  residue(value: E): string;
}
