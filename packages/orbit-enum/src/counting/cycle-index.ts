import { checkGroup, type PermGroup, permKey } from "@galoisjs/perm-groups";
import {
  type ControlOptions,
  checkOptions,
  checkpoint,
  LimitError,
  withControl,
} from "@galoisjs/polys";
import { compareVectors } from "../canonical/greatest-image.js";
import { cycleGraphOf, type State } from "./cycle-graph.js";

export interface CycleIndexTerm {
  /** The lengths of all cycles, ascending. */
  readonly cycleType: readonly number[];
  /** The number of elements of that type. */
  readonly count: bigint;
}

const MAX_TERMS = 200_000;

/** The number of elements of each cycle type, in lexicographic order of the types. */
export function cycleIndex(G: PermGroup, options: ControlOptions = {}): CycleIndexTerm[] {
  checkOptions("cycleIndex", options, {}, arguments);
  checkGroup(G);
  const graph = cycleGraphOf(G);
  const known = new Map<State | undefined, CycleIndexTerm[]>();
  known.set(undefined, [{ cycleType: [], count: 1n }]);
  function termsFrom(state: State | undefined): CycleIndexTerm[] {
    if (known.has(state)) return known.get(state) as CycleIndexTerm[];
    const terms = new Map<string, CycleIndexTerm>();
    for (const { lengths, next, weight } of graph.edges(state as State)) {
      checkpoint();
      for (const term of termsFrom(next)) {
        const cycleType = lengths.concat(term.cycleType).sort((a, b) => a - b);
        const key = permKey(cycleType);
        terms.set(key, { cycleType, count: (terms.get(key)?.count ?? 0n) + weight * term.count });
      }
      if (terms.size > MAX_TERMS) {
        throw new LimitError(`the cycle index has more than ${MAX_TERMS} terms`);
      }
    }
    known.set(state, [...terms.values()]);
    return termsFrom(state);
  }
  const terms = withControl(options, () => termsFrom(graph.root));
  return terms.sort((a, b) => compareVectors(a.cycleType, b.cycleType));
}
