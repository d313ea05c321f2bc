import { RecognitionLattice } from "@galoisjs/number-fields/internal";
import { identity, orbitsOf, type Perm } from "@galoisjs/perm-groups";
import { integers, lll, type ZPoly } from "@galoisjs/polys";
import { bigAbs, log2Abs } from "@galoisjs/polys/integers";
import type { Padic } from "@galoisjs/polys/padic";
import { polyDerivative, polyEvaluate } from "@galoisjs/polys/univariate";
import { properDivisors } from "../cycle-types/criteria.js";
import type { RationalApproximation } from "../fields/rationals/approximation.js";
import type { RationalPlace } from "../fields/rationals/place.js";
import { shiftedPowers } from "../roots/pairs.js";
import { interpolation, ResidueRoots, withBits } from "../stem/at-place.js";
import { lengthBits, type Stem } from "../stem/stem.js";
import { orbitCount } from "./regular.js";

/** The lattices have a dimension for each conjugate. Small ones cost little, and larger ones minutes. */
const SMALL_CLASS = 12;
const LARGEST_CLASS = 36;
/** Bits to spare in each dimension, for the slack of a reduced basis and against chance. */
const MARGIN = 16;

/**
 * A guess at the normal closure of `element`, a power of Frobenius in a regular group.
 *
 * The sum θ over the roots a of a function of a and its image lies in Z_p, and has one conjugate for
 * each conjugate of the element. A lattice finds its minimal polynomial g, and a second one finds
 * the element's numerator over Z[θ] / g'(θ). The other roots of g then give the other conjugates.
 * Each further `attempt` takes a function with more terms, or allows a larger class.
 */
export function normalClosureOf(
  stem: Stem,
  place: RationalPlace,
  element: Perm,
  attempt: number,
): Perm[] | null {
  const n = stem.degree;
  const { p, degree: order } = place.padic;
  // The first power sums of a polynomial in x^k vanish, and so would θ for a low exponent.
  const gap = n - stem.f.findLastIndex((c, i) => i < n && c !== 0n);
  // With no shift θ is symmetric, and could not tell an element from its inverse.
  const shift = element[element[0]] === 0 ? attempt % 2 : 1;
  const exponent = ((gap + 1) >> 1) + shift * ((attempt + 1) >> 1);
  const thetaAt = (approximation: RationalApproximation): bigint => {
    const { ring } = approximation;
    const [left, right] = [shift, -2 * shift].map((c) =>
      shiftedPowers(approximation, identity(n), c, exponent),
    );
    const cycles = orbitsOf(n, [place.frobenius]);
    const trace = approximation.traceForm(
      cycles.map(([i]) => left[i]),
      cycles.map(({ length }) => length),
    );
    return trace.at(cycles.map(([i]) => right[element[i]]))[0] % ring.modulus;
  };
  // A sum of n terms is about √n times as large as they are.
  const thetaBits = Math.log2(n) / 2 + 2 * exponent * (stem.rootBits + shift);
  let g: ZPoly | null = null;
  for (const size of [...properDivisors(n / order), n / order]) {
    if (g || size > (attempt < (order === 2 ? 2 : 4) ? SMALL_CLASS : LARGEST_CLASS)) break;
    const approximation = withBits(place, (size + 1) * (size * thetaBits + MARGIN));
    g = relation(thetaAt(approximation), approximation.ring.modulus, size, size * thetaBits);
  }
  const conjugates = g && place.padic.residuesOf(g);
  if (!g || !conjugates) return null;

  const size = g.length - 1;
  const heightBits = Math.ceil(stem.bitsFor(stem.rootBits + lengthBits(g) + Math.log2(size)));
  const approximation = withBits(place, size * (heightBits + MARGIN + size / 2));
  const theta = thetaAt(approximation);
  const lattice = new RecognitionLattice(theta, p, approximation.digits, size);
  const slope = polyDerivative(integers, g);
  const scale = polyEvaluate(integers, slope, theta) % approximation.ring.modulus;
  const residues = interpolation(place, approximation)(element.map((i) => approximation.roots[i]));
  const coefficients: ZPoly[] = [];
  for (const residue of residues) {
    const coefficient = lattice.trySolve(residue * scale, 1n << BigInt(heightBits));
    if (!coefficient) return null;
    coefficients.push(coefficient);
  }

  // A conjugate does not commute with Frobenius, so each root needs its own value.
  const roots = new ResidueRoots(stem, place, undefined, identity(n));
  const { ring } = roots;
  const byPower = identity(size).map((t) => roots.values(coefficients.map((c) => c[t])));
  const perms = [element];
  for (const root of conjugates) {
    const at = (h: readonly Padic[]): Padic => polyEvaluate(ring, h, root.map(BigInt));
    const overSlope = ring.inv(at(slope.map((c) => ring.fromInteger(c))));
    const images = identity(n).map((i) => ring.mul(at(byPower.map((list) => list[i])), overSlope));
    const perm = roots.permutation(images);
    if (!perm) return null;
    if (orbitCount(n, [...perms, perm]) < orbitCount(n, perms)) perms.push(perm);
    if (orbitCount(n, perms) === 1) break;
  }
  return perms;
}

/** A small monic polynomial of this degree that vanishes at the residue. */
function relation(value: bigint, modulus: bigint, degree: number, bits: number): ZPoly | null {
  const powers = [1n];
  while (powers.length <= degree) powers.push((powers[powers.length - 1] * value) % modulus);
  const [shortest] = lll(
    powers.map((power, i) =>
      powers.map((_, j) => (j > 0 ? BigInt(i === j) : i > 0 ? -power : modulus)),
    ),
  );
  const isSmall = shortest.every((c) => log2Abs(c) <= bits + degree);
  const lead = shortest[degree];
  return isSmall && bigAbs(lead) === 1n ? shortest.map((c) => c * lead) : null;
}
