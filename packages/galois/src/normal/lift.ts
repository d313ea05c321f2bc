import { identity, type Perm } from "@galoisjs/perm-groups";
import type { Random } from "@galoisjs/polys";
import type { RationalPlace } from "../fields/rationals/place.js";
import { partitionPairs } from "../roots/pairs.js";
import { orbitCount } from "./regular.js";

/**
 * Generators of the automorphisms, from those of the subfield that a normal subgroup fixes. Each of
 * `moves` says to which of its orbits, the `blocks`, a root goes. An automorphism commutes with the
 * subgroup and with Frobenius, which leaves a knapsack of at most n unknowns for the root in that block.
 */
export function liftAutomorphisms(
  place: RationalPlace,
  normal: readonly Perm[],
  blocks: readonly number[][],
  moves: readonly Perm[],
  random: Random,
): Perm[] | null {
  const n = place.frobenius.length;
  const known = [place.frobenius, ...normal];
  const perms: Perm[] = [];
  for (const move of moves) {
    const unknownOf = identity(n).map(() => new Array<number>(n).fill(n * n));
    const unknowns: number[][][] = [];
    blocks.forEach(([first], k) => {
      for (const second of blocks[move[k]]) {
        const pairs: number[][] = [];
        const reach = (i: number, j: number): void => {
          if (unknownOf[i][j] < n * n) return;
          unknownOf[i][j] = unknowns.length;
          pairs.push([i, j]);
        };
        reach(first, second);
        for (const [i, j] of pairs) for (const g of known) reach(g[i], g[j]);
        if (pairs.length > 0) unknowns.push(pairs);
      }
    });
    const asPerm = (members: readonly number[]): Perm | null => {
      const pairs = members.flatMap((unknown) => unknowns[unknown]);
      const [sources, targets] = [0, 1].map((end) => new Set(pairs.map((pair) => pair[end])).size);
      if (pairs.length !== n || sources < n || targets < n) return null;
      return pairs.sort(([a], [b]) => a - b).map(([, j]) => j);
    };
    const pairs = { unknownOf, count: unknowns.length, isDirected: true, isGuess: true };
    const accept = (classes: number[][]): boolean => classes.every(asPerm);
    const classes = partitionPairs(place, identity(n), pairs, random, accept);
    if (!classes) return null;
    for (const perm of classes.map(asPerm) as Perm[])
      if (orbitCount(n, [...perms, perm]) < orbitCount(n, perms)) perms.push(perm);
  }
  return orbitCount(n, perms) === 1 ? perms : null;
}
