import { type Field, integers, type NumberField, type ZPoly } from "@galoisjs/polys";
import {
  bigAbs,
  bigGcd,
  bigMod,
  bigPrimeField,
  bitLength,
  checkpoint,
  integerRoot,
  isPrime,
  nextPrime,
  polyDerivative,
  polyDivide,
  polyGcd,
  polySub,
  polyTrim,
  SMALL_PRIME_LIMIT,
  zDiscriminant,
  zMul,
} from "@galoisjs/polys/internal";
import { type Basis, basisOfSum, indexOf, powerBasis } from "./basis.js";
import { Order } from "./order.js";
import { enlargedAt } from "./round-two.js";

const TRIAL_BITS = 14;

class FactorFound extends Error {
  readonly factor: bigint;

  constructor(factor: bigint) {
    super("the modulus is composite");
    this.factor = factor;
  }
}

/**
 * An order of the field that is maximal at the small primes and most
 * likely at all. Nothing large is factored: what trial division leaves of the discriminant is treated
 * as a prime until a division fails (Buchmann and Lenstra). Every ramified prime divides `ramified`.
 */
export function nearlyMaximalOrder(field: NumberField, ramified = 0n): Order {
  const g = new Order(field).monic;
  const discriminant = bigAbs(zDiscriminant(g));
  const moduli: bigint[] = [];
  let rest = discriminant;
  for (let p = 2; p < 2 ** TRIAL_BITS && rest > 1n; p = nextPrime(p)) {
    if (rest % BigInt(p) !== 0n) continue;
    moduli.push(BigInt(p));
    rest = coprimePart(rest, BigInt(p));
  }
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

/** n without the primes of m. */
function coprimePart(n: bigint, m: bigint): bigint {
  let rest = n;
  for (let shared = bigGcd(rest, m); shared > 1n; shared = bigGcd(rest, shared * shared)) {
    rest /= shared;
  }
  return rest;
}

/** The least integer of which n is a power, if n is prime or has no prime within trial division. */
function leastRoot(n: bigint): bigint {
  for (let k = 2; k * TRIAL_BITS <= bitLength(n); k = nextPrime(k)) {
    checkpoint();
    const root = integerRoot(n, k);
    if (root ** BigInt(k) === n) return leastRoot(root);
  }
  return n;
}
