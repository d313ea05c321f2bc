import { checkpoint } from "../control/checkpoint.js";
import { bitLength } from "../integers/arithmetic.js";
import { bigGcd } from "../integers/gcd.js";
import { largePrime } from "../modular/large-primes.js";
import { gcdModP } from "../modular/polynomials-mod-p.js";
import { integers } from "../rings/integers.js";
import { polySub } from "../univariate/polynomial-ring.js";
import { zContent, zDerivative, zExactDivide, zPrimitivePart, zTrim } from "./arithmetic.js";
import { type ZPoly, zHeightBits, zPack, zUnpack } from "./multiply.js";

/**
 * The gcd of a primitive f and a non-zero g, with the two quotients.
 *
 * It is read from the digits of gcd(f(t), g(t)) (Char, Geddes and Gonnet). For t above twice the
 * lesser height, a candidate that divides both is the gcd. The stray factor in the integer gcd
 * divides a resultant, so a large enough t succeeds.
 */
function gcdWithQuotients(f: ZPoly, g: ZPoly): [ZPoly, ZPoly, ZPoly] {
  if (f.length === 1 || g.length === 1 || gcdModP(f, g, largePrime(0))?.length === 1)
    return [[1n], f, g];
  for (let bits = Math.min(zHeightBits(f), zHeightBits(g)) + 16; ; bits *= 2) {
    checkpoint();
    const value = bigGcd(zPack(f, bits), zPack(g, bits));
    const digits = zUnpack(value, bits, Math.floor(bitLength(value) / bits) + 2);
    const candidate = zPrimitivePart(zTrim(digits));
    const first = zExactDivide(f, candidate);
    const second = first && zExactDivide(g, candidate);
    if (first && second) return [candidate, first, second];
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
