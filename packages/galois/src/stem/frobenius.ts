import { power } from "@galoisjs/perm-groups";
import type { ZPoly } from "@galoisjs/polys";
import { convolution } from "@galoisjs/polys/univariate";
import { reorder } from "../roots/ordering.js";
import { interpolation, placeOfMonic, withBits } from "./at-place.js";
import { Residues } from "./residues.js";
import type { Stem } from "./stem.js";

/** To this order, the roots of f lie in a ring so small that they are the faster way. */
const SMALL_ORDER = 16;
/** The roots are first lifted to this share of the digits, at which most guesses fail. */
const FIRST_SHARE = 1 / 6;

/** Automorphisms of Z_p[x]/(f), to some digits, as the numerators of the images of x. */
export interface Lift {
  readonly numerators: readonly ZPoly[];
  readonly modulus: bigint;
}

/** A prime at which f stays squarefree, with the order of Frobenius there. */
export interface Prime {
  readonly p: number;
  readonly order: number;
}

/** Some powers of Frobenius, to ever more digits, and at last to `bits`. */
export function* liftFrobenius(
  stem: Stem,
  { p, order }: Prime,
  exponents: readonly number[],
  bits: number,
): Generator<Lift> {
  if (order > SMALL_ORDER) {
    const [first, ...others] = exponents.map((exponent) => byNewton(stem, p, exponent, bits));
    for (const { numerators, modulus } of first) {
      const more = others.flatMap((other) => other.next().value.numerators);
      yield { numerators: [...numerators, ...more], modulus };
    }
    return;
  }
  const place = placeOfMonic(stem.f, p);
  for (const share of [FIRST_SHARE, 1]) {
    const approximation = withBits(place, bits * share);
    const { roots, ring } = approximation;
    const interpolate = interpolation(place, approximation);
    const numerators = exponents.map((k) => interpolate(reorder(power(place.frobenius, k), roots)));
    yield { numerators, modulus: ring.modulus };
  }
}

/**
 * The power is the root of f that is x^(p^exponent) modulo p, so Newton's method lifts it with no
 * other root (Allombert, "An efficient algorithm for the computation of Galois automorphisms").
 */
function* byNewton(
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
    yield { numerators: [ring.reduce(convolution(image, derivative))], modulus: ring.modulus };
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
export function centralPower(stem: Stem, prime: Prime, exponent: number): ZPoly | null {
  const { rootBits } = stem;
  for (const { numerators, modulus } of liftFrobenius(
    stem,
    prime,
    [exponent],
    stem.bitsFor(rootBits),
  )) {
    const numerator = stem.numerator(numerators[0], modulus, rootBits);
    if (numerator !== undefined) return numerator;
  }
  return null;
}
