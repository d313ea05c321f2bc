import { identity, type Perm, PermGroup } from "@galoisjs/perm-groups";
import type { ZPoly } from "@galoisjs/polys";
import { bigGcd, integerRoot, isSquare, log2Abs, symmetricMod } from "@galoisjs/polys/integers";
import type { RationalPlace } from "../fields/rationals/place.js";
import { numeratorsOf, ResidueRoots } from "../stem/at-place.js";
import { liftFrobenius, type Prime } from "../stem/frobenius.js";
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
  const roots = new ResidueRoots(stem, place, undefined, identity(n));
  const { ring } = roots;
  const elements: StemElement[] = [];
  const perms: Perm[] = [];
  let [radicand, longest] = [0n, 3];
  for (const { p, type, seen } of cycleTypes(stem, n)) {
    if (!isUniform(type)) continue;
    // The elements of the largest order generate the group, and take few lifts to do it.
    longest = Math.max(longest, type[0]);
    if (type[0] < longest || (seen < 12 && type[0] < n)) continue;
    const pair = withInverse(stem, { p, order: type[0] });
    if (!pair) return null;
    const { sum, difference, square } = pair;
    radicand ||= difference.reduce(bigGcd) ** 2n / square;
    const [radical] = place.padic.residuesOf([-radicand, 0n, 1n]) ?? [];
    if (!isSquare(radicand * square) || !radical?.[1]) return null;
    const ratio = integerRoot(radicand * square, 2);
    const numerators = [sum.map((c) => c * radicand), difference.map((c) => (c * ratio) / square)];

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
    const cheapest = orbits === 1 && withInvolutions(stem, place, elements, perms);
    if (cheapest !== false) return cheapest && { radicand, radical, ...cheapest };
  }
  return null;
}

/** An involution is its own conjugate, so it needs no √D, and its proof takes a third of the time. */
function withInvolutions(
  stem: Stem,
  place: RationalPlace,
  elements: readonly StemElement[],
  perms: readonly Perm[],
): Pick<OverQuadratic, "elements" | "perms"> | null {
  const n = stem.degree;
  const involutions = [...new PermGroup(n, perms).elements()].filter((g) => g[g[0]] === 0);
  const needed = (known: readonly Perm[], offered: readonly Perm[]): Perm[] => {
    const all = [...known];
    for (const g of offered) if (orbitCount(n, [...all, g]) < orbitCount(n, all)) all.push(g);
    return all.slice(known.length);
  };
  const others = needed(involutions, perms);
  const added = needed(others, involutions);
  const numerators = added.length > 0 ? numeratorsOf(stem, place, added) : [];
  return (
    numerators && {
      perms: [...others, ...added],
      elements: [
        ...others.map((g) => elements[perms.indexOf(g)]),
        ...numerators.map((h) => ({ numerators: [h] })),
      ],
    }
  );
}

function withInverse(stem: Stem, prime: Prime): Pair | null {
  const { rootBits } = stem;
  // The first coefficient in which the two differ is as a rule the third, a sum of cubes.
  const bits = stem.bitsFor(5 * (rootBits + Math.log2(stem.degree)));
  for (const { numerators, modulus } of liftFrobenius(stem, prime, [1, prime.order - 1], bits)) {
    const [residues, other] = numerators;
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
