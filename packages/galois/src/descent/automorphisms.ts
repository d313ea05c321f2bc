import type { Perm } from "@galoisjs/perm-groups";
import { orbitsOf } from "@galoisjs/perm-groups";
import type { ZPoly } from "@galoisjs/polys";
import { checkpoint, integers } from "@galoisjs/polys";
import { nextPrime } from "@galoisjs/polys/integers";
import { PadicRoots } from "@galoisjs/polys/padic";
import { factorDegreesModP, polyDerivative, polyEvaluate } from "@galoisjs/polys/univariate";
import { RationalPlace } from "../fields/rationals/place.js";
import { sizeOfMultiple, sizeOfPower } from "../fields/size.js";
import { restrict } from "../roots/ordering.js";
import { powersOf } from "../roots/polynomials.js";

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
  const source = { model: { scale: 1n, shift: 0n }, monic, factors: () => [monic] };
  const found: Perm[] = [];
  // A hard knapsack is worth many primes that give nothing new.
  let patience = Math.min(4 * n, (unknowns / 64) ** 4);
  for (let p = nextPrime(n), seen = 0; patience > 0; p = nextPrime(p), seen++) {
    checkpoint();
    const type = factorDegreesModP(monic, p);
    if (!type || type.at(-1) === 1) continue;
    // Elements of small order need small rings, and are worth some waiting.
    if (type[0] === type.at(-1) && type[0] > SMALL_ORDER + seen / 2) continue;
    const numerator =
      type[0] === type.at(-1) &&
      automorphismNumerator(new RationalPlace(source, new PadicRoots(monic, p)));
    const perm = numerator && carry(numerator, monic, place, points);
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

/** The h in Z[x] with Frobenius(a) f'(a) = h(a) at each root a of f, if there seems to be one. */
function automorphismNumerator(place: RationalPlace): bigint[] | null {
  const f = place.source.monic;
  const n = f.length - 1;
  const bound = sizeOfMultiple(n, sizeOfPower(place.rootSize, n));
  const approximation = place.approximate(bound);
  const { roots } = approximation;
  const orbits = orbitsOf(n, [place.frobenius]);
  const trace = approximation.traceForm(
    orbits.map(([i]) => roots[place.frobenius[i]]),
    orbits.map((orbit) => orbit.length),
  );
  const h = new Array<bigint>(n).fill(0n);
  const powers = powersOf(
    approximation,
    orbits.map(([i]) => roots[i]),
    n,
  );
  for (let l = 0; l < n; l++) {
    const moment = approximation.recognise(trace.at(powers.map((list) => list[l])), bound);
    if (!moment) return null;
    for (let j = 0; j + l < n; j++) h[j] += moment.num * f[j + l + 1];
  }
  return h;
}

/** The permutation a -> h(a) / f'(a) of the roots at our own place; null if it is none. */
function carry(h: ZPoly, f: ZPoly, place: RationalPlace, points: readonly number[]): Perm | null {
  const { ring, roots } = place.padic.at(1);
  const [top, bottom] = [h, polyDerivative(integers, f)].map((g) =>
    g.map((c) => ring.fromInteger(c)),
  );
  const frobenius = restrict(place.frobenius, points);
  const perm = points.map(() => -1);
  // A central element commutes with Frobenius, so one image gives those of a whole cycle.
  for (const [first] of orbitsOf(points.length, [frobenius])) {
    const root = roots[points[first]];
    const image = ring.mul(
      polyEvaluate(ring, top, root),
      ring.inv(polyEvaluate(ring, bottom, root)),
    );
    let target = points.findIndex((j) => ring.equals(roots[j], image));
    if (target < 0) return null;
    for (let i = first; perm[i] < 0; i = frobenius[i]) {
      perm[i] = target;
      target = frobenius[target];
    }
  }
  return new Set(perm).size < perm.length ? null : perm;
}
