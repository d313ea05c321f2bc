// The invariants of one field. Each function checks its options, and runs under their controls.
import {
  type AlgebraicNumber,
  type ControlOptions,
  checkOptions,
  InputError,
  LimitError,
  type NumberField,
  OPTION,
  withControl,
} from "@galoisjs/polys";
import type { FactoringOptions } from "@galoisjs/polys/integers";
import { primesAt } from "../local/primes.js";
import { type Basis, hermiteForm } from "../orders/basis.js";
import { type MaximalOrder, maximalOrder } from "../orders/maximal-order.js";
import { Order } from "../orders/order.js";
import { signatureOf } from "../signature.js";
import { type FieldInput, readField } from "./input.js";

export interface OrderOptions extends FactoringOptions {
  /**
   * Numbers that may share primes with the discriminant, such as known primes or the discriminants
   * of subfields. They are only used for gcds, so none can make the answer wrong. A function is
   * called only if a factor resists, and is stopped after half of the time.
   */
  readonly hints?: readonly bigint[] | (() => readonly bigint[]);
}

export interface Ramification {
  /** With its sign. If it is conditional, it is the true one times a square. */
  readonly discriminant: bigint;
  /** The primes that ramify, ascending, and each proved prime; but for those of `unfactored`. */
  readonly ramified: readonly bigint[];
  /** Conditional on `unfactored` being squarefree. */
  readonly proof: "proved" | "conditional";
  /** The part of the discriminant, without its exponents, that was neither split nor proved prime. */
  readonly unfactored?: bigint;
}

export interface RingOfIntegers extends Ramification {
  /** Element i has degree i in the field's generator, and the first is 1. All are integers, even if conditional. */
  readonly basis: readonly AlgebraicNumber[];
}

const ORDER_OPTIONS = { factorSeconds: OPTION.number, hints: OPTION.checkedLater };

function checkedHints(hints: unknown): readonly bigint[] {
  if (Array.isArray(hints) && [...hints].every((n) => typeof n === "bigint")) return hints;
  throw new InputError(
    'the option "hints" is a list of bigint values, or a function that gives one',
  );
}

function orderOf(field: NumberField, withBasis: boolean, options: OrderOptions): MaximalOrder {
  const given = options.hints ?? [];
  const hints = typeof given === "function" ? () => checkedHints(given()) : checkedHints(given);
  return maximalOrder(field.modulus, { withBasis, hints, factoring: options });
}

function ramificationOf({ discriminant, ramified, unfactored }: MaximalOrder): Ramification {
  if (unfactored.length === 0) return { discriminant, ramified, proof: "proved" };
  const product = unfactored.reduce((a, b) => a * b);
  return { discriminant, ramified, proof: "conditional", unfactored: product };
}

function ringOf(input: FieldInput, options: OrderOptions): RingOfIntegers {
  const field = readField(input);
  const [found, order] = [orderOf(field, true, options), new Order(field)];
  const basis = hermiteForm(found.basis as Basis).map(({ numerator, denominator }) =>
    field.element(order.element(numerator).num, denominator),
  );
  return { ...ramificationOf(found), basis };
}

function proved<T extends Ramification>(result: T): T {
  if (result.unfactored === undefined) return result;
  throw new LimitError(
    `the factor ${result.unfactored} of the discriminant was neither split nor proved prime in the ` +
      "time: ringOfIntegers and ramification give a conditional answer",
  );
}

/**
 * The numbers of real embeddings, and of pairs of complex ones.
 *
 * @example
 * ```js
 * import { signature } from "@galoisjs/number-fields";
 *
 * console.log(signature("x^5 - 4*x + 2")); // [ 3, 1 ]
 * ```
 */
export function signature(field: FieldInput, options: ControlOptions = {}): [number, number] {
  checkOptions("signature", options, {}, arguments);
  return withControl(options, () => signatureOf(readField(field).modulus));
}

/**
 * The discriminant of the field and its primes. A factor that outlasts the time is reported.
 *
 * @example
 * ```js
 * import { ramification } from "@galoisjs/number-fields";
 *
 * console.log(ramification("x^3 - 10")); // { discriminant: -300n, ramified: [ 2n, 3n, 5n ], proof: 'proved' }
 * ```
 */
export function ramification(field: FieldInput, options: OrderOptions = {}): Ramification {
  checkOptions("ramification", options, ORDER_OPTIONS, arguments);
  return withControl(options, () => ramificationOf(orderOf(readField(field), false, options)));
}

/**
 * What `ramification` gives, and a basis of the integers.
 *
 * @example
 * ```js
 * import { ringOfIntegers } from "@galoisjs/number-fields";
 *
 * console.log(ringOfIntegers("x^3 - 10").basis[2]); // { num: [ 1n, 1n, 1n ], den: 3n }
 * ```
 */
export function ringOfIntegers(field: FieldInput, options: OrderOptions = {}): RingOfIntegers {
  checkOptions("ringOfIntegers", options, ORDER_OPTIONS, arguments);
  return withControl(options, () => ringOf(field, options));
}

/**
 * The basis of `ringOfIntegers`. Throws `LimitError` where that would be conditional.
 *
 * @example
 * ```js
 * import { integralBasis } from "@galoisjs/number-fields";
 *
 * console.log(integralBasis("x^2 - 5")[1]); // { num: [ 1n, 1n ], den: 2n }
 * ```
 */
export function integralBasis(field: FieldInput, options: OrderOptions = {}): AlgebraicNumber[] {
  checkOptions("integralBasis", options, ORDER_OPTIONS, arguments);
  return withControl(options, () => [...proved(ringOf(field, options)).basis]);
}

/**
 * The discriminant of `ramification`. Throws `LimitError` where that would be conditional.
 *
 * @example
 * ```js
 * import { fieldDiscriminant } from "@galoisjs/number-fields";
 *
 * console.log(fieldDiscriminant("x^3 - x^2 - 2*x - 8")); // -503n
 * ```
 */
export function fieldDiscriminant(field: FieldInput, options: OrderOptions = {}): bigint {
  checkOptions("fieldDiscriminant", options, ORDER_OPTIONS, arguments);
  const found = withControl(options, () => orderOf(readField(field), false, options));
  return proved(ramificationOf(found)).discriminant;
}

/**
 * The ramification index and the residue degree of each prime ideal above p, ascending in e and then
 * in f. It factors no integer, so it is never conditional.
 *
 * @example
 * ```js
 * import { primesAbove } from "@galoisjs/number-fields";
 *
 * console.log(primesAbove("x^3 - 10", 3)); // [ { e: 1, f: 1 }, { e: 2, f: 1 } ]
 * ```
 */
export function primesAbove(
  field: FieldInput,
  p: bigint | number,
  options: ControlOptions = {},
): { e: number; f: number }[] {
  checkOptions("primesAbove", options);
  if (typeof p !== "bigint" && !Number.isSafeInteger(p))
    throw new InputError("a prime is a bigint, or a whole number below 2^53");
  return withControl(options, () => primesAt(new Order(readField(field)).monic, BigInt(p)));
}
