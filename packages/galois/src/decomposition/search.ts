import { identity, orbitLeaders, type Perm } from "@galoisjs/perm-groups";
import { checkpoint } from "@galoisjs/polys";

// The searches of Abdeljaouad-Tej, Orange, Renault and Valibouze, "Computation of the decomposition
// group of a triangular ideal".

/** The paper's P_r: whether f_r is in the ideal, with its r variables replaced by these. */
export type Condition = (images: readonly number[]) => boolean;

/**
 * Algorithm 2.1: the elements that begin with `prefix`, in lexicographic order. A prefix that
 * satisfies its conditions but has no next image is a dead end; `onDeadEnd` returns true to stop.
 */
export function* elementsFrom(
  n: number,
  holds: Condition,
  prefix: readonly number[] = [],
  onDeadEnd: () => boolean = () => false,
): Generator<Perm, boolean> {
  if (prefix.length === n) {
    yield prefix;
    return false;
  }
  let continued = false;
  for (let image = 0; image < n; image++) {
    checkpoint();
    if (prefix.includes(image) || !holds([...prefix, image])) continue;
    continued = true;
    if (yield* elementsFrom(n, holds, [...prefix, image], onDeadEnd)) return true;
  }
  return !continued && onDeadEnd();
}

export interface StrongGenerators {
  readonly generators: readonly Perm[];
  readonly order: bigint;
}

/**
 * Algorithms 3.7 and 3.8: generators for the stabiliser of the first k points, for k from n - 1 down
 * to 0. Null if `onDeadEnd` stopped the search.
 *
 * The paper tries an orbit again after each new generator. Here a point that k cannot reach rules out
 * its orbit for good, since the orbit of k is a union of orbits of the group found so far.
 */
export function strongGenerators(
  n: number,
  holds: Condition,
  onDeadEnd?: () => boolean,
): StrongGenerators | null {
  const generators: Perm[] = [];
  let leaders: readonly number[] = identity(n);
  let order = 1n;
  for (let k = n - 2; k >= 0; k--) {
    for (let image = k + 1; image < n; image++) {
      // A smaller point of its orbit is k, or has been ruled out.
      if (leaders[image] !== image) continue;
      const prefix = [...identity(k), image];
      if (!holds(prefix)) continue;
      const found = elementsFrom(n, holds, prefix, onDeadEnd).next();
      if (found.done && found.value) return null;
      if (found.done) continue;
      generators.push(found.value);
      leaders = orbitLeaders(n, generators);
    }
    order *= BigInt(leaders.filter((leader) => leader === k).length);
  }
  return { generators, order };
}
