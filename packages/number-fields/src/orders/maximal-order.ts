import {
  checkpoint,
  type Field,
  integers,
  LimitError,
  type NumberField,
  type ZPoly,
} from "@galoisjs/polys";
import { bigAbs, bigGcd, bigMod, isPrime } from "@galoisjs/polys/integers";
import { bigPrimeField, SMALL_PRIME_LIMIT, zDiscriminant, zMul } from "@galoisjs/polys/internal";
import { polyDerivative, polyDivide, polyGcd, polySub, polyTrim } from "@galoisjs/polys/univariate";
import { coprimePart, leastRoot, primesOf, trialDivision } from "../primes/rational-primes.js";
import { type Basis, basisOfSum, indexOf, powerBasis } from "./basis.js";
import { Order } from "./order.js";
import { enlargedAt } from "./round-two.js";

class FactorFound extends Error {
  readonly factor: bigint;

  constructor(factor: bigint) {
    super("the modulus is composite");
    this.factor = factor;
  }
}

/** The ring of integers, or a `LimitError`. It is maximal at p by one of the stops of `localOrder`. */
export function maximalOrder(field: NumberField): Order {
  const g = new Order(field).monic;
  const discriminant = bigAbs(zDiscriminant(g));
  let basis = powerBasis(field.degree);
  for (const p of primesOf(discriminant)) {
    if (discriminant % (p * p) !== 0n) continue;
    const local = localOrder(g, p, discriminant);
    const index = indexOf(local);
    if (p >= SMALL_PRIME_LIMIT && index > 1n && discriminant % (index * p) ** 2n === 0n) {
      throw new LimitError(`the order needs Round 2 at the prime ${p}, which is past 2^26`);
    }
    basis = basisOfSum(basis, local);
  }
  return new Order(field, basis);
}

/**
 * An order of the field that is maximal at the small primes and most likely at all. Nothing large is
 * factored: what trial division leaves of the discriminant is treated as a prime until a division
 * fails (Buchmann and Lenstra). Every ramified prime divides `ramified`.
 */
export function nearlyMaximalOrder(field: NumberField, ramified = 0n): Order {
  const g = new Order(field).monic;
  const discriminant = bigAbs(zDiscriminant(g));
  const { primes: moduli, rest } = trialDivision(discriminant);
  const unramified = coprimePart(rest, ramified);
  moduli.push(unramified, rest / unramified);

  let basis = powerBasis(g.length - 1);
  for (let next = moduli.pop(); next !== undefined; next = moduli.pop()) {
    checkpoint();
    const q = leastRoot(next);
    if (q === 1n || discriminant % (q * q) !== 0n) continue;
    try {
      basis = basisOfSum(basis, localOrder(g, q, discriminant));
    } catch (error) {
      if (!(error instanceof FactorFound)) throw error;
      moduli.push(error.factor, coprimePart(q, error.factor));
    }
  }
  return new Order(field, basis);
}

/**
 * For a prime q, an order is maximal there once Dedekind's criterion holds, or q^2 does not divide its
 * discriminant, or Round 2 adds nothing. Any other q, and a large one, get Dedekind's step alone.
 */
function localOrder(g: ZPoly, q: bigint, discriminant: bigint): Basis {
  let basis = q < g.length ? powerBasis(g.length - 1) : dedekindOrder(g, q);
  if (q >= SMALL_PRIME_LIMIT || !isPrime(Number(q))) return basis;
  if (q >= g.length && indexOf(basis) === 1n) return basis;
  for (;;) {
    const larger =
      discriminant % (indexOf(basis) * q) ** 2n === 0n && enlargedAt(basis, g, Number(q));
    if (!larger) return basis;
    basis = larger;
  }
}

/** Dedekind's criterion, and the larger order that it gives, when the primes of q exceed the degree. */
function dedekindOrder(g: ZPoly, q: bigint): Basis {
  const residues = bigPrimeField(q);
  const field: Field<bigint> = {
    ...residues,
    inv(a) {
      const factor = bigGcd(a, q);
      if (factor !== 1n) throw new FactorFound(factor);
      return residues.inv(a);
    },
  };
  const reduced = (f: ZPoly): bigint[] =>
    polyTrim(
      field,
      f.map((c) => bigMod(c, q)),
    );
  const f = reduced(g);
  const repeated = polyGcd(field, f, polyDerivative(field, f));
  const radical = polyDivide(field, f, repeated).quotient;
  const excess = reduced(polySub(integers, g, zMul(radical, repeated)).map((c) => c / q));
  const common = polyGcd(field, polyGcd(field, radical, repeated), excess);
  const cofactor = polyDivide(field, f, common).quotient;
  return powerBasis(g.length - 1).map((element, i) => {
    const shift = i + 1 - cofactor.length;
    if (shift < 0) return element;
    return { numerator: [...new Array<bigint>(shift).fill(0n), ...cofactor], denominator: q };
  });
}
