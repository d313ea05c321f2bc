import { closeUnderConjugation, derivedChain } from "../chains/derived.js";
import type { Perm } from "../permutations/perm.js";
import { ChainBuilder } from "./builder.js";
import { checkGroup, giantOf, groupOfChain, PermGroup } from "./group.js";
import { alternatingGroup } from "./standard.js";

/** The least group that holds `elements` and is normalised by `G`. */
export function normalClosure(G: PermGroup, elements: readonly Perm[]): PermGroup {
  checkGroup(G);
  const builder = new ChainBuilder(G.degree);
  for (const g of new PermGroup(G.degree, elements).perms) builder.add(g);
  closeUnderConjugation(builder, G.perms);
  return builder.toGroup();
}

export function derivedSubgroup(G: PermGroup): PermGroup {
  checkGroup(G);
  return giantOf(G) ? alternatingGroup(G.degree) : groupOfChain(...derivedChain(G.degree, G.perms));
}

/**
 * G, G', G'', ... down to the first perfect group, which is trivial when G is solvable.
 *
 * @example
 * ```js
 * import { derivedSeries, symmetricGroup } from "@galoisjs/perm-groups";
 *
 * console.log(derivedSeries(symmetricGroup(5)).map((N) => N.order())); // [ 120n, 60n ]
 * ```
 */
export function derivedSeries(G: PermGroup): PermGroup[] {
  checkGroup(G);
  const series = [G];
  for (let last = G; last.order() > 1n; ) {
    const next = derivedSubgroup(last);
    if (next.order() === last.order()) break;
    series.push(next);
    last = next;
  }
  return series;
}
