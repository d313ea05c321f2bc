import { checkInteger } from "../control/checks.js";
import { InputError, LimitError } from "../errors.js";
import type { ZPoly } from "../integer-polynomials/multiply.js";
import { smallGcd } from "../integers/gcd.js";
import { isPrime } from "../integers/primes.js";
import {
  factorsModP,
  isIrreducibleModP,
  rootsInExtension,
  smallIrreducible,
} from "../modular/polynomials-mod-p.js";
import { SMALL_PRIME_LIMIT } from "../modular/prime-arithmetic.js";
import { checkedZPoly, type IntegerPolynomial } from "../rationals/arguments.js";
import { ringPower } from "../rings/power.js";
import { polyEvaluate } from "../univariate/polynomial-ring.js";
import { digitLayout, liftOrbitsInKernel, productWeight } from "./digit-kernel.js";
import { frobeniusMap, liftRoots } from "./newton.js";
import { type Padic, UnramifiedRing } from "./unramified-ring.js";

export interface LiftedRoots {
  readonly ring: UnramifiedRing;
  readonly roots: readonly Padic[];
}

/** A residue field, and the roots of a polynomial in it, in a chosen order. */
export interface ResidueRoots {
  readonly modulus: readonly number[];
  readonly residues: readonly (readonly number[])[];
}

const MAX_EXTENSION_DEGREE = 3000;
const MAX_BITS = 2 ** 28;
const CACHED_PRECISIONS = 8;

function findRoots(f: ZPoly, p: number): ResidueRoots & { frobenius: number[] } {
  const factors = factorsModP(f, p);
  if (factors === null) throw new InputError(`the polynomial is not squarefree modulo ${p}`);
  const frobenius: number[] = [];
  let degree = 1;
  for (const { length } of factors) {
    const [first, size] = [frobenius.length, length - 1];
    for (let i = 1; i <= size; i++) frobenius.push(first + (i % size));
    degree *= size / smallGcd(degree, size);
  }
  if (degree > MAX_EXTENSION_DEGREE) {
    throw new LimitError(
      `the roots modulo ${p} need an extension of degree ${degree}, past the limit of ${MAX_EXTENSION_DEGREE}`,
    );
  }
  const modulus = smallIrreducible(p, degree);
  return { modulus, residues: rootsInExtension(factors, modulus, p), frobenius };
}

function checkRoots(
  f: ZPoly,
  p: number,
  given: ResidueRoots,
): ResidueRoots & { frobenius: number[] } {
  const { modulus, residues } = given;
  const isResidues = (list: readonly number[]): boolean =>
    Array.isArray(list) && [...list].every((c) => Number.isInteger(c) && c >= 0 && c < p);
  if (
    !isResidues(modulus) ||
    modulus.at(-1) !== 1 ||
    modulus.length > MAX_EXTENSION_DEGREE + 1 ||
    !isIrreducibleModP(modulus, p)
  ) {
    throw new InputError(`the modulus is not monic, reduced and irreducible modulo ${p}`);
  }
  const field = new UnramifiedRing(p, modulus, 1);
  if (
    !Array.isArray(residues) ||
    ![...residues].every((r) => isResidues(r) && r.length === field.degree)
  ) {
    throw new InputError(`each residue needs ${field.degree} coordinates from 0 to ${p - 1}`);
  }
  const indices = new Map(residues.map((r, i) => [r.join(), i]));
  if (indices.size !== f.length - 1 || residues.length !== indices.size) {
    throw new InputError(`expected ${f.length - 1} distinct roots modulo ${p}`);
  }
  const coefficients = f.map((c) => field.fromInteger(c));
  const roots: Padic[] = residues.map((r) => r.map(BigInt));
  if (!roots.every((root) => field.isZero(polyEvaluate(field, coefficients, root)))) {
    throw new InputError(`a residue is not a root modulo ${p}`);
  }
  const frobenius = roots.map((root) => indices.get(ringPower(field, root, p).join()) ?? -1);
  return { modulus, residues, frobenius };
}

/**
 * All the roots of an f that keeps its degree and is squarefree modulo p, in an unramified
 * extension of Z_p: the least one, unless the residues are given. They are lifted on demand,
 * and an instance keeps the values that it gives: do not change them.
 */
