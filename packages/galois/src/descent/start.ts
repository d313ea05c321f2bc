import type { PermGroup } from "@galoisjs/perm-groups";
import { colouringStabiliser } from "@galoisjs/perm-groups";
import type { Random } from "@galoisjs/polys";
import { NumberFieldPlace } from "../fields/number-fields/place.js";
import { RationalPlace } from "../fields/rationals/place.js";
import type { Context } from "../proof/context.js";
import type { Step } from "../proof/step.js";
import { type Reason, unproved } from "../proof/step.js";
import { decideIncidence } from "../roots/incidence.js";
import type { Ordering } from "../roots/ordering.js";
import { graphIncidence } from "../roots/relations.js";
import { guessOrbitals } from "./orbitals.js";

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
  // The group over Q holds the group over a number field, so its orbits serve there too.
  const overQ = place instanceof NumberFieldPlace ? place.overQ() : place;
  const colours =
    overQ instanceof RationalPlace &&
    guessOrbitals(overQ, ordering, overQ.factorAt(ordering[0]), context.random);
  return colours ? stepToColouring(context, above, ordering, colours) : null;
}

/** The step towards the automorphism group of a colouring, as far as graphs prove it. */
export function stepToColouring(
  context: Context,
  above: PermGroup,
  ordering: Ordering,
  colours: Colouring,
): Step | null {
  const { place } = context;
  const target = colouringStabiliser(above, colours);
  if (target.order() === above.order()) return null;
  if (context.conditional) {
    const reason = unproved("the orbits on pairs of roots were not proved");
    return { above, subgroup: target, ordering, reason };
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
  return { above, subgroup: known.subgroup, ordering, reason: keptGraphs(graphs) };
}

const keptGraphs = (graphs: readonly Colouring[]): Reason => ({
  gap: null,
  explain: () =>
    `Over the field of one root, the polynomial has a factor of degree ${graphs.map((graph) => graph[0].length).join(" and one of degree ")}. Joining each root to the roots of such a factor draws a graph that the Galois group must keep. The blocks of every subfield can be read from it.`,
  witness: (numbering) => ({
    kind: "graphs",
    graphs: graphs.map((graph) => numbering.graph(graph)),
  }),
});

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
