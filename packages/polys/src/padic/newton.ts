// Newton's method on `bigint`, for the precisions and moduli that are past the range of the kernel.
import { checkpoint } from "../control/checkpoint.js";
import { zDerivative } from "../integer-polynomials/arithmetic.js";
import type { ZPoly } from "../integer-polynomials/multiply.js";
import { ringPower } from "../rings/power.js";
import type { Padic, UnramifiedRing } from "./unramified-ring.js";

function powersOf(ring: UnramifiedRing, a: Padic, last: number): Padic[] {
  const powers = [ring.one, a];
  while (powers.length <= last) {
    checkpoint();
    powers.push(ring.mul(powers[powers.length - 1], a));
  }
  return powers;
}

/** `start` plus the sum of the scalars times the elements. */
function combine(
  ring: UnramifiedRing,
  start: Padic,
  scalars: ZPoly,
  elements: readonly Padic[],
): Padic {
  return ring.reduce(
    start.map((c, j) => scalars.reduce((sum, s, i) => sum + s * elements[i][j], c)),
  );
}

/** f(r) from the first powers of r: Horner's rule in the last of them (Paterson and Stockmeyer). */
function evaluate(ring: UnramifiedRing, f: ZPoly, powers: readonly Padic[]): Padic {
  const block = powers.length - 1;
  let value = ring.zero;
  for (let start = Math.floor((f.length - 1) / block) * block; start >= 0; start -= block) {
    checkpoint();
    value = combine(ring, ring.mul(value, powers[block]), f.slice(start, start + block), powers);
  }
  return value;
}

/** Lifts simple roots of f that are right modulo p^known. */
export function liftRoots(
  ring: UnramifiedRing,
  f: ZPoly,
  roots: readonly Padic[],
  known: number,
): Padic[] {
  if (ring.precision <= known) return roots.map((root) => ring.reduce(root));
  const half = ring.withPrecision(Math.ceil(ring.precision / 2));
  const derivative = zDerivative(f);
  return liftRoots(half, f, roots, known).map((root) => {
    const powers = powersOf(ring, root, Math.ceil(Math.sqrt(f.length)));
    const slope = evaluate(
      half,
      derivative,
      powers.map((power) => half.reduce(power)),
    );
    // The value is a multiple of the half modulus, so the correction needs only half the digits.
    const error = evaluate(ring, f, powers).map((c) => c / half.modulus);
    return ring.sub(root, ring.scale(half.mul(error, half.inv(slope)), half.modulus));
  });
}

/** The automorphism of the ring that is a -> a^p modulo p. */
export function frobeniusMap(ring: UnramifiedRing): (a: Padic) => Padic {
  if (ring.degree === 1) return (a) => a;
  const y = ring.zero.map((_, i) => (i === 1 ? 1n : 0n));
  const residue = ringPower(ring.withPrecision(1), y, ring.p);
  const [image] = liftRoots(ring, ring.polynomial.map(BigInt), [residue], 1);
  const powers = powersOf(ring, image, ring.degree - 1);
  return (a) => combine(ring, ring.zero, a, powers);
}
