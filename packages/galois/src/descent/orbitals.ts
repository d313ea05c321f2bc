import { buildProgram } from "@galoisjs/invariants";
import type { Perm } from "@galoisjs/perm-groups";
import { orbitsOf } from "@galoisjs/perm-groups/internal";
import { LimitError, type Random, type ZPoly } from "@galoisjs/polys";
import { knapsackPartition } from "@galoisjs/polys/internal";
import type { RationalPlace } from "../fields/rationals/place.js";
import { sizeOfMultiple, sizeOfPower } from "../fields/size.js";
import { restrict } from "../roots/ordering.js";
import { transformedRoots, transformedSize } from "../roots/transformation.js";
import { centralFrobenius } from "./automorphisms.js";

/** Past this many unknowns, the lattice costs more than a descent from the symmetric group. */
const MOST_UNKNOWNS = 320;
const MOST_COLUMNS = 40;

/**
 * A guess at the orbits of the Galois group on pairs of roots of the irreducible `monic`. They hold
 * every subfield: a block is a connected component of a union of such orbits.
 *
 * An orbit is a union of orbits of Frobenius over which a symmetric function sums to a small
 * integer. So this is van Hoeij's knapsack for the resolvent on pairs, with no resolvent computed,
 * and its dimension does not depend on the size of the coefficients.
 */
export function guessOrbitals(
  place: RationalPlace,
  points: readonly number[],
  monic: ZPoly,
  random: Random,
): number[][] | null {
  const n = points.length;
  const frobenius = restrict(place.frobenius, points);
  const local = pairOrbits(n, [frobenius]);
  const central = centralFrobenius(place, points, monic, local.length);
  if (central.length > 0 && orbitsOf(n, central).length === 1) return regularColouring(n, central);

  const unknowns = central.length > 0 ? pairOrbits(n, [frobenius, ...central]) : local;
  if (unknowns.length > MOST_UNKNOWNS) return null;
  const unknownOf = colouring(n, unknowns);
  const leaders = orbitsOf(n, [frobenius]);
  const power = buildProgram((builder) => builder.power(builder.variable(0), n - 1));
  let columns = 0;
  const nextColumn = (): { values: bigint[]; modulus: bigint; log2Bound: number } | null => {
    if (columns++ === MOST_COLUMNS) return null;
    // The (n - 1)-th power of a + c has every term, and takes few products.
    const transformation = [(1 + random.below(1 + columns)) * (columns % 2 ? 1 : -1), 1];
    const size = sizeOfPower(transformedSize(place, transformation), n - 1);
    const bound = sizeOfMultiple(n * n, sizeOfPower(size, 2));
    const usable = 64 + unknowns.length ** 2 / 16;
    const approximation = place.approximate({ bits: bound.bits + usable, degree: 0 });
    const { ring } = approximation;
    const weights = approximation.run(
      power,
      transformedRoots(approximation, transformation),
      points.map((root) => [root]),
    );
    const values = unknowns.map(() => 0n);
    for (const { 0: i, length } of leaders) {
      const trace = approximation.traceForm([weights[i]], [length]);
      const sums = new Map<number, (typeof weights)[number]>();
      for (let j = 0; j < n; j++) {
        const unknown = unknownOf[i][j];
        if (j !== i) sums.set(unknown, ring.add(sums.get(unknown) ?? ring.zero, weights[j]));
      }
      for (const [unknown, sum] of sums) values[unknown] += trace.at([sum])[0];
    }
    const { modulus } = ring;
    return { values: values.map((value) => value % modulus), modulus, log2Bound: bound.bits };
  };
  const merged = (classes: number[][]): number[][] =>
    classes.map((members) => members.flatMap((unknown) => unknowns[unknown]));
  try {
    const classes = knapsackPartition(unknowns.length, nextColumn, (found) =>
      merged(found).every((pairs) => isRegularGraph(n, pairs)),
    );
    return classes && colouring(n, merged(classes));
  } catch (error) {
    // The descent can do without a guess.
    if (error instanceof LimitError) return null;
    throw error;
  }
}

/** Orbits on the pairs {i, j} with i < j, each written i n + j. */
function pairOrbits(n: number, generators: readonly Perm[]): number[][] {
  const seen = new Uint8Array(n * n);
  const orbits: number[][] = [];
  for (let first = 0; first < n * n; first++) {
    if (seen[first] || Math.floor(first / n) >= first % n) continue;
    const orbit = [first];
    seen[first] = 1;
    for (const pair of orbit) {
      for (const g of generators) {
        const [a, b] = [g[Math.floor(pair / n)], g[pair % n]];
        const image = Math.min(a, b) * n + Math.max(a, b);
        if (!seen[image]) orbit.push(image);
        seen[image] = 1;
      }
    }
    orbits.push(orbit);
  }
  return orbits;
}

function colouring(n: number, classes: readonly (readonly number[])[]): number[][] {
  const colours = Array.from({ length: n }, () => new Array<number>(n).fill(classes.length));
  classes.forEach((pairs, colour) => {
    for (const pair of pairs) {
      colours[Math.floor(pair / n)][pair % n] = colour;
      colours[pair % n][Math.floor(pair / n)] = colour;
    }
  });
  return colours;
}

function isRegularGraph(n: number, pairs: readonly number[]): boolean {
  const valency = new Array<number>(n).fill(0);
  for (const pair of pairs) {
    valency[Math.floor(pair / n)]++;
    valency[pair % n]++;
  }
  return valency.every((count) => count === valency[0]);
}

/** For a regular abelian group: the pair (i, j) is coloured by the element that takes i to j. */
function regularColouring(n: number, generators: readonly Perm[]): number[][] {
  const colours: number[][] = [Array.from({ length: n }, (_, j) => j)];
  const reached = [0];
  for (const i of reached) {
    for (const g of generators) {
      if (colours[g[i]]) continue;
      colours[g[i]] = new Array<number>(n).fill(0);
      for (let j = 0; j < n; j++) colours[g[i]][g[j]] = colours[i][j];
      reached.push(g[i]);
    }
  }
  return colours;
}
