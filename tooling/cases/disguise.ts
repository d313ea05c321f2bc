import {
  type Perm,
  type PermGroup,
  symmetricGroup,
  transitiveGroupCount,
} from "@galoisjs/perm-groups";
import { ChainBuilder } from "@galoisjs/perm-groups/internal";
import type { Random } from "@galoisjs/polys";

/** Random generators of a random conjugate. */
export function disguise(G: PermGroup, rng: Random): Perm[] {
  const H = G.conjugate(symmetricGroup(G.degree).random(rng));
  const builder = new ChainBuilder(G.degree);
  while (builder.order() < G.order()) builder.add(H.random(rng));
  return builder.generators;
}

/** For each degree the numbers of distinct random groups, `total` in all, shared out evenly. */
export function sampleLabels(
  first: number,
  last: number,
  total: number,
  rng: Random,
): Map<number, number[]> {
  const degrees = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  const labels = new Map(degrees.map((degree) => [degree, [] as number[]]));
  let left = total;
  degrees.sort((a, b) => transitiveGroupCount(a) - transitiveGroupCount(b));
  degrees.forEach((degree, i) => {
    const count = transitiveGroupCount(degree);
    const share = Math.min(count, Math.ceil(left / (degrees.length - i)));
    const chosen = new Set<number>();
    while (chosen.size < share)
      chosen.add(share === count ? chosen.size + 1 : 1 + rng.below(count));
    labels.set(
      degree,
      [...chosen].sort((a, b) => a - b),
    );
    if (share === 0) labels.delete(degree);
    left -= share;
  });
  return labels;
}
