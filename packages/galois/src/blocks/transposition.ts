import { checkpoint, integers, resultant, type ZPoly } from "@galoisjs/polys";
import { bigAbs, bigGcd, bigInverseMod, bigMod, isSquare } from "@galoisjs/polys/integers";
import { polyDerivative, polyEvaluate, polyTrim } from "@galoisjs/polys/univariate";

/** Whether a power of a permutation of this type is a transposition. */
export const hasTransposition = (type: readonly number[]): boolean =>
  type.filter((length) => length % 2 === 0).join() === "2";

/** The product of the values of f = g(inner) where `inner` has no slope, made integral. */
export const criticalValues = (f: ZPoly, inner: ZPoly): bigint =>
  bigAbs(resultant(f, polyDerivative(integers, inner)));

/**
 * An odd non-square D modulo which the monic f has just one repeated root r, a double one,
 * with f(r) / D a unit. At a prime that divides D an odd number of times, inertia is a transposition.
 * It is sought among the divisors of `critical`, and nothing needs to be factored.
 */
export function ramifiedModulus(f: ZPoly, critical: bigint): bigint | null {
  let modulus = without(critical, 2n);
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
  // Each remainder is taken up to a unit, so that one inverse serves for all the leading terms.
  let [a, b, leads] = [reduced(f), reduced(polyDerivative(integers, f)), 1n];
  while (b.length > 0) {
    checkpoint();
    const lead = b[b.length - 1];
    while (a.length >= b.length) {
      const [top, offset] = [a.pop() as bigint, a.length + 1 - b.length];
      a = a.map((c, j) => (j < offset ? c * lead : c * lead - top * b[j - offset]) % modulus);
    }
    [a, b, leads] = [b, polyTrim(integers, a), (leads * lead) % modulus];
  }
  const shared = bigGcd(leads, modulus);
  if (shared > 1n) return shared;
  const inverse = bigInverseMod(bigMod(a[a.length - 1], modulus), modulus);
  return reduced(a.map((c) => c * inverse));
}
