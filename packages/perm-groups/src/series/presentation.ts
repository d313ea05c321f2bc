// A chief series of a permutation group, with a presentation of each quotient along it.
//
// The work goes from the top down. Relators of G/N generate N as a normal subgroup, so their values
// span the next layer of the tower; dividing them by words for that layer, and adding the layer's
// own relations, gives relators of the next quotient. No stabiliser chain of G is needed.
import { checkpoint } from "@galoisjs/polys";
import type { PermGroup } from "../groups/group.js";
import type { Perm } from "../permutations/perm.js";
import { type AbelianFactor, addAbelianFactors } from "./abelian-factors.js";
import type { Quotient } from "./quotient.js";
import { Relators } from "./relators.js";
import { addSimpleFactor, type SimpleFactor } from "./simple-factor.js";
import { towerOf } from "./tower.js";
import { evaluateOnPerms, type Word, Words } from "./words.js";

export type ChiefFactor = AbelianFactor | SimpleFactor;

export interface Presentation extends Quotient<ChiefFactor> {
  /** From the top down. */
  factors: ChiefFactor[];
}

export function present(degree: number, generators: readonly Perm[]): Presentation {
  const tower = towerOf(degree, generators);
  const words = new Words(generators.length);
  const values = evaluateOnPerms(words, tower.degree, tower.generators);
  const relators = new Relators(values);
  for (const g of words.generators) relators.add(g);
  const presentation: Presentation = { degree, words, values, factors: [], order: 1n, relators };
  for (const layer of tower.layers) {
    checkpoint();
    if (relators.open.length === 0) break;
    if (layer.kind === "abelian") addAbelianFactors(presentation, layer);
    else addSimpleFactor(presentation, layer, layer === tower.layers.at(-1));
  }
  return presentation;
}

// A presentation is large, and the questions about one group come together: only the last is kept.
let last: { group: PermGroup; presentation: Presentation } | undefined;

export function presentationOf(G: PermGroup): Presentation {
  if (last?.group === G) return last.presentation;
  const presentation = present(G.degree, G.perms);
  G.known.order ??= presentation.order;
  if (G.known.order !== presentation.order) {
    throw new Error(
      `chief factors of order ${presentation.order} in a group of order ${G.order()}`,
    );
  }
  last = { group: G, presentation };
  return presentation;
}

/** A word as an element of the group. */
export function elementOf({ values, degree }: Presentation, word: Word): Perm {
  const value = values.of(word);
  return value.length === degree ? value : value.slice(0, degree);
}

/** Generators of the term of the chief series that has the factors from `start` on. */
export function termGenerators(presentation: Presentation, start: number): Perm[] {
  return presentation.factors
    .slice(start)
    .flatMap((factor) => factor.generators.map((word) => elementOf(presentation, word)));
}
