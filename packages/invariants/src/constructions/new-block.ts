import { type BlockSystem, minimalBlockSystem, type PermGroup } from "@galoisjs/perm-groups";
import type { Program } from "@galoisjs/polys";
import type { Pair } from "../pairs/pair.js";
import { buildProgram } from "../programs/builder.js";
import { permutesBlocks } from "../structure/block-families.js";
import { newOrbitals } from "../structure/orbitals.js";

/**
 * Partitions that H preserves and G does not, without their parts of one point; the fewest parts
 * first. Two points of such a part lie in a new orbital, so a few of those are the seeds.
 */
function newBlockSystems(G: PermGroup, H: PermGroup): BlockSystem[] {
  const n = G.degree;
  return newOrbitals(G, H)
    .slice(0, 6)
    .map(({ codes: [pair] }) => minimalBlockSystem(H, [Math.floor(pair / n), pair % n]))
    .map((blocks) => blocks.filter((block) => block.length > 1))
    .filter((blocks) => !permutesBlocks(G, blocks))
    .sort((a, b) => a.length - b.length);
}

/** NewBlock (Elsenhans, 2.3): a quadratic form in the blocks of a system that only H has. */
export function* newBlock({ G, H }: Pair): Iterable<Program> {
  for (const blocks of newBlockSystems(G, H)) {
    yield buildProgram((builder) => {
      const parts = blocks.map((block) => builder.variables(block));
      if (blocks.every((block) => block.length === 2)) {
        return builder.sum(parts.map((part) => builder.product(part)));
      }
      // The second elementary symmetric function, by Horner's rule: it survives characteristic 2.
      const sums = parts.map((part) => builder.sum(part));
      const terms = sums.slice(1).map((y, i) => builder.mul(y, builder.sum(sums.slice(0, i + 1))));
      return builder.sum(terms);
    });
  }
}
