import { fitsBigint } from "../control/capacity.js";
import { checkpoint } from "../control/checkpoint.js";
import { bitLength } from "../integers/arithmetic.js";
import { bigGcd } from "../integers/gcd.js";
import { chineseRemainder, largePrime } from "../modular/large-primes.js";
import { gcdModP } from "../modular/polynomials-mod-p.js";
import { residue, residueOf } from "../modular/prime-arithmetic.js";
import { polySub } from "../univariate/polynomial-ring.js";
import { zContent, zDerivative, zExactDivide, zPrimitivePart, zTrim } from "./arithmetic.js";
import { integers } from "./integers.js";
import { type ZPoly, zHeightBits, zPack, zUnpack } from "./multiply.js";

type WithQuotients = [ZPoly, ZPoly, ZPoly];

/** The primitive part of a candidate, with the two quotients, if it divides both f and g. */
function commonDivisor(f: ZPoly, g: ZPoly, candidate: ZPoly): WithQuotients | null {
  const divisor = zPrimitivePart(candidate);
  const first = zExactDivide(f, divisor);
  const second = first && zExactDivide(g, divisor);
  return first && second && [divisor, first, second];
}

/**
 * As `gcdWithQuotients`, by Chinese remainders (Brown), with no integer much above the coefficients.
 * No image has a lower degree than the gcd, so one that lifts to a common divisor is it.
 */
function gcdByPrimes(f: ZPoly, g: ZPoly): WithQuotients {
  const lead = bigGcd(f[f.length - 1], g[g.length - 1]);
  let values: bigint[] = [];
  let modulus = 1n;
  for (let index = 0; ; index++) {
    checkpoint();
    const p = largePrime(index);
    const image = gcdModP(f, g, p);
    if (image === null || (modulus > 1n && image.length > values.length)) continue;
    if (image.length !== values.length) [values, modulus] = [image.map(() => 0n), 1n];
    const [scale, extend] = [residueOf(lead, p), chineseRemainder(modulus, p)];
    const next = values.map((value, i) => extend(value, residue(image[i] * scale, p)));
    const found = next.every((value, i) => value === values[i]) && commonDivisor(f, g, values);
    if (found) return found;
    [values, modulus] = [next, modulus * BigInt(p)];
  }
}

/**
 * The gcd of a primitive f and a non-zero g, with the two quotients.
 *
 * It is read from the digits of gcd(f(t), g(t)) (Char, Geddes and Gonnet). For t above twice the
 * lesser height, a candidate that divides both is the gcd. The stray factor in the integer gcd
 * divides a resultant, so a large enough t succeeds.
 */
function gcdWithQuotients(f: ZPoly, g: ZPoly): WithQuotients {
  if (f.length === 1 || g.length === 1 || gcdModP(f, g, largePrime(0))?.length === 1)
    return [[1n], f, g];
  const heights = [zHeightBits(f), zHeightBits(g)];
  for (let bits = Math.min(...heights) + 16; ; bits *= 2) {
    checkpoint();
    // The integer gcd multiplies the values by cofactors, which are no larger than they are.
    const size = bits * Math.max(f.length, g.length) + Math.max(...heights);
    if (!fitsBigint(2 * size)) return gcdByPrimes(f, g);
    const value = bigGcd(zPack(f, bits), zPack(g, bits));
    const digits = zUnpack(value, bits, Math.floor(bitLength(value) / bits) + 2);
    const found = commonDivisor(f, g, zTrim(digits));
    if (found) return found;
  }
}

/** The greatest common divisor in Z[x], with a positive leading coefficient. */
export function zGcd(f: ZPoly, g: ZPoly): ZPoly {
  const content = bigGcd(zContent(f), zContent(g));
  const [a, b] = [zPrimitivePart(f), zPrimitivePart(g)];
  const common = a.length === 0 ? b : b.length === 0 ? a : gcdWithQuotients(a, b)[0];
  return common.map((c) => c * content);
}

/** The primitive polynomial that has each root of f once. */
export function zSquarefreePart(f: ZPoly): ZPoly {
  const primitive = zPrimitivePart(f);
  return f.length <= 2 ? primitive : gcdWithQuotients(primitive, zDerivative(primitive))[1];
}

/** Yun's decomposition of a primitive f: entry i is the product of the factors of multiplicity i + 1. */
export function zSquarefreeDecomposition(f: ZPoly): ZPoly[] {
  if (f.length < 2) return [];
  const parts: ZPoly[] = [];
  let [, rest, slope] = gcdWithQuotients(f, zDerivative(f));
  if (rest.length === f.length) return [f];
  for (;;) {
    const difference = polySub(integers, slope, zDerivative(rest));
    if (difference.length === 0) return [...parts, rest];
    let part: ZPoly;
    [part, rest, slope] = gcdWithQuotients(rest, difference);
    parts.push(part);
  }
}
