import type { ZPoly } from "@galoisjs/polys";
import { convolution } from "@galoisjs/polys/univariate";
import { Residues } from "./residues.js";
import type { Stem } from "./stem.js";

/** An automorphism of Z_p[x]/(f), to some digits, as the numerator of the image of x. */
export interface Lift {
  readonly residues: ZPoly;
  readonly modulus: bigint;
}

/**
 * A power of Frobenius at p, to ever more digits, and at last to `bits`. It is the root of f that is
 * x^(p^exponent) modulo p, so Newton's method lifts it with no root of f computed (Allombert, "An
 * efficient algorithm for the computation of Galois automorphisms").
 */
export function* liftFrobenius(
  { f, derivative }: Stem,
  p: number,
  exponent: number,
  bits: number,
): Generator<Lift> {
  const ladder = [Math.ceil(bits / Math.log2(p))];
  while (ladder[0] > 1) ladder.unshift((ladder[0] + 1) >> 1);
  let half = new Residues(f, p, 1);
  let image = powerOfFrobenius(half, exponent);
  let overSlope: ZPoly | undefined;
  for (const digits of ladder.slice(1)) {
    const ring = new Residues(f, p, digits);
    const powers = ring.powers(image);
    const rough = powers.map((power) => half.reduce(power));
    const slope = half.evaluate(derivative, rough);
    overSlope = overSlope ? half.refineInverse(slope, overSlope) : half.invert(slope);
    // The value is a multiple of the last modulus, so the correction needs only half the digits.
    const { modulus } = half;
    const error = ring.evaluate(f, powers).map((c) => c / modulus);
    const correction = half.mul(error, overSlope).map((c) => c * modulus);
    image = ring.sub(image, correction);
    half = ring;
    yield { residues: ring.reduce(convolution(image, derivative)), modulus: ring.modulus };
  }
}

function powerOfFrobenius(ring: Residues, exponent: number): ZPoly {
  let first: ZPoly = ring.reduce([1n]);
  for (const bit of ring.p.toString(2)) {
    first = ring.mul(first, first);
    if (bit === "1") first = ring.reduce([0n, ...first]);
  }
  const ofFirst = exponent > 2 ? ring.powers(first) : [];
  let image = first;
  for (const bit of exponent.toString(2).slice(1)) {
    image = ring.evaluate(image, ring.powers(image));
    if (bit === "1") image = ring.evaluate(image, ofFirst);
  }
  return image;
}

/** A guess at the numerator of that power of Frobenius, if it is central in the Galois group. */
export function centralPower(stem: Stem, p: number, exponent: number): ZPoly | null {
  const { rootBits } = stem;
  for (const { residues, modulus } of liftFrobenius(stem, p, exponent, stem.bitsFor(rootBits))) {
    const numerator = stem.numerator(residues, modulus, rootBits);
    if (numerator !== undefined) return numerator;
  }
  return null;
}
