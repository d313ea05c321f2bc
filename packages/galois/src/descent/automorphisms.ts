import { orbitsOf, type Perm } from "@galoisjs/perm-groups";
import { checkpoint, once, type ZPoly } from "@galoisjs/polys";
import { nextPrime } from "@galoisjs/polys/integers";
import { factorDegreesModP } from "@galoisjs/polys/univariate";
import type { RationalPlace } from "../fields/rationals/place.js";
import { reorder, restrict } from "../roots/ordering.js";
import { numeratorsOf, placeOfMonic, ResidueRoots } from "../stem/at-place.js";
import { Stem } from "../stem/stem.js";

/** With fewer unknowns than this in the knapsack, automorphisms save nothing. */
const EASY_KNAPSACK = 30;
const SMALL_ORDER = 12;

/**
 * Elements of the centre of the Galois group, on `points`, the roots of the irreducible `monic`.
 * A central Frobenius is an automorphism of the stem field, so it is a polynomial in the root, and
 * that carries it from its own prime to ours. For an abelian group they give the whole group
 * (Acciaro and Klüners, "Computing automorphisms of abelian number fields").
 */
export function centralFrobenius(
  place: RationalPlace,
  points: readonly number[],
  monic: ZPoly,
  unknowns: number,
): Perm[] {
  if (unknowns < EASY_KNAPSACK) return [];
  const n = points.length;
  const stem = new Stem(monic);
  const home = once(() => {
    const { roots } = place.residues();
    return new ResidueRoots(stem, place, reorder(points, roots), restrict(place.frobenius, points));
  });
  const found: Perm[] = [];
  // A hard knapsack is worth many primes that give nothing new.
  let patience = Math.min(4 * n, (unknowns / 64) ** 4);
  for (let p = nextPrime(n), seen = 0; patience > 0; p = nextPrime(p), seen++) {
    checkpoint();
    const type = factorDegreesModP(monic, p);
    if (!type || type.at(-1) === 1) continue;
    // Elements of small order need small rings, and are worth some waiting.
    if (type[0] === type.at(-1) && type[0] > SMALL_ORDER + seen / 2) continue;
    const own = type[0] === type.at(-1) && placeOfMonic(monic, p);
    const numerator = own && numeratorsOf(stem, own, [own.frobenius]);
    const perm = numerator && home().automorphism(numerator[0]);
    if (!perm) {
      patience -= numerator === false ? 1 : 1 + (type[0] / 6) ** 2;
    } else if (orbitsOf(n, [...found, perm]).length < orbitsOf(n, found).length) {
      found.push(perm);
      if (orbitsOf(n, found).length === 1) break;
    } else {
      patience -= 1 / 16;
    }
  }
  return found;
}
