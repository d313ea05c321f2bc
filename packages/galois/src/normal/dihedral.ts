import { identity, type Perm } from "@galoisjs/perm-groups";
import type { ZPoly } from "@galoisjs/polys";
import { bigGcd, integerRoot, isSquare, log2Abs, symmetricMod } from "@galoisjs/polys/integers";
import { rootsInExtension } from "@galoisjs/polys/internal";
import { factorsModP } from "@galoisjs/polys/univariate";
import type { RationalPlace } from "../fields/rationals/place.js";
import { ResidueRoots } from "../stem/at-place.js";
import { liftFrobenius } from "../stem/frobenius.js";
import type { StemElement } from "../stem/is-root.js";
import { SPARE_BITS, type Stem } from "../stem/stem.js";
import { cycleTypes, isUniform } from "./primes.js";
import { orbitCount } from "./regular.js";

/** Automorphisms over Q(√D), and their permutations of the roots where √D has this residue. */
export interface OverQuadratic {
  readonly radicand: bigint;
  readonly radical: readonly number[];
  readonly elements: readonly StemElement[];
  readonly perms: readonly Perm[];
}

/** The numerators of an element and its inverse have this sum, and differ by `difference` / √square. */
interface Pair {
  readonly sum: ZPoly;
  readonly difference: ZPoly;
  readonly square: bigint;
}

/**
 * A guess, for an abelian field over some Q(√D) whose conjugation inverts the group, as it does a class
 * group. A Frobenius of order above 2 is then an automorphism over Q(√D), conjugate to its inverse.
 * The place must have a Frobenius of order 2 that fixes a root.
 */
export function dihedralAutomorphisms(stem: Stem, place: RationalPlace): OverQuadratic | null {
  const n = stem.degree;
  const { p: home, modulus } = place.padic;
  const roots = new ResidueRoots(stem, place, undefined, identity(n));
  const { ring } = roots;
  const elements: StemElement[] = [];
  const perms: Perm[] = [];
  let [radicand, longest] = [0n, 3];
  for (const { p, type, seen } of cycleTypes(stem.f, n)) {
    if (!isUniform(type)) continue;
    // The elements of the largest order generate the group, and take few lifts to do it.
    longest = Math.max(longest, type[0]);
    if (type[0] < longest || (seen < 12 && type[0] < n)) continue;
    const pair = withInverse(stem, p, type[0]);
    if (!pair) return null;
    const { sum, difference, square } = pair;
    radicand ||= difference.reduce(bigGcd) ** 2n / square;
    const factors = factorsModP([-radicand, 0n, 1n], home);
    if (!isSquare(radicand * square) || factors?.length !== 1) return null;
    const ratio = integerRoot(radicand * square, 2);
    const numerators = [sum.map((c) => c * radicand), difference.map((c) => (c * ratio) / square)];

    const [radical] = rootsInExtension(factors, modulus, home);
    const overScale = ring.inv(ring.fromInteger(2n * radicand));
    const [A, B] = numerators.map((h) => roots.values(h));
    const perm = roots.permutation(
      A.map((a, i) => ring.mul(ring.add(a, ring.mul(B[i], radical.map(BigInt))), overScale)),
    );
    if (!perm) return null;
    const orbits = orbitCount(n, [...perms, perm]);
    if (orbits === orbitCount(n, perms)) continue;
    perms.push(perm);
    elements.push({ numerators, radicand });
    if (orbits === 1) return { radicand, radical, elements, perms };
  }
  return null;
}

function withInverse(stem: Stem, p: number, order: number): Pair | null {
  const { rootBits } = stem;
  // The first coefficient in which the two differ is as a rule the third, a sum of cubes.
  const bits = stem.bitsFor(5 * (rootBits + Math.log2(stem.degree)));
  const inverse = liftFrobenius(stem, p, order - 1, bits);
  for (const { residues, modulus } of liftFrobenius(stem, p, 1, bits)) {
    const other: ZPoly = inverse.next().value.residues;
    const sum = stem.numerator(
      residues.map((c, i) => c + other[i]),
      modulus,
      rootBits + 1,
    );
    if (sum === null) return null;
    if (!sum) continue;
    const gaps = residues.map((c, i) => c - other[i]);
    const top = gaps.findLastIndex((c) => c !== 0n);
    const difference = gaps.map((c) => symmetricMod(c * (gaps[top] ?? 0n), modulus));
    const room = log2Abs(modulus) - SPARE_BITS;
    if (top >= 0 && difference.every((c) => log2Abs(c) < room))
      return { sum, difference, square: difference[top] };
  }
  return null;
}
