import { identity, orbitsOf, type Perm } from "@galoisjs/perm-groups";
import type { Random, ZPoly } from "@galoisjs/polys";
import type { RationalPlace } from "../fields/rationals/place.js";
import { restrict } from "../roots/ordering.js";
import { partitionPairs } from "../roots/pairs.js";
import { centralFrobenius } from "./automorphisms.js";

/** Past this many unknowns, the lattice costs more than a descent from the symmetric group. */
const MOST_UNKNOWNS = 320;
/** Past this many, doubles cannot bound their own errors in the lattice. */
const MOST_CERTAIN = 170;

/**
 * A guess at the orbits of the Galois group on pairs of roots of the irreducible `monic`, which
 * may be left out for a group with no centre. They hold
 * every subfield: a block is a connected component of a union of such orbits.
 */
export function guessOrbitals(
  place: RationalPlace,
  points: readonly number[],
  monic: ZPoly | null,
  random: Random,
): number[][] | null {
  const n = points.length;
  const frobenius = restrict(place.frobenius, points);
  const local = pairOrbits(n, [frobenius]);
  const central = monic ? centralFrobenius(place, points, monic, local.length) : [];
  if (central.length > 0 && orbitsOf(n, central).length === 1) return regularColouring(n, central);

  const unknowns = central.length > 0 ? pairOrbits(n, [frobenius, ...central]) : local;
  return unknowns.length > MOST_UNKNOWNS ? null : joined(place, points, unknowns, random, true);
}

/** A colouring of the pairs of all the roots in which it is proved that each colour lies in one orbit. */
export function finestOrbitals(place: RationalPlace, random: Random): number[][] | null {
  const n = place.frobenius.length;
  const unknowns = pairOrbits(n, [place.frobenius]);
  return unknowns.length > MOST_CERTAIN
    ? null
    : joined(place, identity(n), unknowns, random, false);
}

function joined(
  place: RationalPlace,
  points: readonly number[],
  unknowns: readonly number[][],
  random: Random,
  isGuess: boolean,
): number[][] | null {
  const n = points.length;
  const merged = (classes: number[][]): number[][] =>
    classes.map((members) => members.flatMap((unknown) => unknowns[unknown]));
  const pairs = {
    unknownOf: colouring(n, unknowns),
    count: unknowns.length,
    isDirected: false,
    isGuess,
  };
  const classes = partitionPairs(place, points, pairs, random, (found) =>
    merged(found).every((list) => isRegularGraph(n, list)),
  );
  return classes && colouring(n, merged(classes));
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
