import { checkpoint, Random } from "@galoisjs/polys";
import { isPrime } from "@galoisjs/polys/integers";
import { productReplacement } from "../chains/product-replacement.js";
import { SchreierTree } from "../chains/schreier-tree.js";
import { type BlockSystem, minimalBlockSystem } from "../groups/blocks.js";
import { groupOfOrder } from "../groups/group.js";
import { orbitLeaders } from "../orbits/orbits.js";
import type { Perm } from "../permutations/perm.js";

/** For a transitive group, a block system with minimal blocks that refines `blocks`, or is it. */
export function finestSystem(generators: readonly Perm[], blocks: BlockSystem): BlockSystem {
  const G = groupOfOrder(generators[0].length, generators, undefined);
  let finest = blocks;
  let leaders: number[] | undefined;
  let misses = 0;
  for (const point of blocks[0]) {
    if (isPrime(finest[0].length)) break;
    if (point === 0 || (leaders && leaders[point] !== point) || !finest[0].includes(point))
      continue;
    checkpoint();
    const system = minimalBlockSystem(G, [0, point]);
    if (system[0].length < finest[0].length) finest = system;
    else if (++misses === 32) leaders = stabiliserOrbits(generators);
  }
  return finest;
}

/** The orbits of part of the stabiliser of 0. Points of one orbit span the same block with 0. */
function stabiliserOrbits(generators: readonly Perm[]): number[] {
  const degree = generators[0].length;
  const tree = new SchreierTree(degree, 0);
  for (const g of generators) tree.addGenerator(g);
  const draw = productReplacement(degree, generators, new Random());
  const elements = Array.from({ length: 4 }, draw).map((g) => tree.divide(g, g[0]));
  return orbitLeaders(degree, elements);
}
