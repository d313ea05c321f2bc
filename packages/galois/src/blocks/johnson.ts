import { identity } from "@galoisjs/perm-groups";
import { integers, rational, rationals, type ZPoly } from "@galoisjs/polys";
import { fromPowerSums, powerSums } from "@galoisjs/polys/internal";

/** The m and k, with 1 < k < m / 2, for which m points have n subsets of size k. */
export function binomialsOf(n: number): { m: number; k: number }[] {
  const found: { m: number; k: number }[] = [];
  for (let m = 5; m * (m - 1) <= 2 * n; m++) {
    for (let k = 2, count = (m * (m - 1)) / 2; 2 * k < m; count = (count * (m - k)) / ++k)
      if (count === n) found.push({ m, k });
  }
  return found;
}

/** The subsets of size k of the points below m, in lexicographic order. */
export const subsetsOf = (m: number, k: number, from = 0): number[][] =>
  k === 0
    ? [[]]
    : identity(m)
        .slice(from)
        .flatMap((i) => subsetsOf(m, k - 1, i + 1).map((rest) => [i, ...rest]));

/** The polynomial of the n products of k roots of the monic g. */
export function productsOfRoots(g: ZPoly, k: number, n: number): ZPoly {
  const sums = powerSums(integers, g, k * n).map((sum) => rational(sum));
  // The sum of their j-th powers is a coefficient of the polynomial of the j-th powers of the roots.
  const ofProducts = identity(n + 1).map((j) => {
    const [last] = fromPowerSums(
      rationals,
      identity(k + 1).map((i) => sums[i * j]),
    );
    return k % 2 === 0 ? last : rationals.neg(last);
  });
  return fromPowerSums(rationals, ofProducts).map(({ num }) => num);
}

/**
 * Reads the vertices as the subsets of size k of m points, if some colour joins those that differ in
 * one point (Johnson's graph). Gives, for each point, the vertices that hold it.
 */
export function pointsOfJohnsonGraph(
  colours: readonly (readonly number[])[],
  m: number,
  k: number,
): number[][] | null {
  const vertices = identity(colours.length);
  for (const colour of new Set(colours[0].slice(1))) {
    const joined = (s: number, t: number): boolean => colours[s][t] === colour;
    const neighbours = vertices.map((s) => vertices.filter((t) => joined(s, t)));
    if (neighbours[0].length !== k * (m - k)) continue;
    const distances = vertices.map((s) => {
      const reached = new Map([[s, 0]]);
      for (const [t, distance] of reached)
        for (const u of neighbours[t]) if (!reached.has(u)) reached.set(u, distance + 1);
      return vertices.map((t) => reached.get(t) ?? k);
    });
    const points = new Map<string, number[]>();
    for (const s of vertices) {
      for (const t of points.size < m ? neighbours[s] : []) {
        // The neighbours of s that lack the same point of it as t are the larger clique on that edge.
        const common = neighbours[s].filter((u) => joined(t, u));
        const row = [
          t,
          ...common.filter((u) => common.filter((v) => joined(u, v)).length === m - k - 2),
        ];
        const holders = vertices.filter((u) => row.some((v) => distances[s][u] < distances[v][u]));
        points.set(holders.join(), holders);
      }
    }
    const sets = [...points.values()];
    const holdsK = (s: number): boolean => sets.filter((set) => set.includes(s)).length === k;
    if (sets.length === m && vertices.every(holdsK)) return sets;
  }
  return null;
}
