// Between elements of the field of a root, and their values at the roots of a place.
import { identity, orbitsOf, type Perm } from "@galoisjs/perm-groups";
import { checkpoint, type ZPoly } from "@galoisjs/polys";
import { bigMod, residueOf } from "@galoisjs/polys/integers";
import { type Padic, PadicRoots, type UnramifiedRing } from "@galoisjs/polys/padic";
import { convolution } from "@galoisjs/polys/univariate";
import type { RationalApproximation } from "../fields/rationals/approximation.js";
import { RationalPlace } from "../fields/rationals/place.js";
import { powersOf } from "../roots/polynomials.js";
import type { Stem } from "./stem.js";

/** A place for an irreducible monic polynomial, as its own model. */
export function placeOfMonic(monic: ZPoly, p: number): RationalPlace {
  const source = { model: { scale: 1n, shift: 0n }, monic, factors: () => [monic] };
  return new RationalPlace(source, new PadicRoots(monic, p));
}

export const withBits = (place: RationalPlace, bits: number): RationalApproximation =>
  place.approximate({ bits, degree: 0 });

/**
 * The map from a value for each root, which Frobenius permutes as it does the roots, to the residues
 * of their numerator. Only the first root of each cycle is read. They follow from the sums of the values times each power of the roots.
 */
export function interpolation(
  place: RationalPlace,
  approximation: RationalApproximation,
): (values: readonly Padic[]) => ZPoly {
  const { ring, roots } = approximation;
  const n = roots.length;
  const cycles = orbitsOf(n, [place.frobenius]);
  const lengths = cycles.map(({ length }) => length);
  // A power is a small one times a multiple of `step`, so most of the work needs no reduction.
  const step = Math.min(n, Math.ceil(Math.sqrt(2 * n * ring.degree)));
  const leaders = cycles.map(([i]) => roots[i]);
  const powers = powersOf(approximation, leaders, step + 1);
  const columns = identity(step).map((l) => powers.map((list) => list[l]));
  return (values) => {
    const moments: bigint[] = [];
    for (let weights = cycles.map(([i]) => values[i]); moments.length < n; ) {
      checkpoint();
      const trace = approximation.traceForm(weights, lengths);
      for (const column of columns.slice(0, n - moments.length)) moments.push(trace.at(column)[0]);
      if (moments.length < n) weights = weights.map((w, r) => ring.mul(w, powers[r][step]));
    }
    const numerator = convolution(place.source.monic, moments.reverse()).slice(n);
    return numerator.map((c) => bigMod(c, ring.modulus));
  };
}

/** Guesses at the numerators of permutations of the roots, which must commute with Frobenius. */
export function numeratorsOf(
  stem: Stem,
  place: RationalPlace,
  perms: readonly Perm[],
): ZPoly[] | null {
  const approximation = withBits(place, stem.bitsFor(stem.rootBits));
  const interpolate = interpolation(place, approximation);
  const numerators = perms.map((perm) => {
    const residues = interpolate(perm.map((i) => approximation.roots[i]));
    return stem.numerator(residues, approximation.ring.modulus, stem.rootBits);
  });
  return numerators.every((h): h is ZPoly => Boolean(h)) ? numerators : null;
}

/** The distinct roots of a stem's polynomial in a finite field, where its elements have values. */
export class ResidueRoots {
  readonly ring: UnramifiedRing;
  private readonly frobenius: Perm;
  private readonly positions: Map<string, number>;
  /** For each cycle of Frobenius: its first root, that root's powers, and 1 / f' there. */
  private readonly leaders: { first: number; powers: Int32Array; overSlope: Padic }[];

  constructor(stem: Stem, place: RationalPlace, roots?: readonly Padic[], frobenius?: Perm) {
    const approximation = place.residues();
    const { ring } = approximation;
    const all = roots ?? approximation.roots;
    this.ring = ring;
    this.frobenius = frobenius ?? place.frobenius;
    this.positions = new Map(all.map((root, i) => [root.join(), i]));
    const slope = this.reduced(stem.derivative);
    this.leaders = orbitsOf(all.length, [this.frobenius]).map(([first]) => {
      checkpoint();
      const [list] = powersOf(approximation, [all[first]], all.length);
      const powers = Int32Array.from(list.flat(), Number);
      return { first, powers, overSlope: ring.inv(this.combine(slope, powers)) };
    });
  }

  private reduced(h: ZPoly): number[] {
    return h.map((c) => residueOf(c, this.ring.p));
  }

  private combine(scalars: readonly number[], powers: Int32Array): Padic {
    const { p, degree } = this.ring;
    return this.ring.zero.map((_, j) => {
      let sum = 0;
      for (let l = 0; l < scalars.length; l++)
        sum = (sum + scalars[l] * powers[l * degree + j]) % p;
      return BigInt(sum);
    });
  }

  /** The values of h / f' at the first root of each cycle. */
  values(h: ZPoly): Padic[] {
    const scalars = this.reduced(h);
    return this.leaders.map(({ powers, overSlope }) =>
      this.ring.mul(this.combine(scalars, powers), overSlope),
    );
  }

  /** The permutation that commutes with Frobenius and has these images of the first roots, if any. */
  permutation(images: readonly Padic[]): Perm | null {
    const { frobenius } = this;
    const perm = frobenius.map(() => -1);
    for (const [r, { first }] of this.leaders.entries()) {
      let target = this.positions.get(images[r].join());
      if (target === undefined) return null;
      for (let i = first; perm[i] < 0; i = frobenius[i]) {
        perm[i] = target;
        target = frobenius[target];
      }
    }
    return new Set(perm).size < perm.length ? null : perm;
  }

  /** The permutation of the roots by the automorphism with this numerator. */
  automorphism(h: ZPoly): Perm | null {
    return this.permutation(this.values(h));
  }
}
