import { identity } from "@galoisjs/perm-groups";
import { checkpoint, factorOverZ, ringPower, type ZPoly } from "@galoisjs/polys";
import { isPrime, smallGcd } from "@galoisjs/polys/integers";
import type { Padic } from "@galoisjs/polys/padic";
import { factorDegreesModP } from "@galoisjs/polys/univariate";
import type { Survey } from "../cycle-types/survey.js";
import type { Reduction } from "../fields/base-field.js";
import type { RationalApproximation } from "../fields/rationals/approximation.js";
import type { RationalPlace } from "../fields/rationals/place.js";
import { shiftedPowers } from "../roots/pairs.js";
import { interpolation, placeOfMonic, withBits } from "../stem/at-place.js";
import { isRoot } from "../stem/is-root.js";
import { rootsOfUnity } from "../stem/roots-of-unity.js";
import type { Stem } from "../stem/stem.js";
import { shapePolynomial } from "./shape.js";

/** The element with this numerator is a root of the irreducible D_n(y, b) - a. */
export interface HiddenShape {
  readonly a: bigint;
  readonly b: bigint;
  readonly numerator: ZPoly;
}

/** About one in ten of these primes, or more, gives a translation with one cycle or two. */
const MOST_PRIMES = 100;

/** A fifth of an affine group, or more, fixes some point. A regular group is not for us. */
const SAMPLES = 32;

/** The primes that are 1 modulo n and keep f squarefree, with the cycle types there. */
export function* splitPrimes(f: ZPoly): Generator<{ p: number; type: number[] }, never> {
  for (let p = f.length; ; p += f.length - 1) {
    checkpoint();
    const type = isPrime(p) && factorDegreesModP(f, p);
    if (type) yield { p, type };
  }
}

/** Frobenius at p would be i -> ±p i + t: it has a regular cycle, and fixes 0 or gcd(p ∓ 1, n) points. */
export function looksAffine(survey: Survey): boolean {
  const n = survey.equation.degree;
  const seen = (): Reduction[] => [...survey.types.values()];
  const fits = ({ name, cycleType: type }: Reduction): boolean =>
    type.every((length) => type[type.length - 1] % length === 0) &&
    [0, smallGcd(+name - 1, n), smallGcd(+name + 1, n)].includes(type.lastIndexOf(1) + 1);
  survey.sample(SAMPLES, () => !seen().every(fits));
  return (
    seen().every(fits) && seen().some(({ cycleType: type }) => type[0] === 1 && type.length < n)
  );
}

/** A shape for any generator of such a field, if some translation has one cycle or two. It is proved. */
export function hiddenShape(stem: Stem): HiddenShape | null {
  const n = stem.degree;
  const primes = splitPrimes(stem.f);
  for (let tries = 0; tries < MOST_PRIMES; tries++) {
    const { p, type } = primes.next().value;
    const longest = type[type.length - 1];
    if (longest > 2 && type[0] < longest) return null;
    if (type.length > 2 || type[0] < longest) continue;
    const place = placeOfMonic(stem.f, p);
    // A power of the root may have no part along u. Powers of a shifted root have ever more terms.
    for (let exponent = 1; exponent < 2 * n; exponent *= 2) {
      const shape = byResolvents(stem, place, type.length, exponent);
      if (shape || (shape === null && exponent > 2)) return shape;
    }
    break;
  }
  return null;
}

/**
 * Frobenius adds the number of its `cycles` to each point. That numbers the roots, but for where a
 * second cycle starts. Lagrange's resolvents for ζ and 1/ζ then serve as u and b/u, or the first
 * as u with b = 0. Undefined if they vanish.
 */
function byResolvents(
  stem: Stem,
  place: RationalPlace,
  cycles: number,
  exponent: number,
): HiddenShape | null | undefined {
  const n = stem.degree;
  const bits = (Math.max(stem.rootBits, Math.log2(exponent)) + 1) * exponent + Math.log2(n) + 1;
  // The product of the two is rational, which few digits show.
  const rough = withBits(place, 2 * bits);
  const guess = resolvents(rough, cycles, exponent);
  const starts = identity(cycles > 1 ? n : 2).filter((start) => start % 2 === 1);
  if (starts.some((start) => guess.at(start).every((r) => rough.ring.isZero(r)))) return undefined;
  for (const start of starts) {
    const [first, second] = guess.at(start);
    if (!rough.recognise(rough.ring.mul(first, second), { bits: 2 * bits, degree: 0 })) continue;

    const approximation = withBits(place, Math.max(n * bits, stem.bitsFor(bits)));
    const { ring, roots } = approximation;
    const whole = (value: Padic): bigint | undefined =>
      approximation.recognise(value, { bits: n * bits, degree: 0 })?.num;
    const { at, turned } = resolvents(approximation, cycles, exponent);
    const [u, other] = at(start);
    const v = whole(ringPower(ring, u, n)) ? ring.zero : other;
    const a = whole(ring.add(ringPower(ring, u, n), ringPower(ring, v, n)));
    const b = whole(ring.mul(u, v));
    if (a === undefined || b === undefined) continue;

    const ys = [0, start].map((i) => ring.add(turned(u, i), turned(v, -i)));
    const values = roots.map((_, i) => ys[Math.floor((i * cycles) / n)]);
    const numerator = stem.numerator(
      interpolation(place, approximation)(values),
      ring.modulus,
      bits,
    );
    const g = shapePolynomial(n, a, b);
    if (!numerator || factorOverZ(g).factors[0].factor.length <= n) continue;
    if (isRoot(stem, g, { numerators: [numerator] })) return { a, b, numerator };
  }
  return null;
}

/** The two resolvents of (root + exponent)^exponent for each start, and the product with ζ^i. */
function resolvents(
  approximation: RationalApproximation,
  cycles: number,
  exponent: number,
): { at(start: number): Padic[]; turned(value: Padic, i: number): Padic } {
  const { ring, roots } = approximation;
  const { p, modulus } = ring;
  const n = roots.length;
  const zetas = rootsOfUnity(n, p, modulus);
  const turned = (value: Padic, i: number): Padic => ring.scale(value, zetas[((i % n) + n) % n]);

  const length = n / cycles;
  const terms = shiftedPowers(approximation, identity(n), exponent, exponent);
  const sums = [1, -1].map((sign) =>
    identity(cycles).map((c) =>
      identity(length)
        .map((j) => turned(terms[c * length + j], -sign * cycles * j))
        .reduce((x, y) => ring.add(x, y)),
    ),
  );
  const at = (start: number): Padic[] =>
    sums.map(([first, second = ring.zero], k) =>
      ring.add(first, turned(second, k ? start : -start)),
    );
  return { at, turned };
}
