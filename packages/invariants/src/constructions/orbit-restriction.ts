import { type PermGroup, permKey } from "@galoisjs/perm-groups";
import type { Program } from "@galoisjs/polys";
import { type Pair, perGroup } from "../pairs/pair.js";
import { Representation, variablesAt } from "../structure/representation.js";

const restrictions = /* @__PURE__ */ perGroup(() => new Map<string, Representation>());

function restriction(G: PermGroup, orbits: readonly number[][]): Representation {
  const points = orbits.flat();
  const known =
    restrictions(G).get(permKey(points)) ?? new Representation(G, variablesAt(G.degree, points));
  restrictions(G).set(permKey(points), known);
  return known;
}

/** For an intransitive G: the invariant of a minimal set of orbits on which H differs from G. */
export function* orbitRestriction(pair: Pair): Iterable<Program> {
  const { G } = pair;
  const all = G.orbits();
  if (all.length === 1) return;
  const differs = (orbits: number[][]): boolean =>
    restriction(G, orbits).properImage(pair) !== undefined;
  let kept = all.filter((orbit) => orbit.length > 1).sort((a, b) => b.length - a.length);
  for (const orbit of kept.slice()) {
    const rest = kept.filter((other) => other !== orbit);
    if (rest.length > 0 && differs(rest)) kept = rest;
  }
  if (kept.length < all.length) yield* restriction(G, kept).pullBack(pair);
}
