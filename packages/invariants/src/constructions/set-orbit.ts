import { setOrbit as orbitOfSet } from "@galoisjs/perm-groups";
import type { Program } from "@galoisjs/polys";
import { bestOf } from "../pairs/choice.js";
import type { Effort, Pair } from "../pairs/pair.js";
import { buildProgram } from "../programs/builder.js";
import { splittings } from "../structure/separating-tuples.js";
import { monomialSum } from "./orbit-sum.js";

const ORBIT_LIMIT = 4000;

function* powerSums(sets: readonly number[][], least: number): Iterable<Program> {
  for (let exponent = least; exponent <= least + 2; exponent++) {
    yield buildProgram((builder) =>
      builder.sum(sets.map((set) => builder.power(builder.sum(builder.variables(set)), exponent))),
    );
  }
}

function* productSum(sets: readonly number[][], effort: Effort): Iterable<Program> {
  if (sets[0].length <= 8) yield monomialSum(sets, effort);
}

/**
 * Multiply transitive groups (Elsenhans, 8.3): a short orbit of H on sets, such as the octads of
 * M24, gives the sum of the e-th powers of their sums, or the sum of their products. Each set is
 * some points together with a new orbit of their stabiliser.
 */
export function* setOrbit(pair: Pair): Iterable<Program> {
  const { G, H, bound } = pair;
  if (bound <= 4 * G.degree) return;
  const [splitting] = splittings(G, H, 2, true);
  if (!splitting) return;
  const { points, newOrbits } = splitting;
  // An orbit sum of degree d <= 4 takes some n^2 / 2^(5 - d) multiplications anyway.
  const rival = points.length > 3 ? 2 * ORBIT_LIMIT : G.degree ** 2 / 2 ** (4 - points.length);
  let sets: number[][] | undefined;
  for (const orbit of newOrbits.filter(({ length }) => length > 1).slice(0, 4)) {
    const limit = sets ? sets.length - 1 : Math.min(rival / 2, bound);
    sets = orbitOfSet(H, [...points, ...orbit], limit) ?? sets;
  }
  if (!sets) return;
  yield* bestOf(pair, [powerSums(sets, points.length + 1), productSum(sets, pair.effort)]);
}
