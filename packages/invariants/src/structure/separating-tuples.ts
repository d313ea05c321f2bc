import type { PermGroup } from "@galoisjs/perm-groups";
import { checkpoint, Random } from "@galoisjs/polys";

/** Points whose stabiliser has more orbits in H than in G, and the orbits that are new. */
export interface Splitting {
  readonly points: readonly number[];
  readonly newOrbits: readonly (readonly number[])[];
}

function newOrbitsOf(G: PermGroup, H: PermGroup): number[][] {
  return H.orbits()
    .filter((orbit) => orbit.length < G.orbit(orbit[0]).length)
    .sort((a, b) => a.length - b.length);
}

/** Fixes points until the orbits differ, as they must: a base of G has a shorter orbit under H. */
function walk(
  G: PermGroup,
  H: PermGroup,
  choose: (orbits: number[][]) => number[],
  most: number,
): number[] | undefined {
  const points: number[] = [];
  for (let above = G, below = H; newOrbitsOf(above, below).length === 0; ) {
    if (points.length === most) return undefined;
    checkpoint();
    const [point] = choose(above.orbits().filter((orbit) => orbit.length > 1));
    points.push(point);
    above = above.stabiliser(point);
    below = below.stabiliser(point);
  }
  return points;
}

/** More points than this lead to invariants of high degree with long orbits. */
const FEW = 5;

/**
 * Splittings from which no point can be dropped, each once, the fewest points first. There is one
 * for any H < G, but a `bounded` search gives up on those with many points.
 */
export function splittings(
  G: PermGroup,
  H: PermGroup,
  attempts: number,
  bounded: boolean,
): Splitting[] {
  const rng = new Random();
  const shortest = (orbits: number[][]): number[] =>
    orbits.reduce((a, b) => (b.length < a.length ? b : a));
  const split = (points: number[]): number[][] =>
    newOrbitsOf(G.stabiliser(...points), H.stabiliser(...points));
  const walked = new Set<string>();
  const found = new Map<string, Splitting>();
  for (let attempt = 0; attempt < attempts; attempt++) {
    const choose =
      attempt === 0 ? shortest : (orbits: number[][]) => orbits[rng.below(orbits.length)];
    const whole = walk(G, H, choose, bounded ? FEW : G.degree);
    if (!whole || walked.size === walked.add(whole.join()).size) continue;
    let points = whole;
    for (const point of points.slice(0, -1)) {
      const rest = points.filter((other) => other !== point);
      if (split(rest).length > 0) points = rest;
    }
    found.set(points.join(), { points, newOrbits: split(points) });
  }
  return [...found.values()].sort((a, b) => a.points.length - b.points.length);
}
