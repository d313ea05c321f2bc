import { inverse, multiply, type Perm } from "../permutations/perm.js";
import type { SimpleFactor } from "../series/simple-factor.js";
import type { Word, Words } from "../series/words.js";

/** A maximal subgroup M that supplements a chief factor N/K: `generators` and K generate it. */
export interface Supplement {
  generators: Word[];
  index: bigint;
}

/**
 * Each generator of the group, times the element of N that turns its cocycle on a non-abelian factor
 * into `target`. The two cocycles must agree modulo inner automorphisms.
 */
export function withCocycle(
  words: Words,
  factor: SimpleFactor,
  target: (j: number, f: number) => Perm,
): Word[] {
  return words.generators.map((g, j) =>
    factor.cocycle[j].reduce((word, automorphism, f) => {
      const correction = multiply(inverse(automorphism), target(j, f));
      return words.product(word, factor.lift(factor.moves[j][f], correction));
    }, g),
  );
}

/** The outer class of each entry of the cocycle. */
export function outerCocycle({ cocycle, type }: SimpleFactor): number[][] {
  return cocycle.map((row) => row.map((automorphism) => type.outerClass(automorphism)));
}
