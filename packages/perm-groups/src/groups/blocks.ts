import { checkpoint, InputError } from "@galoisjs/polys";
import { classesOf } from "../orbits/orbits.js";
import { isWhole, join } from "../orbits/partitions.js";
import { identity, permKey } from "../permutations/perm.js";
import { checkGroup, type PermGroup } from "./group.js";

/** Each block ascending, in order of least point. */
export type BlockSystem = readonly (readonly number[])[];

/** The finest invariant partition with all of `points` in one part. It may be trivial. */
export function minimalBlockSystem(G: PermGroup, points: readonly number[]): BlockSystem {
  return classesOf(join(G.perms, identity(G.degree), points));
}

const memo = new WeakMap<PermGroup, readonly BlockSystem[]>();

const copyOf = (systems: readonly BlockSystem[]): BlockSystem[] =>
  systems.map((blocks) => blocks.map((block) => block.slice()));

/**
 * All block systems but the two trivial ones, by block size and then by first block.
 *
 * @example
 * ```js
 * import { blockSystems, cyclicGroup } from "@galoisjs/perm-groups";
 *
 * console.log(blockSystems(cyclicGroup(4))); // [ [ [ 0, 2 ], [ 1, 3 ] ] ]
 * ```
 */
export function blockSystems(G: PermGroup): BlockSystem[] {
  checkGroup(G);
  const known = memo.get(G);
  if (known) return copyOf(known);
  if (!G.isTransitive()) throw new InputError("block systems need a transitive group");
  // Every system is a join of systems that are minimal for a pair {0, point}.
  const found = [identity(G.degree)];
  const seen = new Set<string>();
  let seeds = found[0].slice(1);
  for (const leaders of found) {
    checkpoint();
    const fruitful = seeds.filter((point) => {
      if (leaders[point] === 0) return false;
      const joined = join(G.perms, leaders, [0, point]);
      if (isWhole(joined) || seen.size === seen.add(permKey(joined)).size) return false;
      found.push(joined);
      return true;
    });
    if (leaders === found[0]) seeds = fruitful;
  }
  const systems = found.slice(1).map(classesOf);
  systems.sort(([a], [b]) => {
    const at = a.findIndex((point, i) => point !== b[i]);
    return a.length - b.length || a[at] - b[at];
  });
  memo.set(G, systems);
  return copyOf(systems);
}
