import { classesOf, orbitLeaders, permsOf } from "@galoisjs/perm-groups/internal";
import type { Program } from "@galoisjs/polys/internal";
import { buildProgram } from "../programs/builder.js";
import type { Pair } from "../strategy/pair.js";

/** The sum of the variables on an orbit of H that is not an orbit of G. */
export function* newOrbit({ G, H }: Pair): Iterable<Program> {
  const leaders = orbitLeaders(H.degree, permsOf(H));
  const isNew = ([point]: readonly number[]): boolean =>
    permsOf(G).some((g) => leaders.some((at, a) => at === point && leaders[g[a]] !== point));
  const [orbit] = classesOf(leaders)
    .filter(isNew)
    .sort((a, b) => a.length - b.length);
  if (orbit) yield buildProgram((builder) => builder.sum(builder.variables(orbit)));
}
