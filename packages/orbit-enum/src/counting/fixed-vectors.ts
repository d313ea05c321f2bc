import type { PermGroup } from "@galoisjs/perm-groups";
import { checkpoint } from "@galoisjs/polys";
import { type CycleGraph, cycleGraphOf, type State } from "./cycle-graph.js";
import { one, timesCycle } from "./series.js";

/**
 * Counts the pairs of an element and a vector that it fixes. By Burnside's lemma they are the
 * order of the group times the number of orbits. Counts come as series by sum, to `maxSum`; if that
 * is undefined, as series of one term that counts all sums.
 */
export class FixedVectors {
  readonly graph: CycleGraph;
  private readonly maxPart: number;
  private readonly maxSum: number | undefined;
  private readonly totals = new Map<State | undefined, readonly bigint[]>();

  constructor(G: PermGroup, maxPart: number, maxSum: number | undefined) {
    this.graph = cycleGraphOf(G);
    this.maxPart = maxPart;
    this.maxSum = maxSum;
    this.totals.set(undefined, one((maxSum ?? 0) + 1));
  }

  /** The count for the points that `state` has not placed. */
  from(state: State | undefined): readonly bigint[] {
    const known = this.totals.get(state);
    if (known) return known;
    const total = new Array<bigint>((this.maxSum ?? 0) + 1).fill(0n);
    for (const { lengths, next, weight } of this.graph.edges(state as State)) {
      checkpoint();
      const series = this.withCycles(this.from(next), lengths);
      for (let s = 0; s < total.length; s++) total[s] += weight * series[s];
    }
    this.totals.set(state, total);
    return total;
  }

  withCycles(series: readonly bigint[], lengths: readonly number[]): bigint[] {
    if (this.maxSum === undefined) {
      return [series[0] * (BigInt(this.maxPart) + 1n) ** BigInt(lengths.length)];
    }
    const product = series.slice();
    for (const length of lengths) timesCycle(product, length, this.maxPart);
    return product;
  }
}
