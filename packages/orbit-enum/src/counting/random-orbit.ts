import type { PermGroup } from "@galoisjs/perm-groups";
import { checkGroup } from "@galoisjs/perm-groups";
import { checkOptions, InputError, type Random, withControl } from "@galoisjs/polys";
import {
  type Bounds,
  finiteBoundsOf,
  isEmpty,
  VECTOR_OPTIONS,
  type VectorOptions,
} from "../bounds.js";
import { rowOf, vectorBatches } from "../listing/batches.js";
import { canonicalVector } from "../vectors.js";
import { checkCountable } from "./count.js";
import type { State } from "./cycle-graph.js";
import { FixedVectors } from "./fixed-vectors.js";

type Cycles = readonly (readonly number[])[];

/** The counts of each group's latest request, since samples come in numbers. */
const latest = new WeakMap<PermGroup, { key: string; fixed: FixedVectors }>();

/** One way on from `state`, with probability in proportion to the vectors that it fixes. */
function chooseWay(
  fixed: FixedVectors,
  state: State,
  sum: number,
  rng: Random,
): { cycles: Cycles; next?: State } {
  let ticket = rng.bigintBelow(fixed.from(state)[sum]);
  let chosen: { cycles: Cycles; next?: State } = { cycles: [] };
  fixed.graph.expand(state, (weight, cycles, next) => {
    if (ticket < 0n) return;
    const lengths = cycles.map(({ length }) => length);
    ticket -= weight * fixed.withCycles(fixed.from(next), lengths)[sum];
    if (ticket < 0n) chosen = { cycles: cycles.map((cycle) => cycle.slice()), next };
  });
  return chosen;
}

/**
 * Dixon and Wilf's method: in a uniform pair of an element and a vector that it fixes, the orbit
 * of the vector is uniform, since every orbit is in as many pairs as the group has elements.
 */
function randomFixedVector(G: PermGroup, { sum, parts }: Bounds, rng: Random): number[] {
  const [maxPart = 0] = parts;
  const key = `${maxPart} ${sum}`;
  if (latest.get(G)?.key !== key) latest.set(G, { key, fixed: new FixedVectors(G, maxPart, sum) });
  const { fixed } = latest.get(G) as { fixed: FixedVectors };
  const v = new Array<number>(G.degree).fill(0);
  let rest = sum ?? 0;
  for (let state: State | undefined = fixed.graph.root; state; ) {
    const { cycles, next } = chooseWay(fixed, state, rest, rng);
    const counts = [fixed.from(next)];
    for (const { length } of cycles)
      counts.push(fixed.withCycles(counts[counts.length - 1], [length]));
    for (let k = cycles.length - 1; k >= 0; k--) {
      let entry = 0;
      if (sum === undefined) entry = Number(rng.bigintBelow(BigInt(maxPart) + 1n));
      else {
        for (
          let ticket = rng.bigintBelow(counts[k + 1][rest]);
          ticket >= counts[k][rest];
          entry++
        ) {
          ticket -= counts[k][rest];
          rest -= cycles[k].length;
        }
      }
      for (const point of cycles[k]) v[point] = entry;
    }
    state = next;
  }
  return v;
}

/** Reservoir sampling, a batch at a time. */
function randomListed(G: PermGroup, options: VectorOptions, rng: Random): number[] | null {
  let chosen: number[] | null = null;
  let total = 0n;
  for (const batch of vectorBatches(G, options)) {
    if (batch.count === 0) continue;
    total += BigInt(batch.count);
    const row = rng.bigintBelow(total);
    if (row < batch.count) chosen = rowOf(batch, Number(row), G.degree);
  }
  return chosen;
}

/** The canonical vector of a uniformly random orbit, or null if there is none. */
export function randomOrbit(G: PermGroup, options: VectorOptions, rng: Random): number[] | null {
  checkOptions("randomOrbit", options, VECTOR_OPTIONS);
  if (typeof rng?.bigintBelow !== "function")
    throw new InputError("the third argument is a Random");
  checkGroup(G);
  const bounds = finiteBoundsOf(G.degree, options ?? {});
  if (isEmpty(bounds)) return null;
  checkCountable(bounds);
  return withControl(options, () =>
    options.staircase
      ? randomListed(G, options, rng)
      : canonicalVector(G, randomFixedVector(G, bounds, rng)),
  );
}
