import { type ControlOptions, checkpoint, withControl } from "../control/checkpoint.js";
import { checkBigint } from "../control/checks.js";
import { checkOptions, OPTION } from "../control/options.js";
import { InputError, InterruptedError, LimitError } from "../errors.js";
import { bigAbs, bitLength } from "./arithmetic.js";
import { coprimeBase, leastRoot, removePowers, trialDivision } from "./coprime.js";
import { EllipticCurves } from "./elliptic-curves.js";
import { isPrimeByJacobiSums } from "./jacobi-sums.js";
import { isProbablePrime } from "./primes.js";
import { factorByRho } from "./rho.js";

/** `isProbablePrime` is a proof below 3 * 10^24, and so to this many bits. */
const DECIDED_BITS = 81;
/** As far as `isPrimeByJacobiSums` reaches. */
const PROVED_BITS = 1500;
/** Rho finds most primes of up to 8 digits in these steps. Curves are quicker for longer ones. */
const RHO_STEPS = 2 ** 14;
const DEFAULT_SECONDS = 10;
/** Of the time before a deadline. The rest is left for what the caller does with the factors. */
const SHARE = 0.75;

export interface FactoringOptions extends ControlOptions {
  /**
   * How long to search for factors and proofs of primes. By default, three quarters of the time
   * before the `deadline`, or 10 without one. Parts of up to 24 digits are always factored.
   */
  readonly factorSeconds?: number;
}

export interface IntegerFactorisation {
  /** Ascending, and each proved prime. */
  readonly factors: { readonly prime: bigint; readonly exponent: number }[];
  /** The coprime parts that were neither split nor proved prime. None is a power. */
  readonly unfactored: { readonly part: bigint; readonly exponent: number }[];
}

/** The time, as `Date.now()` gives it, at which a search that begins now must end. */
export function endOfSearch({ factorSeconds, deadline }: FactoringOptions): number {
  const now = Date.now();
  if (factorSeconds === undefined || factorSeconds === null)
    return now + (deadline === undefined ? 1000 * DEFAULT_SECONDS : SHARE * (deadline - now));
  if (factorSeconds >= 0) return now + 1000 * factorSeconds;
  throw new InputError(`factorSeconds is 0 or more, not ${factorSeconds}`);
}

/** For a probable prime. */
const hasProof = (n: bigint): boolean =>
  bitLength(n) <= DECIDED_BITS || (bitLength(n) <= PROVED_BITS && isPrimeByJacobiSums(n));

/**
 * Whether n is prime, by proof: Miller and Rabin's test with enough bases to 24 digits, and Jacobi
 * sums above. Throws `LimitError` for a probable prime of more than 1,500 bits.
 */
export function isProvedPrime(n: bigint): boolean {
  checkBigint(n);
  if (n < 2n || !isProbablePrime(n)) return false;
  if (hasProof(n)) return true;
  throw new LimitError(
    `a probable prime of ${bitLength(n)} bits could not be proved prime: the limit is ${PROVED_BITS} bits`,
  );
}

/**
 * Splits coprime numbers, which trial division has left, until they are proved primes or the time
 * is at `end`. The numbers take turns at the curves.
 */
export function splitIntoPrimes(
  numbers: readonly bigint[],
  end: number,
): { primes: bigint[]; unfactored: bigint[] } {
  const [primes, unfactored]: bigint[][] = [[], []];
  const curves = new EllipticCurves();
  /** A part is new until it has had rho. The curves that failed on its multiple are not tried again. */
  const open = numbers.map((n) => ({ n: leastRoot(n), curve: 0, isNew: true }));
  const advance = (part: (typeof open)[number]): void => {
    const { n, isNew } = part;
    if (isNew && isProbablePrime(n)) {
      (hasProof(n) ? primes : unfactored).push(n);
      return;
    }
    const factor = isNew ? factorByRho(n, RHO_STEPS) : curves.factor(n, part.curve++);
    if (factor === null) open.push({ ...part, isNew: false });
    else
      for (const m of coprimeBase([factor, n / factor]))
        open.push({ n: leastRoot(m), curve: part.curve, isNew: true });
  };
  while (open.length > 0) {
    // New parts go first, and then the one that has had least work.
    const cost = ({ n, curve, isNew }: (typeof open)[number]): number =>
      (isNew ? 1 : 1e6 * (1 + curve)) * bitLength(n);
    open.sort((a, b) => cost(b) - cost(a));
    const [part] = open.splice(-1);
    const isShort = bitLength(part.n) <= DECIDED_BITS;
    try {
      if (isShort || Date.now() < end)
        withControl(isShort ? {} : { deadline: end }, () => advance(part));
      else unfactored.push(part.n);
    } catch (error) {
      if (!(error instanceof InterruptedError) || Date.now() <= end) throw error;
      checkpoint();
      unfactored.push(part.n);
    }
  }
  const ascending = (a: bigint, b: bigint): number => (a < b ? -1 : 1);
  return { primes: primes.sort(ascending), unfactored: unfactored.sort(ascending) };
}

/**
 * The primes of an integer other than 0, by trial division, Pollard's rho and elliptic curves. Each
 * is proved prime. What is left when the time is up is reported, and never taken for a prime.
 *
 * @example
 * ```js
 * import { factorInteger } from "@galoisjs/polys/integers";
 *
 * console.log(factorInteger(2n ** 67n - 1n).factors.map(({ prime }) => prime)); // [ 193707721n, 761838257287n ]
 * ```
 */
export function factorInteger(n: bigint, options: FactoringOptions = {}): IntegerFactorisation {
  checkOptions("factorInteger", options, { factorSeconds: OPTION.number }, arguments);
  checkBigint(n);
  if (n === 0n) throw new InputError("0 has no factorisation");
  return withControl(options, () => {
    const { primes: small, rest } = trialDivision(bigAbs(n));
    const { primes, unfactored } = splitIntoPrimes(rest > 1n ? [rest] : [], endOfSearch(options));
    const exponentOf = (q: bigint): number => removePowers(n, q)[0];
    return {
      factors: [...small, ...primes].map((prime) => ({ prime, exponent: exponentOf(prime) })),
      unfactored: unfactored.map((part) => ({ part, exponent: exponentOf(part) })),
    };
  });
}
