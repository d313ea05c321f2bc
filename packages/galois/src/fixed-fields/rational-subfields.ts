import { integers, numberField, type Poly, type Rational, rational } from "@galoisjs/polys";
import { symmetricMod } from "@galoisjs/polys/integers";
import { polyCompose } from "@galoisjs/polys/univariate";
import { Cache } from "../cache.js";
import type { RationalApproximation } from "../fields/rationals/approximation.js";
import type { RationalPlace } from "../fields/rationals/place.js";
import { blockPolynomial } from "../roots/block-field.js";
import { interpolation, withBits } from "../stem/at-place.js";
import { Stem } from "../stem/stem.js";

/** Precisions are rounded up to this many bits, so that most subfields share their tables. */
const STEP_BITS = 128;

/**
 * `blockField` over Q. A generator is an integer, so its numerator needs few digits, and one inverse
 * of f' serves every subfield.
 */
export function rationalBlockFields(
  place: RationalPlace,
): (blocks: readonly number[][]) => { minimal: Poly<Rational>; generator: Poly<Rational> } {
  const stem = new Stem(place.source.monic);
  const { scale, shift } = place.source.model;
  const field = numberField(stem.f);
  const overSlope = field.inv(field.element(stem.derivative, 1n));
  const tables = new Cache<RationalApproximation, ReturnType<typeof interpolation>>(8);
  return (blocks) => {
    const { minimal, incidence } = blockPolynomial(place, blocks);
    const bits = STEP_BITS * Math.ceil(stem.bitsFor(incidence.valueSize.bits) / STEP_BITS);
    const approximation = withBits(place, bits);
    const values = incidence.values(approximation);
    const interpolate = tables.get(approximation, () => interpolation(place, approximation));
    const residues = interpolate(
      place.frobenius.map((_, i) => values[blocks.findIndex((b) => b.includes(i))]),
    );
    const numerator = residues.map((c) => symmetricMod(c, approximation.ring.modulus));
    const { num, den } = field.mul(field.element(numerator, 1n), overSlope);
    return {
      minimal,
      generator: polyCompose(integers, num, [shift, scale]).map((c) => rational(c, den)),
    };
  };
}
