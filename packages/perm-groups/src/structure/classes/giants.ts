import { checkpoint } from "@galoisjs/polys";
import { factorial } from "@galoisjs/polys/integers";
import type { Giant } from "../../groups/giants.js";
import { conjugate, cyclePerm, identity } from "../../permutations/perm.js";
import type { Limit } from "../limit.js";
import type { Found } from "./class.js";

/** The number of partitions of n, or of 200 if n is larger, which is past any list and still exact. */
export function partitionCount(n: number): number {
  const most = Math.min(n, 200);
  const counts = [1, ...new Array<number>(most).fill(0)];
  for (let part = 1; part <= most; part++) {
    for (let sum = part; sum <= most; sum++) counts[sum] += counts[sum - part];
  }
  return counts[most];
}

/** One class for each cycle type, but two in An where the lengths are odd and distinct. */
export function giantClasses(
  giant: Giant,
  degree: number,
  points: readonly number[],
  limit: Limit,
): Found[] {
  const n = points.length;
  // There are no fewer even types than odd ones.
  limit.check(partitionCount(n) / (giant === "symmetric" ? 1 : 2));
  const [full, swap] = [factorial(n), cyclePerm(degree, points.slice(0, 2))];
  const classes: Found[] = [];
  const lengths: number[] = [];
  const g = identity(degree);

  function emit(size: bigint): void {
    checkpoint();
    if (giant === "alternating" && (n - lengths.length) % 2 === 1) return;
    const splits =
      giant === "alternating" && lengths.every((k, i) => k % 2 === 1 && k !== lengths[i - 1]);
    for (const representative of splits ? [g.slice(), conjugate(g, swap)] : [g.slice()])
      limit.check(classes.push({ representative, size: splits ? size / 2n : size }));
  }

  /** The last cycle so far had length `last`, as had `repeats` cycles in all. */
  function place(start: number, last: number, repeats: number, centraliser: bigint): void {
    if (start === n) emit(full / centraliser);
    for (let k = Math.min(last, n - start); k >= 1; k--) {
      for (let i = 0; i < k; i++) g[points[start + i]] = points[start + ((i + 1) % k)];
      const count = k === last ? repeats + 1 : 1;
      lengths.push(k);
      place(start + k, k, count, centraliser * BigInt(k * count));
      lengths.pop();
    }
  }

  place(0, n, 0, 1n);
  return classes;
}
