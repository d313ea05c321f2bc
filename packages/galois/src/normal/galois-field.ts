import {
  fewGenerators,
  generatorsOf,
  orbitsOf,
  type Perm,
  PermGroup,
  power,
} from "@galoisjs/perm-groups";
import type { Random, ZPoly } from "@galoisjs/polys";
import { primeDivisors } from "@galoisjs/polys/integers";
import type { RationalPlace } from "../fields/rationals/place.js";
import { numeratorsOf, placeOfMonic, ResidueRoots } from "../stem/at-place.js";
import { fieldOfBlocks } from "../stem/blocks.js";
import { Stem } from "../stem/stem.js";
import { abelianAutomorphisms } from "./abelian.js";
import { normalClosureOf } from "./conjugates.js";
import { liftAutomorphisms } from "./lift.js";
import { cycleTypes, isUniform } from "./primes.js";
import { type Automorphisms, commuting } from "./regular.js";

/** Small rings and small lattices are worth some waiting, so both limits start here and then grow. */
const FIRST_ORDER = 10;
const FIRST_UNKNOWNS = 40;
/** Primes without a normal subgroup of prime order, before the costly search for a larger one. */
const BEFORE_CLASSES = 32;

/** A guess at the automorphisms of the field; null if it does not seem to be Galois. */
export function automorphismsOf(
  stem: Stem,
  home: () => RationalPlace,
  random: Random,
): Automorphisms | null {
  return abelianAutomorphisms(stem, home) ?? byNormalSubgroup(stem, random);
}

/**
 * Finds a normal subgroup that powers of Frobenius generate. Its orbits are the blocks of a smaller
 * Galois field, whose automorphisms are found first and then lifted.
 */
function byNormalSubgroup(stem: Stem, random: Random): Automorphisms | null {
  const { f, degree: n } = stem;
  const tried = new Map<number, number>();
  // Primes of this size seldom divide the discriminant of the subfield's polynomial.
  for (const { p, type, seen } of cycleTypes(stem, 4 * n * n)) {
    if (!isUniform(type)) return null;
    const [order] = type;
    if (order === 1 || order > FIRST_ORDER + 2 * seen) continue;
    const sizes = primeDivisors(order).filter((l) => (n * l) / order <= FIRST_UNKNOWNS + 4 * seen);
    if (sizes.length === 0) continue;
    const place = placeOfMonic(f, p);
    const elements = sizes.map((size) => power(place.frobenius, order / size));
    for (const element of elements) {
      const found = through(stem, place, [element], random);
      if (found !== undefined) return found;
    }
    const tries = tried.get(order) ?? 0;
    // Involutions tend to have the smallest classes, and they need the smallest rings.
    if (seen < Math.min(n, BEFORE_CLASSES) * (1 + (tries * (order - 1)) / 4)) continue;
    tried.set(order, tries + 1);
    const normal = normalClosureOf(stem, place, elements[0], tries);
    const found = normal ? through(stem, place, normal, random) : undefined;
    if (found !== undefined) return found;
  }
  return null;
}

/** Undefined if the subgroup does not seem to be normal. */
function through(
  stem: Stem,
  place: RationalPlace,
  normal: readonly Perm[],
  random: Random,
): Automorphisms | null | undefined {
  const n = stem.degree;
  const blocks = orbitsOf(n, normal);
  const moves = blocks.length > 1 ? movesOfBlocks(place, blocks, random) : [];
  if (!moves) return moves;
  const all =
    blocks.length > 1
      ? liftAutomorphisms(place, normal, blocks, moves, random)
      : commuting(n, normal);
  // Each generator costs a lattice in the field above, or a proof.
  const perms = all && generatorsOf(fewGenerators(new PermGroup(n, all)));
  const numerators = perms && numeratorsOf(stem, place, perms);
  return numerators ? { place, perms, numerators } : undefined;
}

/** The automorphisms of the subfield, on its blocks. */
function movesOfBlocks(
  place: RationalPlace,
  blocks: readonly number[][],
  random: Random,
): Perm[] | null | undefined {
  const subfield = fieldOfBlocks(place, blocks);
  if (!subfield) return undefined;
  if (blocks.length === 2) return [[1, 0]];
  const stem = new Stem(subfield.monic);
  const below = byNormalSubgroup(stem, random);
  if (!below) return null;
  const frobenius = blocks.map(([i]) => blocks.findIndex((b) => b.includes(place.frobenius[i])));
  const roots = new ResidueRoots(stem, place, subfield.roots(place.residues()), frobenius);
  const moves = below.numerators.map((h: ZPoly) => roots.automorphism(h));
  return moves.every((move) => move !== null) ? moves : undefined;
}
