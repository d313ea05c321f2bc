import { withinCapacity } from "../control/capacity.js";
import { checkpoint } from "../control/checkpoint.js";
import { InputError } from "../errors.js";
import { zCompare, zContent } from "../integer-polynomials/arithmetic.js";
import { zSquarefreeDecomposition } from "../integer-polynomials/gcd.js";
import { type ZPoly, zHeightBits } from "../integer-polynomials/multiply.js";
import { smallGcd } from "../integers/gcd.js";
import { nextPrime, primeDivisors } from "../integers/primes.js";
import { factorDegreesModP, factorsModP } from "../modular/polynomials-mod-p.js";
import { checkedZPoly, type IntegerPolynomial } from "../rationals/arguments.js";
import { henselLift } from "./hensel.js";
import { recombineByLattice } from "./van-hoeij.js";
import { mignotteBits, recombineBySubsets } from "./zassenhaus.js";

export interface FactorisationOverZ {
  /** The gcd of the coefficients, with the sign of the leading one. */
  readonly content: bigint;
  /** Irreducible, primitive, with positive leading coefficients, by ascending degree. */
  readonly factors: { readonly factor: ZPoly; readonly multiplicity: number }[];
}

const MOST_FACTORS_FOR_SUBSETS = 6;
/** Past this precision the lattice wins even with few factors, since it needs so much less. */
const MOST_BITS_FOR_SUBSETS = 1000;

/** Which numbers up to n are sums of some of the degrees. */
export function subsetSums(degrees: readonly number[], n: number): boolean[] {
  const isSum = new Array<boolean>(n + 1).fill(false);
  isSum[0] = true;
  for (const degree of degrees) for (let k = n; k >= degree; k--) isSum[k] ||= isSum[k - degree];
  return isSum;
}

/**
 * Looks at f modulo a few primes. A factor over Z has a degree that is a sum of local degrees at
 * every prime, so null, for no such degree, proves that f is irreducible.
 */
function choosePrime(f: ZPoly): { p: number; isPossibleDegree: boolean[] } | null {
  const n = f.length - 1;
  let isPossibleDegree = new Array<boolean>(n + 1).fill(true);
  let [best, fewest] = [0, n + 1];
  // A prime costs about n^3 steps, and lifting n^2 products of numbers as long as the coefficients.
  let tries = (n > 60 ? 2 : n > 20 ? 3 : 5) + Math.min(30, Math.floor(zHeightBits(f) / (8 * n)));
  for (let p = 2; tries > 0; p = nextPrime(p)) {
    checkpoint();
    const degrees = factorDegreesModP(f, p);
    if (degrees === null) continue;
    tries--;
    if (degrees.length <= fewest) [best, fewest] = [p, degrees.length];
    isPossibleDegree = subsetSums(degrees, n).map((isSum, k) => isSum && isPossibleDegree[k]);
    if (isPossibleDegree.indexOf(true, 1) === n) return null;
  }
  return { p: best, isPossibleDegree };
}

/** Eisenstein's criterion, at the small primes. */
function isEisenstein(f: ZPoly): boolean {
  const lead = f[f.length - 1];
  const holdsAt = (p: bigint): boolean =>
    f.every((c, i) => i === f.length - 1 || c % p === 0n) &&
    lead % p !== 0n &&
    f[0] % (p * p) !== 0n;
  return [2n, 3n, 5n, 7n, 11n, 13n].some(holdsAt);
}

function factorByLifting(f: ZPoly): ZPoly[] {
  const choice = choosePrime(f);
  if (choice === null) return [f];
  const { p, isPossibleDegree } = choice;
  const local = factorsModP(f, p) ?? [];
  const bits = mignotteBits(f, (f.length - 1) >> 1);
  if (f.length > 3 && (local.length > MOST_FACTORS_FOR_SUBSETS || bits > MOST_BITS_FOR_SUBSETS)) {
    return recombineByLattice(f, local, p);
  }
  return recombineBySubsets(f, henselLift(f, local, p, bits), isPossibleDegree);
}

/** The irreducible factors of a primitive squarefree f with a positive leading coefficient. */
export function zFactorSquarefree(f: ZPoly): ZPoly[] {
  if (f.length <= 2) return f.length === 2 ? [f] : [];
  if (f[0] === 0n) return [[0n, 1n], ...zFactorSquarefree(f.slice(1))];
  if (isEisenstein(f)) return [f];
  // When f = g(x^k), the factors of g split f at a fraction of the cost.
  const spacing = f.length > 40 ? f.reduce((k, c, i) => (c === 0n ? k : smallGcd(k, i)), 0) : 1;
  if (spacing === 1) return factorByLifting(f);
  const [k] = primeDivisors(spacing);
  const gap = new Array<bigint>(k - 1).fill(0n);
  return zFactorSquarefree(f.filter((_, i) => i % k === 0)).flatMap((g) =>
    factorByLifting(g.flatMap((c, i) => (i === 0 ? c : [...gap, c]))),
  );
}

/** Factors a non-zero polynomial over the integers. */
export function factorOverZ(polynomial: IntegerPolynomial): FactorisationOverZ {
  const f = checkedZPoly(polynomial);
  if (f.length === 0) throw new InputError("the zero polynomial has no factorisation");
  const content = zContent(f);
  const zeros = f.findIndex((c) => c !== 0n);
  const factors = withinCapacity(() =>
    zSquarefreeDecomposition(f.slice(zeros).map((c) => c / content)).flatMap((part, i) =>
      zFactorSquarefree(part).map((factor) => ({ factor, multiplicity: i + 1 })),
    ),
  );
  if (zeros > 0) factors.push({ factor: [0n, 1n], multiplicity: zeros });
  return { content, factors: factors.sort((a, b) => zCompare(a.factor, b.factor)) };
}
