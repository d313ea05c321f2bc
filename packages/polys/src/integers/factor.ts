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
/** Even with no time left, a few milliseconds go on the primes of up to 6 digits. */
const LAST_RHO_STEPS = 2 ** 12;
const LAST_RHO_BITS = 1024;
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

/** The result of the work; or null if it is not done at that time, and the caller's controls still allow more. */
export function until<T>(deadline: number, work: () => T): T | null {
  try {
    return Date.now() < deadline ? withControl({ deadline }, work) : null;
  } catch (error) {
    if (!(error instanceof InterruptedError) || Date.now() <= deadline) throw error;
    checkpoint();
    return null;
  }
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
  const split = ({ n, curve }: (typeof open)[number], factor: bigint): void => {
    for (const m of coprimeBase([factor, n / factor]))
      open.push({ n: leastRoot(m), curve, isNew: true });
  };
  /** Changes nothing if it is stopped. Null for a probable prime that has no proof. */
  const attempt = ({
    n,
    curve,
    isNew,
  }: (typeof open)[number]): bigint | "prime" | "open" | null => {
    if (isNew && isProbablePrime(n)) return hasProof(n) ? "prime" : null;
    return (isNew ? factorByRho(n, RHO_STEPS) : curves.factor(n, curve)) ?? "open";
  };
  while (open.length > 0) {
    // New parts go first, and then the one that has had least work.
    const cost = ({ n, curve, isNew }: (typeof open)[number]): number =>
      (isNew ? 1 : 1e6 * (1 + curve)) * bitLength(n);
    open.sort((a, b) => cost(b) - cost(a));
    const [part] = open.splice(-1);
    const { n, curve, isNew } = part;
    const bits = bitLength(n);
    const found =
      until(bits <= DECIDED_BITS ? Number.POSITIVE_INFINITY : end, () => attempt(part)) ??
      (isNew && bits <= LAST_RHO_BITS ? factorByRho(n, LAST_RHO_STEPS) : null);
    if (typeof found === "bigint") split(part, found);
    else if (found === "open") open.push({ n, curve: isNew ? curve : curve + 1, isNew: false });
    else (found === "prime" ? primes : unfactored).push(n);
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
