import type { Program } from "@galoisjs/polys";
import type { Pair } from "../pairs/pair.js";
import { buildProgram } from "../programs/builder.js";

/** The sum of the variables on an orbit of H that is not an orbit of G. */
export function* newOrbit({ G, H }: Pair): Iterable<Program> {
  const [orbit] = H.orbits()
    .filter((points) => G.orbit(points[0]).length > points.length)
    .sort((a, b) => a.length - b.length);
  if (orbit) yield buildProgram((builder) => builder.sum(builder.variables(orbit)));
}
