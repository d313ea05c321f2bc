import { checkpoint } from "../control/checkpoint.js";
import type { AlgebraicNumber, NumberField } from "../fields/algebraic-number.js";
import { type FiniteField, smallPrimeField } from "../finite-fields/prime-field.js";
import { isPrime } from "../integers/primes.js";
import { factorDegreesModP, factorsModP } from "../modular/polynomials-mod-p.js";
import { inverseModP, residue, residueOf } from "../modular/prime-arithmetic.js";
import { type Rational, rationals } from "../rationals/rationals.js";
import type { Field } from "../rings/ring.js";

/** The prime in use divides a denominator, or gives a wrong rank: take the next. */
export class UnluckyPrime extends Error {}

/** The map onto GF(p) at a prime of degree 1 of Q or a number field. */
export interface Reduction<T> {
  readonly field: FiniteField<number>;
  /** The image of the number field's generator. */
  readonly root: number;
  /** Throws `UnluckyPrime` if p divides the denominator. */
  reduce(a: T): number;
}

/** Below 2^22, 511 products can be summed in a double before reducing. */
const LARGEST = 2 ** 22 - 1;
const SMALLEST = 2 ** 16;

export function asNumberField(field: Field<unknown>): NumberField | null {
  return "kind" in field && field.kind === "number-field" ? (field as NumberField) : null;
}

/** The degree over Q of Q or a number field; 0 for any other field. */
export function absoluteDegree(field: Field<unknown>): number {
  return field === rationals ? 1 : (asNumberField(field)?.degree ?? 0);
}

function reductionAt(p: number, root: number): Reduction<unknown> {
  const field = smallPrimeField(p);
  const reduce = ({ num, den }: Rational | AlgebraicNumber): number => {
    const top =
      typeof num === "bigint"
        ? residueOf(num, p)
        : num.reduceRight((sum, c) => residue(sum * root + residueOf(c, p), p), 0);
    if (den === 1n) return top | 0;
    const bottom = residueOf(den, p);
    if (bottom === 0) throw new UnluckyPrime();
    return field.mul(top, inverseModP(bottom, p));
  };
  return { field, root, reduce };
}

/**
 * For each unramified prime p = 1 modulo `step`, from the largest down, the reductions of Q or a
 * number field onto GF(p): none, some, or (if p splits completely) as many as the degree.
 */
export function* reductionsByPrime<T>(field: Field<T>, step = 1): Generator<Reduction<T>[]> {
  const modulus = asNumberField(field)?.modulus;
  for (let p = LARGEST - ((LARGEST - 1) % step); p > SMALLEST; p -= step) {
    if (!isPrime(p)) continue;
    checkpoint();
    if (modulus === undefined) yield [reductionAt(p, 0)];
    else if (factorDegreesModP(modulus, p)?.[0] !== 1) yield [];
    else {
      const linear = (factorsModP(modulus, p) ?? []).filter((factor) => factor.length === 2);
      yield linear.map(([constant]) => reductionAt(p, residue(-constant, p)));
    }
  }
}