export class PadicRoots implements ResidueRoots {
  readonly p: number;
  /** The degree of the extension. */
  readonly degree: number;
  /** The monic polynomial of the extension, ascending, with coefficients in [0, p). */
  readonly modulus: readonly number[];
  readonly residues: readonly (readonly number[])[];
  /** Root i to the power p is root `frobenius[i]`, modulo p. */
  readonly frobenius: readonly number[];
  private readonly f: ZPoly;
  private readonly orbits: number[][] = [];
  private readonly cache = new Map<number, LiftedRoots>();
  private best: LiftedRoots | undefined;

  constructor(polynomial: IntegerPolynomial, p: number, given?: ResidueRoots) {
    const f = checkedZPoly(polynomial, true);
    if (!(Number.isSafeInteger(p) && p < SMALL_PRIME_LIMIT && isPrime(p))) {
      throw new InputError(`${String(p)} is not a prime below 2^26`);
    }
    if (f.length < 2 || f[f.length - 1] % BigInt(p) === 0n) {
      throw new InputError(`the polynomial is constant, or loses its degree modulo ${p}`);
    }
    const { modulus, residues, frobenius } = given ? checkRoots(f, p, given) : findRoots(f, p);
    this.f = f;
    this.p = p;
    this.degree = modulus.length - 1;
    this.modulus = modulus.slice();
    this.residues = residues;
    this.frobenius = frobenius;
    const seen = frobenius.map(() => false);
    for (let first = 0; first < seen.length; first++) {
      const orbit: number[] = [];
      for (let i = first; !seen[i]; i = frobenius[i]) {
        seen[i] = true;
        orbit.push(i);
      }
      if (orbit.length > 0) this.orbits.push(orbit);
    }
  }

  /** The roots of another polynomial in the residue field; null unless all are there, and distinct. */
  residuesOf(polynomial: IntegerPolynomial): number[][] | null {
    const factors = factorsModP(checkedZPoly(polynomial), this.p);
    const fits = factors?.every(({ length }) => this.degree % (length - 1) === 0);
    return factors && fits ? rootsInExtension(factors, this.modulus, this.p) : null;
  }

  /** The roots modulo p^precision, in the order of the residues. */
  at(precision: number): LiftedRoots {
    checkInteger(precision, 1);
    const cached = this.cache.get(precision);
    if (cached) return cached;
    if (precision * Math.log2(this.p) > MAX_BITS) {
      throw new LimitError(`a precision of ${this.p}^${precision} is past the limit of 2^28 bits`);
    }
    const ring = new UnramifiedRing(this.p, this.modulus, precision);
    const { best } = this;
    const isKnown = best !== undefined && best.ring.precision > precision;
    const lifted = {
      ring,
      roots: isKnown ? best.roots.map((root) => ring.reduce(root)) : this.lift(ring),
    };
    if (!isKnown) this.best = lifted;
    if (this.cache.size >= CACHED_PRECISIONS) this.cache.clear();
    this.cache.set(precision, lifted);
    return lifted;
  }

  /** Newton's method lifts one root of each orbit, and Frobenius gives the others. */
  private lift(ring: UnramifiedRing): Padic[] {
    const { f, orbits, residues, best } = this;
    const roots = residues.map(() => ring.zero);
    // Besides one product of elements, an accumulator takes a block of scalar multiples.
    const products = productWeight(this.modulus) + Math.max(this.degree, f.length);
    const layout = digitLayout(this.p, ring.precision, products);
    // The kernel is many times as fast (0.5 ms to 10 for x^12 - 2 modulo 11^100, where `bigint` was
    // made to lift every root), but has a bound on precision.
    if (layout !== null) {
      const starts = orbits.map((orbit) => ({ size: orbit.length, residue: residues[orbit[0]] }));
      const lifted = liftOrbitsInKernel(ring, layout, f, starts);
      let next = 0;
      for (const orbit of orbits) for (const i of orbit) roots[i] = lifted[next++];
      return roots;
    }
    const starts = orbits.map(([i]) => best?.roots[i] ?? residues[i].map(BigInt));
    const frobenius = frobeniusMap(ring);
    liftRoots(ring, f, starts, best?.ring.precision ?? 1).forEach((root, k) => {
      orbits[k].forEach((i, j) => {
        roots[i] = j === 0 ? root : frobenius(roots[orbits[k][j - 1]]);
      });
    });
    return roots;
  }
}
