// What the order of a group tells.
import { factorial } from "@galoisjs/polys/integers";
import type { Giant } from "../groups/giants.js";
import type { PermGroup } from "../groups/group.js";

/** The largest power of p that divides n. */
export function primePart(n: bigint, p: number): bigint {
  const prime = BigInt(p);
  let part = 1n;
  while (n % (part * prime) === 0n) part *= prime;
  return part;
}

/** The primes of a divisor of the order of a permutation group. None is above the degree. */
export function primesOfOrder(order: bigint): number[] {
  const primes: number[] = [];
  for (let p = 2, rest = order; rest > 1n; p++) {
    if (rest % BigInt(p) !== 0n) continue;
    primes.push(p);
    rest /= primePart(rest, p);
  }
  return primes;
}

export const byOrder = (A: PermGroup, B: PermGroup): number => Number(A.order() - B.order());

export const movedOrbits = (G: PermGroup): number[][] =>
  G.orbits().filter((orbit) => orbit.length > 1);

/** Whether `G` is the symmetric or the alternating group on the points that it moves, 5 or more. */
export function naturalGiant(G: PermGroup): { giant: Giant; points: number[] } | undefined {
  const [points = [], ...others] = movedOrbits(G);
  if (points.length < 5 || others.length > 0 || G.order() >> BigInt(points.length) === 0n)
    return undefined;
  if (2n * G.order() < factorial(points.length)) return undefined;
  return { giant: G.isEven() ? "alternating" : "symmetric", points };
}

/** The number of subspaces of GF(p)^rank, by Goldman and Rota's recurrence. It may be infinite. */
export function subspaceCount(rank: number, p: number): number {
  let [before, count] = [0, 1];
  for (let r = 0; r < rank; r++) [before, count] = [count, 2 * count + (p ** r - 1) * before];
  return count;
}
