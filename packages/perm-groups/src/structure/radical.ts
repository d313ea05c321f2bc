import { LimitError } from "@galoisjs/polys";
import { type Homomorphism, trustedHomomorphism } from "../actions/homomorphism.js";
import { ChainBuilder } from "../groups/builder.js";
import { groupOfOrder, type PermGroup } from "../groups/group.js";
import { directSum, type Perm } from "../permutations/perm.js";
import { elementOf, presentationOf, termGenerators } from "../series/presentation.js";
import type { SimpleFactor } from "../series/simple-factor.js";
import { Section } from "./section.js";

/** False if a composition factor is past the table of simple groups. */
export function hasChiefSeries(G: PermGroup): boolean {
  try {
    return Boolean(presentationOf(G));
  } catch (error) {
    if (error instanceof LimitError) return false;
    throw error;
  }
}

/** The action of `G` by conjugation on some of its non-abelian chief factors, one or more. */
export function actionOnFactors(G: PermGroup, factors: readonly SimpleFactor[]): Homomorphism {
  const imageOn = ({ type, moves, cocycle }: SimpleFactor, j: number): Perm =>
    cocycle[j].flatMap((a, f) => a.map((x) => moves[j][f] * type.degree + x));
  const images = G.perms.map((_, j) =>
    factors.map((factor) => imageOn(factor, j)).reduce(directSum),
  );
  return trustedHomomorphism(G, images[0].length, images);
}

/** The part of a subgroup of the map's source that lies in the kernel. */
export function kernelIn(K: PermGroup, action: Homomorphism): PermGroup {
  const images = K.perms.map((g) => action.map(g));
  return trustedHomomorphism(K, action.image.degree, images).kernel();
}

/** The largest solvable normal subgroup R. It is what centralises each non-abelian chief factor. */
export interface Radical {
  readonly group: PermGroup;
  /** The chief factors of G inside R, from the top down. */
  readonly layers: readonly Section[];
  /** The map onto G/R, unless G is solvable. */
  readonly top: Homomorphism | undefined;
  readonly simpleFactors: readonly SimpleFactor[];
}

export function radicalOf(G: PermGroup): Radical {
  const presentation = presentationOf(G);
  const { factors } = presentation;
  const simpleFactors = factors.filter((factor) => factor.kind === "simple");
  const top = simpleFactors.length > 0 ? actionOnFactors(G, simpleFactors) : undefined;
  const lastSimple = factors.findLastIndex((factor) => factor.kind === "simple");
  const layers: Section[] = [];
  const builder = new ChainBuilder(G.degree);
  // R meets each term of the chief series in a term of its own.
  for (let i = factors.length - 1, order = 1n; i >= 0; i--) {
    const factor = factors[i];
    order *= factor.order;
    if (factor.kind === "simple") continue;
    const generators =
      top && i < lastSimple
        ? kernelIn(groupOfOrder(G.degree, termGenerators(presentation, i), order), top).perms
        : factor.generators.map((word) => elementOf(presentation, word));
    const layer = new Section(builder.toGroup(), factor.p, generators);
    for (const b of layer.basis) builder.add(b);
    if (layer.basis.length > 0) layers.unshift(layer);
  }
  return { group: builder.toGroup(), layers, top, simpleFactors };
}
