import { checkpoint } from "@galoisjs/polys/internal";
import { ChainBuilder } from "../chains/builder.js";
import { checkPerm, commutator, conjugate, copyPerm, type Perm } from "../permutations/perm.js";
import { giantOf } from "./giants.js";
import type { PermGroup } from "./group.js";
import { alternatingGroup } from "./standard.js";

/** Grows `builder` until `conjugators` normalise it. The first `from` generators need no look. */
export function closeUnderConjugation(
  builder: ChainBuilder,
  conjugators: readonly Perm[],
  from = 0,
): void {
  for (let i = from; i < builder.generators.length; i++) {
    checkpoint();
    for (const g of conjugators) builder.add(conjugate(builder.generators[i], g));
  }
}

/** The least group that holds `elements` and is normalised by `G`. */
export function normalClosure(G: PermGroup, elements: readonly Perm[]): PermGroup {
  const builder = new ChainBuilder(G.degree);
  for (const g of elements) {
    checkPerm(g, G.degree);
    builder.add(copyPerm(g));
  }
  closeUnderConjugation(builder, G.perms);
  return builder.toGroup();
}

export function derivedSubgroup(G: PermGroup): PermGroup {
  if (giantOf(G)) return alternatingGroup(G.degree);
  const builder = new ChainBuilder(G.degree);
  const { perms: generators } = G;
  for (let i = 0; i < generators.length; i++) {
    for (let j = 0; j < i; j++) builder.add(commutator(generators[i], generators[j]));
  }
  closeUnderConjugation(builder, generators);
  return builder.toGroup();
}

/** G, G', G'', ... down to the first perfect group, which is trivial when G is solvable. */
export function derivedSeries(G: PermGroup): PermGroup[] {
  const series = [G];
  for (let last = G; last.order() > 1n; ) {
    const next = derivedSubgroup(last);
    if (next.order() === last.order()) break;
    series.push(next);
    last = next;
  }
  return series;
}
