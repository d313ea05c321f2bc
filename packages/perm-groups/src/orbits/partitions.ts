import { checkpoint } from "@galoisjs/polys";
import { identity, type Perm } from "../permutations/perm.js";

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
export function join(
  generators: readonly Perm[],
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

export const isWhole = (leaders: readonly number[]): boolean =>
  leaders.every((leader) => leader === 0);

/** For a transitive group. */
export function isPrimitiveAction(degree: number, generators: readonly Perm[]): boolean {
  const discrete = identity(degree);
  for (let point = 1; point < degree; point++) {
    checkpoint();
    if (!isWhole(join(generators, discrete, [0, point]))) return false;
  }
  return true;
}
