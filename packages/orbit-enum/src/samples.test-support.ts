// Seeded sample groups and brute-force answers, for the tests of this package.
import { directProduct, PermGroup, parseGroup, power, symmetricGroup } from "@galoisjs/perm-groups";
import type { Random } from "@galoisjs/polys";
import { compareVectors } from "./canonical/greatest-image.js";

const FAMILIES = [
  "S5",
  "A6",
  "C7",
  "D6",
  "7T5",
  "S2 wr S4",
  "S3 wr S2",
  "C3 wr C2",
  "S4 x S3",
  "A4 x D4",
  "8T48",
];

export function shuffled(G: PermGroup, rng: Random): PermGroup {
  return G.conjugate(symmetricGroup(G.degree).random(rng));
}

export function smallGroup(rng: Random): PermGroup {
  const whole = parseGroup(FAMILIES[rng.below(FAMILIES.length)]);
  const some = [0, 1].map(() => power(whole.random(rng), 1 + rng.below(2)));
  return shuffled(rng.below(3) === 0 ? new PermGroup(whole.degree, some) : whole, rng);
}

/** `G` acting alike on several copies of its points, then fixed points up to `degree`, shuffled. */
export function spread(G: PermGroup, degree: number, rng: Random): PermGroup {
  const n = G.degree;
  const used = n * Math.floor(degree / n);
  const copies = G.generators.map((g) =>
    Array.from({ length: used }, (_, i) => i - (i % n) + g[i % n]),
  );
  return shuffled(
    directProduct(new PermGroup(used, copies), new PermGroup(degree - used, [])),
    rng,
  );
}

/** The orbit, ascending, found with no chain. */
export function bruteOrbit(G: PermGroup, v: readonly number[]): number[][] {
  const orbit = new Map([[v.join(), [...v]]]);
  for (const w of orbit.values()) {
    for (const g of G.generators) {
      const image = g.map((point) => w[point]);
      if (!orbit.has(image.join())) orbit.set(image.join(), image);
    }
  }
  return [...orbit.values()].sort(compareVectors);
}

/** The greatest vector of each orbit, if it is within the bounds; ascending. */
export function bruteCanonical(G: PermGroup, parts: readonly number[], sum?: number): number[][] {
  const seen = new Set<string>();
  const found: number[][] = [];
  const fill = (v: number[], rest: number): void => {
    if (v.length < parts.length) {
      for (let a = 0; a <= Math.min(parts[v.length], rest); a++) fill([...v, a], rest - a);
    } else if ((sum === undefined || rest === 0) && !seen.has(v.join())) {
      const orbit = bruteOrbit(G, v);
      for (const w of orbit) seen.add(w.join());
      found.push(orbit[orbit.length - 1]);
    }
  };
  fill([], sum ?? Number.POSITIVE_INFINITY);
  return found.filter((v) => v.every((a, i) => a <= parts[i])).sort(compareVectors);
}
