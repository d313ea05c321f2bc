import { checkpoint, integers, resultant, type ZPoly } from "@galoisjs/polys";
import { bigAbs, bigGcd, bigInverseMod, bigMod, isSquare } from "@galoisjs/polys/integers";
import { polyDerivative, polyEvaluate, polyTrim } from "@galoisjs/polys/univariate";

/** Whether a power of a permutation of this type is a transposition. */
export const hasTransposition = (type: readonly number[]): boolean =>
  type.filter((length) => length % 2 === 0).join() === "2";

/**
 * An odd non-square D modulo which the monic f = g(inner) has just one repeated root r, a double one,
 * with f(r) / D a unit. At a prime that divides D an odd number of times, inertia is a transposition.
 * Such primes divide the values of f where `inner` has no slope, and nothing needs to be factored.
 */
export function ramifiedModulus(f: ZPoly, inner: ZPoly): bigint | null {
  let modulus = without(bigAbs(resultant(f, polyDerivative(integers, inner))), 2n);
  while (!isSquare(modulus)) {
    const common = repeatedPart(f, modulus);
    if (typeof common !== "bigint" && common.length !== 2) return null;
    const value = typeof common === "bigint" ? 0n : polyEvaluate(integers, f, -common[0]);
    const shared = typeof common === "bigint" ? common : bigGcd(value / modulus, modulus);
    if (shared === 1n) return modulus;
    modulus = without(modulus, shared);
  }
  return null;
}

/** The largest divisor of n that is prime to `factor`. */
function without(n: bigint, factor: bigint): bigint {
  let rest = n;
  for (let common = bigGcd(rest, factor); common > 1n; common = bigGcd(rest, common))
    rest /= common;
  return rest;
}

/** The monic gcd of f and f' modulo every prime of the modulus, or a divisor at which those differ. */
function repeatedPart(f: ZPoly, modulus: bigint): ZPoly | bigint {
  const reduced = (g: ZPoly): bigint[] =>
    polyTrim(
      integers,
      g.map((c) => bigMod(c, modulus)),
    );
  let [a, b] = [reduced(f), reduced(polyDerivative(integers, f))];
  while (b.length > 0) {
    checkpoint();
    const lead = b[b.length - 1];
    if (bigGcd(lead, modulus) > 1n) return bigGcd(lead, modulus);
    const inverse = bigInverseMod(lead, modulus);
    const monic = reduced(b.map((c) => c * inverse));
    while (a.length >= monic.length) {
      const [top, offset] = [(a.pop() as bigint) % modulus, a.length + 1 - monic.length];
      for (let j = offset; j < a.length; j++) a[j] -= top * monic[j - offset];
    }
    [a, b] = [monic, reduced(a)];
  }
  return a;
}
