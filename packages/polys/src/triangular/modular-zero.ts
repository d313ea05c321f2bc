import { checkpoint } from "../control/checkpoint.js";
import { InputError } from "../errors.js";
import { nextPrime } from "../integers/primes.js";
import { factorsModP } from "../modular/polynomials-mod-p.js";
import { residueOf, SMALL_PRIME_LIMIT } from "../modular/prime-arithmetic.js";
import type { Nested } from "./nested.js";
import { TriangularSet } from "./triangular-set.js";

/** A zero of a triangular set in GF(p). Every member of the ideal vanishes there. */
export interface ModularZero {
  readonly prime: number;
  readonly coordinates: readonly number[];
  /** False proves that `TriangularSet.holdsAt` is false. True proves nothing. */
  holdsAt(variables: readonly number[]): boolean;
}

/** Large enough that a polynomial outside the ideal seldom vanishes by chance. */
const FIRST_PRIME = 1000;
const FEW_PRIMES = 30;

function valueAt(f: Nested, point: readonly number[], p: number): number {
  if (typeof f === "bigint") return f === 0n ? 0 : residueOf(f, p);
  const x = point[f.variable];
  return f.coefficients.reduceRight<number>((sum, c) => (sum * x + valueAt(c, point, p)) % p, 0);
}

function zeroModulo(set: TriangularSet, p: number): ModularZero | null {
  /** The generator after `point`, as a polynomial in its own variable. */
  const fibre = (point: readonly number[]): number[] => {
    const { tail, denominator } = set.rules[point.length];
    return [...tail.map((c) => (p - valueAt(c, point, p)) % p), residueOf(denominator, p)];
  };
  let budget = 50 * set.rules.length;
  const extend = (point: readonly number[]): readonly number[] | null => {
    if (point.length === set.rules.length) return point;
    if (budget-- === 0) return null;
    // A fibre that loses its degree or has a repeated root is passed over.
    for (const factor of factorsModP(fibre(point), p) ?? []) {
      const found = factor.length === 2 && budget >= 0 && extend([...point, (p - factor[0]) % p]);
      if (found) return found;
    }
    return null;
  };
  const coordinates = extend([]);
  if (!coordinates) return null;
  return {
    prime: p,
    coordinates,
    holdsAt(variables) {
      const point = variables.map((variable) => coordinates[variable]);
      const x = point[point.length - 1];
      return fibre(point.slice(0, -1)).reduceRight((sum, c) => (sum * x + c) % p, 0) === 0;
    },
  };
}

/**
 * A zero modulo a prime that divides no denominator, or null if a short search finds none. By
 * Chebotarev's theorem, at least one prime in N has a zero, where N is the number of zeros.
 */
export function modularZero(set: TriangularSet): ModularZero | null {
  if (!(set instanceof TriangularSet)) throw new InputError("expected what triangularSet gives");
  const { characteristic, dimension } = set;
  if (characteristic > 0n) {
    return characteristic < SMALL_PRIME_LIMIT ? zeroModulo(set, Number(characteristic)) : null;
  }
  // Exact tests are cheap for a set with few terms beside its zeros, such as Cauchy's modules.
  const terms = set.rules.reduce((sum, _, i) => sum + set.generatorTerms(i).length, 0);
  let primes = dimension <= 20 * terms ? 10 * Number(dimension) + FEW_PRIMES : FEW_PRIMES;
  for (let p = nextPrime(FIRST_PRIME); primes > 0; p = nextPrime(p), primes--) {
    checkpoint();
    const zero = zeroModulo(set, p);
    if (zero) return zero;
  }
  return null;
}
