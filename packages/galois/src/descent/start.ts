import type { Perm, PermGroup } from "@galoisjs/perm-groups";
import { colouringStabiliser } from "@galoisjs/perm-groups/internal";
import { decideIncidence } from "../roots/incidence.js";
import type { Ordering } from "../roots/ordering.js";
import { graphIncidence } from "../roots/relations.js";
import type { Context, Step } from "./context.js";

/**
 * The step from the symmetric group to the automorphism group of the orbits on pairs of roots. It
 * lies in the wreath product of every subfield, and is often the Galois group itself. Only as many
 * orbits are proved as it takes to cut that group out. Null if the base field offers none.
 */
export function startingStep(context: Context, above: PermGroup, ordering: Ordering): Step | null {
  const { place } = context;
  const colours = place.guessOrbitals?.(ordering, context.random);
  if (!colours) return null;

  const graphs: number[][][] = [];
  const proved = colours.map((row) => row.map(() => 0));
  let subgroup = above;
  for (const neighbours of graphsOf(colours)) {
    if (subgroup.generators.every((g) => keepsGraph(g, neighbours))) continue;
    const incidence = graphIncidence(place, ordering, neighbours);
    if (!context.conditional && decideIncidence(place, incidence) !== "invariant") continue;
    graphs.push(neighbours);
    neighbours.forEach((row, i) => {
      for (const j of row) proved[i][j] = graphs.length;
    });
    subgroup = colouringStabiliser(above, proved);
  }
  if (graphs.length === 0) return null;
  const evidence = context.conditional
    ? ({ kind: "unproved", reason: "the orbits on pairs of roots were not proved" } as const)
    : ({ kind: "graphs", graphs } as const);
  return { above, subgroup, ordering, evidence };
}

/** The lists of neighbours for each colour off the diagonal, sparsest first. */
function graphsOf(colours: readonly (readonly number[])[]): number[][][] {
  return [...new Set(colours[0].slice(1))]
    .map((colour) =>
      colours.map((row, i) => row.flatMap((c, j) => (c === colour && j !== i ? j : []))),
    )
    .sort((a, b) => a[0].length - b[0].length);
}

function keepsGraph(g: Perm, neighbours: readonly (readonly number[])[]): boolean {
  return neighbours.every((row, i) => row.every((j) => neighbours[g[i]].includes(g[j])));
}
