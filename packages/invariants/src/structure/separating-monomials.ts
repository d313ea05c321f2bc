import { orbitLeaders, type PermGroup, stabiliserChain } from "@galoisjs/perm-groups";
import { checkpoint } from "@galoisjs/polys";
import { monomialOf } from "../orbit-sums/separating-vectors.js";
import type { Pair } from "../pairs/pair.js";
import { splittings } from "./separating-tuples.js";

/** The points of a monomial's variables, ascending, each as often as its exponent says. */
export type Monomial = readonly number[];

export interface SeparatingMonomial {
  readonly monomial: Monomial;
  /** The length of its orbit under H, which is less than under G. */
  readonly length: number;
}

/** Up to this many variables, all ways to give them exponents are compared. */
const SEARCHED_LENGTH = 6;
/** Below this degree, so many canonical vectors of each degree are tried. */
const LISTED_DEGREE = 12;
const LISTED_VECTORS = 2000;

type LengthOf = (exponents: readonly number[]) => number;

/** For monomials in `points` and one more point: the length of the orbit, without listing it. */
function orbitLengths(K: PermGroup, points: readonly number[]): (last: number) => LengthOf {
  const chain = stabiliserChain(K, points);
  const t = points.length;
  const leaders = orbitLeaders(K.degree, chain.generators(t));
  const prefixLength = Number(K.order() / chain.order(t));
  return (last) => {
    // The permutations of the tuple's places that elements of K induce.
    const symmetries: number[][] = [];
    const search = (places: number[], targets: readonly number[]): void => {
      for (const [place, target] of targets.entries()) {
        if (places.includes(place)) continue;
        if (places.length === t) {
          if (leaders[target] === leaders[last]) symmetries.push([...places, place]);
          continue;
        }
        const back = chain.inverseTransversal(places.length, target);
        const moved = back && targets.map((point) => back[point]);
        if (moved) search([...places, place], moved);
      }
    };
    if (t < SEARCHED_LENGTH) search([], [...points, last]);
    const tupleLength = prefixLength * leaders.filter((leader) => leader === leaders[last]).length;
    return (exponents) => {
      const keeps = (s: number[]): boolean =>
        s.every((place, i) => exponents[place] === exponents[i]);
      return tupleLength / Math.max(1, symmetries.filter(keeps).length);
    };
  };
}

const degreeOf = (exponents: readonly number[]): number => exponents.reduce((a, b) => a + b);
const knownPatterns: number[][][] = [];

/** By degree, exponents for each partition of the places: the largest part gets 1, and so on. */
function exponentPatterns(length: number): number[][] {
  if (length > SEARCHED_LENGTH) return [Array.from({ length }, (_, i) => i + 1)];
  if (knownPatterns[length]) return knownPatterns[length];
  let partitions = [[0]];
  for (let i = 1; i < length; i++) {
    partitions = partitions.flatMap((parts) =>
      Array.from({ length: Math.max(...parts) + 2 }, (_, part) => [...parts, part]),
    );
  }
  const patterns = partitions.map((parts) => {
    const size = (part: number): number => parts.filter((other) => other === part).length;
    const ranked = [...new Set(parts)].sort((a, b) => size(b) - size(a));
    return parts.map((part) => ranked.indexOf(part) + 1);
  });
  knownPatterns[length] = patterns.sort((a, b) => degreeOf(a) - degreeOf(b));
  return knownPatterns[length];
}

/** Collects one monomial for each shape and length of orbit, near the least degree seen. */
class MonomialSearch {
  readonly found = new Map<string, SeparatingMonomial>();
  leastDegree = Number.POSITIVE_INFINITY;

  constructor(private readonly pair: Pair) {}

  /** Tries the canonical monomials of each lower degree, which tuples of points can miss. */
  visitCanonicalVectors(listVectors: NonNullable<Pair["listVectors"]>): void {
    const { G, H } = this.pair;
    for (let degree = 1; degree < Math.min(this.leastDegree, LISTED_DEGREE); degree++) {
      const [best] = listVectors(G, H, degree, 8, LISTED_VECTORS);
      if (!best) continue;
      const found = { monomial: monomialOf(best.exponents), length: Number(best.length) };
      this.found.set(best.exponents.join(), found);
      this.leastDegree = degree;
    }
  }

  /** Tries the monomials in `points` and one of `lasts`. */
  visit(points: readonly number[], lasts: readonly number[]): void {
    const [inG, inH] = [this.pair.G, this.pair.H].map((K) => orbitLengths(K, points));
    for (const last of lasts) {
      checkpoint();
      const [lengthInG, lengthInH] = [inG(last), inH(last)];
      for (const exponents of exponentPatterns(points.length + 1)) {
        const degree = degreeOf(exponents);
        if (degree > this.leastDegree + 1) break;
        const length = lengthInH(exponents);
        const shape = `${length} ${degree} ${exponents.length}`;
        if (this.found.has(shape) || length >= lengthInG(exponents)) continue;
        const factors = [...points, last].flatMap((point, i) =>
          new Array<number>(exponents[i]).fill(point),
        );
        this.found.set(shape, { monomial: factors.sort((a, b) => a - b), length });
        this.leastDegree = Math.min(this.leastDegree, degree);
      }
    }
  }
}

/**
 * Monomials whose orbit under H is shorter than under G, by a guess at their cost. The list is
 * empty only if the pair has a bound already, and the search gave up.
 */
export function separatingMonomials(pair: Pair): SeparatingMonomial[] {
  const { G, H, effort } = pair;
  const all = splittings(G, H, effort === "first" ? 4 : 8, Number.isFinite(pair.bound));
  if (all.length === 0) return [];
  const search = new MonomialSearch(pair);
  const [{ points: fewest, newOrbits }] = all;
  for (const { points, newOrbits: orbits } of all) {
    const lasts = orbits.map(([last]) => last);
    if (points.length <= fewest.length + 1) search.visit(points, lasts);
  }
  // More variables can do with a lower degree, or have a larger stabiliser.
  const slack = effort === "cheapest" && G.isPrimitive() ? 1 : 0;
  let tuples = newOrbits.slice(0, 4).map(([last]) => [...fewest, last]);
  for (
    let size = fewest.length + 2;
    size <= SEARCHED_LENGTH && size < search.leastDegree + slack;
    size++
  ) {
    tuples = tuples.slice(0, 12).flatMap((points) => {
      const orbits = H.stabiliser(...points).orbits();
      const lasts = orbits.map(([last]) => last).filter((last) => !points.includes(last));
      search.visit(points, lasts);
      return lasts.map((last) => [...points, last]);
    });
  }
  if (pair.listVectors) search.visitCanonicalVectors(pair.listVectors);
  const guess = ({ monomial, length }: SeparatingMonomial): number => length * monomial.length ** 2;
  return [...search.found.values()].sort((a, b) => guess(a) - guess(b));
}
