import { generatorsOf } from "@galoisjs/perm-groups";
import { checkpoint, type Program } from "@galoisjs/polys";
import { compareCost, programMultiplications } from "../programs/measures.js";
import type { Pair } from "./pair.js";
import { probe } from "./probe.js";

/** The first candidate that G is proved to move. */
export function firstMoved(pair: Pair, candidates: Iterable<Program>): Program | undefined {
  const { G, characteristic } = pair;
  for (const program of candidates) {
    checkpoint();
    for (let attempt = 0; attempt < 3; attempt++) {
      if (!generatorsOf(G).every(probe(program, G.degree, characteristic, attempt))) return program;
    }
  }
  return undefined;
}

/** Whether to look no further: an invariant that costs about as much as reading its variables. */
export function isGoodEnough({ G, effort }: Pair, program: Program): boolean {
  return effort === "first" || programMultiplications(program) <= G.degree;
}

/** Of several lists of candidates, the one invariant that the effort asks for, if any separates. */
export function* bestOf(pair: Pair, options: Iterable<Iterable<Program>>): Iterable<Program> {
  let best: Program | undefined;
  for (const candidates of options) {
    const program = firstMoved(pair, candidates);
    if (program && (!best || compareCost(program, best) < 0)) best = program;
    if (best && isGoodEnough(pair, best)) break;
  }
  if (best) yield best;
}
