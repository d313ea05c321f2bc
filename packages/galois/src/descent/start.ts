import type { PermGroup } from "@galoisjs/perm-groups";
import { colouringStabiliser } from "@galoisjs/perm-groups/internal";
import type { Random } from "@galoisjs/polys";
import { decideIncidence } from "../roots/incidence.js";
import type { Ordering } from "../roots/ordering.js";
import { graphIncidence } from "../roots/relations.js";
import type { Context, Step } from "./context.js";

type Colouring = readonly (readonly number[])[];

/** Unions of orbits that are compared for each graph. A proof costs far more than a stabiliser. */
const UNIONS = 8;
const MOST_GRAPHS = 12;

/**
 * The step from the symmetric group to the automorphism group of the orbits on pairs of roots. It
 * lies in the wreath product of every subfield, and is often the Galois group itself. One or two
 * unions of orbits, as graphs, usually cut that group out, and only those are proved. Null if the
 * base field offers no orbits.
 */
export function startingStep(context: Context, above: PermGroup, ordering: Ordering): Step | null {
  const { place } = context;
  const colours = place.guessOrbitals?.(ordering, context.random);
  if (!colours) return null;
  const target = colouringStabiliser(above, colours);
  if (target.order() === above.order()) return null;
  if (context.conditional) {
    const reason = "the orbits on pairs of roots were not proved";
    return { above, subgroup: target, ordering, evidence: { kind: "unproved", reason } };
  }

  const graphs: number[][][] = [];
  let known = { subgroup: above, colours: colours.map((row) => row.map(() => 0)) };
  while (known.subgroup.order() > target.order() && graphs.length < MOST_GRAPHS) {
    let best = { ...known, union: new Set<number>() };
    for (const union of unionsOf(colours, context.random)) {
      const refined = known.colours.map((row, i) =>
        row.map((c, j) => 2 * c + Number(union.has(colours[i][j]))),
      );
      const subgroup = colouringStabiliser(above, refined);
      if (subgroup.order() < best.subgroup.order()) best = { subgroup, colours: refined, union };
      if (subgroup.order() === target.order()) break;
    }
    const neighbours = colours.map((row) => row.flatMap((c, j) => (best.union.has(c) ? j : [])));
    if (best.union.size === 0) break;
    if (decideIncidence(place, graphIncidence(place, ordering, neighbours)) !== "invariant") break;
    graphs.push(neighbours);
    known = best;
  }
  if (graphs.length === 0) return null;
  return { above, subgroup: known.subgroup, ordering, evidence: { kind: "graphs", graphs } };
}

/** Random sets of the colours off the diagonal, each on at most half of the pairs. */
function* unionsOf(colours: Colouring, random: Random): Generator<Set<number>> {
  const row = colours[0].slice(1);
  const palette = [...new Set(row)];
  const seen = new Set<string>([""]);
  for (let round = 0; round < 4 * UNIONS && seen.size <= UNIONS; round++) {
    const chosen = palette.filter(
      () => random.below(palette.length) < Math.min(4 + round, palette.length / 2),
    );
    const isSparse = 2 * row.filter((c) => chosen.includes(c)).length <= row.length;
    const union = isSparse ? chosen : palette.filter((c) => !chosen.includes(c));
    if (!seen.has(union.join())) yield new Set(union);
    seen.add(union.join());
  }
}
