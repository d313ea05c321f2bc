import type { ZPoly } from "@galoisjs/polys";
import { factorOverZ } from "@galoisjs/polys";
import { bigInverseMod, log2Abs, smallGcd, symmetricMod } from "@galoisjs/polys/integers";
import { factorDegreesModP } from "@galoisjs/polys/univariate";
import { liftFrobenius, type Prime } from "../stem/frobenius.js";
import { isRoot } from "../stem/is-root.js";
import { addMultiples, Residues } from "../stem/residues.js";
import { rootsOfUnity } from "../stem/roots-of-unity.js";
import { lengthBits, type Stem } from "../stem/stem.js";

/** A subfield, proved: a monic irreducible polynomial, and the numerator of a root. */
export interface Subfield {
  readonly monic: ZPoly;
  readonly numerator: ZPoly;
}

/** The exponent for which a permutation of this type has only cycles of this length, if there is one. */
export function uniformExponent(type: readonly number[], size: number): number | null {
  if (type.some((length) => length % size !== 0)) return null;
  const exponent = type.reduce((e, length) => (e * length) / size / smallGcd(e, length / size), 1);
  return type.every((length) => length === size * smallGcd(length, exponent)) ? exponent : null;
}

/** The subfield whose blocks are the cycles of a power of Frobenius, if they are blocks. */
export function subfieldOfCycles(stem: Stem, prime: Prime, size: number): Subfield | null {
  const { f, degree: n, rootBits } = stem;
  const productBits = Math.min(size * (rootBits + 1), lengthBits(f) + size);
  const exponents = Array.from({ length: size - 1 }, (_, j) => ((j + 1) * prime.order) / size);
  const sumBits = rootBits + Math.log2(size);
  const bits = stem.bitsFor(Math.max(sumBits, productBits));
  for (const { numerators, modulus } of liftFrobenius(stem, prime, exponents, bits)) {
    const all = [stem.numeratorOf([0n, 1n]), ...numerators];
    const sum = stem.numerator(
      addMultiples(
        [],
        all.map(() => 1n),
        all,
      ),
      modulus,
      sumBits,
    );
    if (sum === null) return null;
    if (!sum || log2Abs(modulus) < bits - 1) continue;
    // The sum is the smallest, but is often the same on every block.
    const bySum = subfieldOf(stem, sum, size, (n / size) * Math.log2(size));
    if (bySum) return bySum;
    const ring = Residues.ofBits(f, prime.p, bits - 1);
    const overSlope = ring.invert(stem.derivative);
    for (const c of [0n, 1n]) {
      const product = all
        .map((h) => addMultiples([...h], [c], [stem.derivative]))
        .reduce((a, b) => ring.mul(ring.mul(a, overSlope), b));
      const numerator = stem.numerator(product, ring.modulus, productBits);
      const byProduct = numerator && subfieldOf(stem, numerator, size, n * Number(c));
      if (byProduct) return byProduct;
    }
  }
  return null;
}

/**
 * A generator whose `size`-th power lies in a subfield, by Lagrange's resolvent. Frobenius must be one
 * cycle, at a prime that is 1 modulo the size, so that its power turns every block in the same way.
 */
export function radicalGenerator(stem: Stem, p: number, size: number): Subfield | null {
  const n = stem.degree;
  const valueBits = stem.rootBits + Math.log2(size);
  const steps = Array.from({ length: size }, (_, j) => j);
  const exponents = steps.slice(1).map((j) => (j * n) / size);
  let open = steps.filter((i) => smallGcd(i, size) === 1);
  for (const lift of liftFrobenius(stem, { p, order: n }, exponents, stem.bitsFor(valueBits))) {
    const all = [stem.numeratorOf([0n, 1n]), ...lift.numerators];
    const zetas = rootsOfUnity(size, p, lift.modulus);
    for (const i of open) {
      const sum = addMultiples(
        [],
        steps.map((j) => zetas[(i * j) % size]),
        all,
      );
      const numerator = stem.numerator(sum, lift.modulus, valueBits);
      if (numerator === null) return null;
      if (!numerator) continue;
      open = open.filter((other) => other !== i);
      const model = subfieldOf(stem, numerator, 1, size * lengthBits(stem.f) + n * Math.log2(size));
      if (model) return model;
    }
    if (open.length === 0) break;
  }
  return null;
}

/**
 * The field of an integer that is fixed on blocks of this size, and on no larger ones. Its Mahler
 * measure is at most 2^excess times that of f. Newton's identities give its polynomial from traces.
 */
export function subfieldOf(
  stem: Stem,
  numerator: ZPoly,
  size: number,
  excess: number,
): Subfield | null {
  const m = stem.degree / size;
  const p = stem.largePrime();
  const ring = Residues.ofBits(stem.f, p, lengthBits(stem.f) + excess + m + 2);
  const { modulus } = ring;
  const element = ring.mul(numerator, ring.invert(stem.derivative));
  const overSize = bigInverseMod(BigInt(size), modulus);
  const [sums, top] = [[] as bigint[], [1n]];
  // The trace is the top coefficient of the numerator.
  for (let k = 1, power = ring.reduce(numerator); k <= m; k++, power = ring.mul(power, element)) {
    sums.unshift((power[stem.degree - 1] * overSize) % modulus);
    const total = sums.reduce((sum, s, i) => sum + s * top[i], 0n);
    top.push(symmetricMod(-total * bigInverseMod(BigInt(k), modulus), modulus));
  }
  const monic = top.reverse();
  // An element of a smaller field has a polynomial with repeated roots, which one prime shows.
  if (!factorDegreesModP(monic, p) || !isRoot(stem, monic, { numerators: [numerator] }))
    return null;
  return factorOverZ(monic).factors[0].factor.length > m ? { monic, numerator } : null;
}
