import { InputError, LimitError } from "../errors.js";
import { asPrimePower } from "../integers/primes.js";
import { smallIrreducible } from "../modular/polynomials-mod-p.js";
import { SMALL_PRIME_LIMIT } from "../modular/prime-arithmetic.js";
import type { Poly } from "../univariate/polynomial-ring.js";
import { isIrreducibleOverFinite } from "./cantor-zassenhaus.js";
import { conwayField } from "./conway-field.js";
import { bigPrimeField, type FiniteField, smallPrimeField } from "./prime-field.js";
import { primeFieldExtension } from "./quotient-field.js";

const MAX_ORDER_BITS = 1024;
const MAX_DEGREE = 256;
const MAX_TABLE_ORDER = 2n ** 16n;

export function checkFieldSize(prime: bigint, degree: number): void {
  if (degree > MAX_DEGREE || prime ** BigInt(degree) > 2n ** BigInt(MAX_ORDER_BITS)) {
    throw new LimitError(
      `a finite field is limited to 2^${MAX_ORDER_BITS} elements and to degree ${MAX_DEGREE} over its prime field`,
    );
  }
}

function firstIrreducible(base: FiniteField, degree: number): Poly<unknown> {
  const p = base.characteristic;
  if (p < SMALL_PRIME_LIMIT) return smallIrreducible(Number(p), degree);
  for (let c = 1n; ; c++) {
    const m = [c, 1n, ...new Array<bigint>(degree - 2).fill(0n), 1n];
    if (isIrreducibleOverFinite(base, m)) return m;
  }
}

/**
 * The field with q elements. Past a prime field its generator is called `a`: up to 2^16 elements
 * a root of Conway's polynomial, and above that of a sparse polynomial, which `modulus` gives.
 */
export function finiteField(order: bigint | number): FiniteField {
  if (typeof order !== "bigint" && !Number.isSafeInteger(order)) {
    throw new InputError("the order of a finite field is a bigint or a safe integer");
  }
  const q = BigInt(order);
  checkFieldSize(q, 1);
  const power = asPrimePower(q);
  if (power === null)
    throw new InputError(`there is no field GF(${q}): ${q} is not a power of a prime`);
  const { prime, exponent } = power;
  checkFieldSize(prime, exponent);
  if (exponent > 1 && q <= MAX_TABLE_ORDER) return conwayField(Number(prime), exponent);
  const base: FiniteField =
    prime < SMALL_PRIME_LIMIT ? smallPrimeField(Number(prime)) : bigPrimeField(prime);
  return exponent === 1 ? base : primeFieldExtension(base, firstIrreducible(base, exponent), "a");
}
