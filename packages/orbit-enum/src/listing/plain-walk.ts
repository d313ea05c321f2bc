import type { PermGroup } from "@galoisjs/perm-groups";
import { checkpoint } from "@galoisjs/polys";
import type { Batch, Bounds } from "../bounds.js";
import { parentsOf } from "../canonical/parents.js";
import { isGreatest } from "../vectors.js";

const STEPS_PER_BATCH = 512;

/**
 * Extends a canonical prefix to length `to` in every canonical way, in ascending order; the rest
 * of each vector is zero. If a vector padded with zeros is not canonical, then neither is any
 * with a larger last entry, nor any extension of those (Borie, Proposition 2.3).
 */
export function* plainWalk(
  G: PermGroup,
  { sum, parts }: Bounds,
  prefix: readonly number[],
  to: number,
): Generator<Batch> {
  const parents = parentsOf(G);
  const v = parts.map((_, i) => prefix[i] ?? 0);
  const cap = (w: readonly number[], i: number): number =>
    parents[i] === i ? parts[i] : Math.min(parts[i], w[parents[i]]);

  /** The least entry, up to `most + 1`, with which the later ones can make up the sum. */
  function leastEntry(position: number, rest: number, most: number): number {
    const w = v.slice();
    let low = 0;
    for (let high = most + 1; low < high; ) {
      w[position] = low + Math.floor((high - low) / 2);
      let wanted = rest - w[position];
      for (let i = position + 1; wanted > 0 && i < w.length; i++) wanted -= w[i] = cap(w, i);
      if (wanted <= 0) high = w[position];
      else low = w[position] + 1;
    }
    return low;
  }

  let rest = prefix.reduce((left, entry) => left - entry, sum ?? Number.POSITIVE_INFINITY);
  let raising = false;
  for (let i = prefix.length; i >= prefix.length; ) {
    checkpoint();
    const entries: number[] = [];
    let count = 0;
    for (let steps = 0; steps < STEPS_PER_BATCH && i >= prefix.length; steps++) {
      if (i === to) {
        for (const entry of v) entries.push(entry);
        count++;
        i--;
        raising = true;
        continue;
      }
      rest += v[i];
      const most = Math.min(cap(v, i), rest);
      if (raising) v[i]++;
      else if (sum !== undefined) v[i] = leastEntry(i, rest, most);
      raising = v[i] > most || (v[i] > 0 && !isGreatest(G, v));
      if (raising) v[i--] = 0;
      else rest -= v[i++];
    }
    yield { count, entries };
  }
}
