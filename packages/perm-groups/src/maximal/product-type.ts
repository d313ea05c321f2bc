import { conjugate, type Perm } from "../permutations/perm.js";
import { conjugateOuter, outerSubgroup } from "../series/simple/simple-group.js";
import type { SimpleFactor } from "../series/simple-factor.js";
import type { Words } from "../series/words.js";
import { outerCocycle, type Supplement, withCocycle } from "./supplement.js";

/**
 * The maximal subgroups that meet T^k in R^k, with 1 < R < T. Their classes are those of the maximal
 * subgroups, not containing T, of the almost simple group A that the normaliser of one factor induces
 * on it (Kovács, "Maximal subgroups in composite finite groups").
 */
export function* productType(words: Words, factor: SimpleFactor): Generator<Supplement> {
  const { type, count } = factor;
  const outer = outerCocycle(factor);
  const distinct = [...new Set(outer.flat())];
  for (const { generators, order, normaliser, maximalIn } of type.maximalClasses()) {
    // The class of R under Aut(T) splits under T by the cosets of the outer classes that normalise R.
    for (const [x, twist] of type.outer.entries()) {
      if (normaliser.some((a, o) => a && type.outerProducts[o][x] < x)) continue;
      const untwisted = (o: number): number => conjugateOuter(type, o, type.outerInverses[x]);
      if (!maximalIn.includes(outerSubgroup(type, distinct.map(untwisted)))) continue;
      const target = (j: number, f: number): Perm =>
        conjugate(normaliser[untwisted(outer[j][f])] as Perm, twist);
      yield {
        generators: [
          ...withCocycle(words, factor, target),
          ...generators.map((r) => factor.lift(0, conjugate(r, twist))),
        ],
        index: (type.order / order) ** BigInt(count),
      };
    }
  }
}
