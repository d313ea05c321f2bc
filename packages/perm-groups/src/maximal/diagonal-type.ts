import { type BlockSystem, minimalBlockSystem } from "../groups/blocks.js";
import { groupOfOrder } from "../groups/group.js";
import { conjugate, identity, inverse, multiply, type Perm } from "../permutations/perm.js";
import type { SimpleFactor } from "../series/simple-factor.js";
import type { Words } from "../series/words.js";
import { outerCocycle, type Supplement, withCocycle } from "./supplement.js";

/** The block systems on the simple factors whose blocks are minimal; one block, if that is minimal. */
export function minimalSystems({ count, moves }: SimpleFactor): BlockSystem[] {
  const top = groupOfOrder(count, moves, undefined);
  const systems = identity(count).map((f) => minimalBlockSystem(top, [0, f]));
  return systems.filter(
    ([block], f) =>
      block[1] === f && block.every((e) => e === 0 || systems[e][0].length === block.length),
  );
}

/**
 * The maximal subgroups that meet T^k in a product of diagonals {(t^c(f)) : f in B}, over the blocks B
 * of a minimal system. Up to conjugacy only the outer classes c(f) count, and those of two factors of
 * one block determine the rest.
 */
export function* diagonalType(words: Words, factor: SimpleFactor): Generator<Supplement> {
  const { type, count, moves, cocycle } = factor;
  const outer = outerCocycle(factor);
  for (const blocks of minimalSystems(factor)) {
    const leaders = identity(count);
    for (const block of blocks) for (const f of block) leaders[f] = block[0];
    for (let link = 0; link < type.outer.length; link++) {
      const twists = linkFactors(factor, outer, blocks, link)?.map((o) => type.outer[o]);
      if (!twists) continue;
      // In the coordinates of the diagonals, all factors of a block must move as its first does.
      const target = (j: number, f: number): Perm => {
        const onBlock = multiply(cocycle[j][leaders[f]], inverse(twists[moves[j][leaders[f]]]));
        return multiply(multiply(inverse(twists[f]), onBlock), twists[moves[j][f]]);
      };
      const diagonal = type.generators.map((t) =>
        blocks[0].reduce(
          (word, f) => words.product(word, factor.lift(f, conjugate(t, twists[f]))),
          0,
        ),
      );
      yield {
        generators: [...withCocycle(words, factor, target), ...diagonal],
        index: type.order ** BigInt(count - blocks.length),
      };
    }
  }
}

/**
 * The outer classes c(f), trivial at the first factor of each block and `link` at the second of the
 * first block, that the group preserves; null if there are none. This is Atkinson's algorithm for
 * blocks, with a label on each merge.
 */
function linkFactors(
  { type, count, moves }: SimpleFactor,
  outer: readonly (readonly number[])[],
  blocks: BlockSystem,
  link: number,
): number[] | null {
  const { outerProducts: times, outerInverses: inverses } = type;
  const leaders = identity(count);
  const twists = leaders.map(() => 0);
  // [e, f, o]: t in the factor e goes with t^o in the factor f.
  const links = [[0, blocks[0][1], link]];
  for (const [e, f, o] of links) {
    const between = times[times[twists[e]][o]][inverses[twists[f]]];
    if (leaders[e] === leaders[f]) {
      if (between !== 0) return null;
      continue;
    }
    const kept = Math.min(leaders[e], leaders[f]);
    const lost = Math.max(leaders[e], leaders[f]);
    const shift = kept === leaders[e] ? between : inverses[between];
    for (let member = 0; member < count; member++) {
      if (leaders[member] !== lost) continue;
      leaders[member] = kept;
      twists[member] = times[shift][twists[member]];
    }
    for (const [j, move] of moves.entries()) {
      links.push([move[e], move[f], times[times[inverses[outer[j][e]]][o]][outer[j][f]]]);
    }
  }
  return twists;
}
