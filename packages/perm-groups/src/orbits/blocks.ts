import { InputError } from "@galoisjs/polys";
import { checkpoint } from "@galoisjs/polys/internal";
import type { PermGroup } from "../groups/group.js";
import { identity, permKey } from "../permutations/perm.js";
import { classesOf } from "./orbits.js";

/** Each block ascending, in order of least point. */
export type BlockSystem = readonly (readonly number[])[];

function find(parent: number[], point: number): number {
  let at = point;
  while (parent[at] !== at) at = parent[at] = parent[parent[at]];
  return at;
}

/** Joins two parts, and notes the pair if they were apart. */
function merge(parent: number[], a: number, b: number, pending: number[]): void {
  const x = find(parent, a);
  const y = find(parent, b);
  if (x === y) return;
  if (x < y) parent[y] = x;
  else parent[x] = y;
  pending.push(x, y);
}

/**
 * Atkinson's union-find algorithm: the finest invariant partition that is coarser than `start`,
 * itself invariant, and joins `points`. A partition is the least point of each point's part.
 */
function join(
  { perms: generators }: PermGroup,
  start: readonly number[],
  points: readonly number[],
): number[] {
  const parent = start.slice();
  const pending: number[] = [];
  let parts = 0;
  for (let point = 0; point < parent.length; point++) if (parent[point] === point) parts++;
  for (const point of points) merge(parent, points[0], point, pending);
  for (let i = 0; i < pending.length && pending.length < 2 * (parts - 1); i += 2) {
    for (let k = 0; k < generators.length; k++) {
      merge(parent, generators[k][pending[i]], generators[k][pending[i + 1]], pending);
    }
  }
  for (let point = 0; point < parent.length; point++) parent[point] = parent[parent[point]];
  return parent;
}

const isWhole = (leaders: readonly number[]): boolean => leaders.every((leader) => leader === 0);

/** The finest invariant partition with all of `points` in one part. It may be trivial. */
export function minimalBlockSystem(G: PermGroup, points: readonly number[]): BlockSystem {
  return classesOf(join(G, identity(G.degree), points));
}

/** For a transitive group. */
export function isPrimitiveAction(G: PermGroup): boolean {
  const discrete = identity(G.degree);
  for (let point = 1; point < G.degree; point++) {
    checkpoint();
    if (!isWhole(join(G, discrete, [0, point]))) return false;
  }
  return true;
}

const memo = new WeakMap<PermGroup, readonly BlockSystem[]>();

const copyOf = (systems: readonly BlockSystem[]): BlockSystem[] =>
  systems.map((blocks) => blocks.map((block) => block.slice()));

/** All block systems but the two trivial ones, by block size and then by first block. */
export function blockSystems(G: PermGroup): BlockSystem[] {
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
      const joined = join(G, leaders, [0, point]);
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
