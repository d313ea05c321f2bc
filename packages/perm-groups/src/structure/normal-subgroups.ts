// After Hulpke, "Computing normal subgroups". Let M/N be the lowest factor of a chief series that a
// normal subgroup L does not cover. Then L holds N, and L/N is a normal complement to M/N in K/N,
// where K = LM is a larger normal subgroup. So each L is found once, from its K.
import { checkOptions, checkpoint, OPTION, once, withControl } from "@galoisjs/polys";
import { EchelonBasis, identityMatrix, vectorTimesMatrix } from "@galoisjs/polys/linear";
import { checkGroup, giantOn, groupOfOrder, isMember, type PermGroup } from "../groups/group.js";
import { normalClosure } from "../groups/normal.js";
import { combinations } from "../maximal/combinations.js";
import type { Perm } from "../permutations/perm.js";
import { elementOf, presentationOf } from "../series/presentation.js";
import { conjugacyClasses } from "./classes/conjugacy-classes.js";
import { Limit, type ListOptions } from "./limit.js";
import { byOrder, naturalGiant, subspaceCount } from "./orders.js";
import { actionOnFactors, hasChiefSeries, kernelIn } from "./radical.js";
import { elementaryQuotient } from "./section.js";

type Rows = readonly (readonly number[])[];

/**
 * Every normal subgroup, by ascending order. The `limit` on their number is 50,000 by default.
 *
 * @example
 * ```js
 * import { normalSubgroups, symmetricGroup } from "@galoisjs/perm-groups";
 *
 * console.log(normalSubgroups(symmetricGroup(4)).map((N) => N.order())); // [ 1n, 4n, 12n, 24n ]
 * ```
 */
export function normalSubgroups(G: PermGroup, options: ListOptions = {}): PermGroup[] {
  checkOptions("normalSubgroups", options, { limit: OPTION.number }, arguments);
  const limit = new Limit("normal subgroups", options, 50_000, checkGroup(G).degree);
  return withControl(options, () => {
    const natural = naturalGiant(G);
    if (!natural) return (hasChiefSeries(G) ? byChiefSeries : byClasses)(G, limit).sort(byOrder);
    const even = natural.giant === "symmetric" ? [natural.points] : [];
    limit.check(2 + even.length);
    const alternating = even.map((points) => giantOn("alternating", G.degree, points));
    return [groupOfOrder(G.degree, [], 1n), ...alternating, G];
  });
}

/** Without a chief series: each normal subgroup is a union of classes, and a join of their closures. */
function byClasses(G: PermGroup, limit: Limit): PermGroup[] {
  const elements = conjugacyClasses(G).map(({ representative }) => representative);
  const keyOf = (N: PermGroup): string => elements.map((g) => Number(isMember(N, g))).join("");
  const closures = new Map(elements.map((g) => normalClosure(G, [g])).map((N) => [keyOf(N), N]));
  const found = new Map(closures);
  for (const N of found.values()) {
    limit.check(found.size);
    for (const M of closures.values()) {
      const join = normalClosure(G, [...N.perms, ...M.perms]);
      found.set(keyOf(join), join);
    }
  }
  return [...found.values()];
}

function byChiefSeries(G: PermGroup, limit: Limit): PermGroup[] {
  const presentation = presentationOf(G);
  const { factors } = presentation;
  const bases = factors.map(({ generators }) => generators.map((w) => elementOf(presentation, w)));
  const actions = factors.map((factor) =>
    factor.kind === "simple" ? once(() => actionOnFactors(G, [factor])) : undefined,
  );
  const primes = factors.map((factor) => (factor.kind === "abelian" ? factor.p : 0));
  /** Each holds the factors from `first` on, and does not cover the one before. */
  const found = [{ K: G, first: 0 }];

  function searchAbelian(K: PermGroup, first: number, p: number): void {
    const W = elementaryQuotient(K, p);
    if (K === G) limit.check(subspaceCount(W.basis.length, p));
    const matrices = once(() => G.perms.map((g) => W.matrix(g)));
    const span = new EchelonBasis(W.basis.length, p);
    const below: number[][] = [];
    const generators: Perm[] = [...W.N.perms];
    for (let j = factors.length - 1; j >= first && span.dimension < span.width; j--) {
      if (primes[j] !== p) continue;
      // The factor is irreducible, so all of it is seen in W, or none.
      const factor = bases[j].map((b) => W.coordinates(b)).filter((vector) => span.add(vector));
      if (factor.length === 0) continue;
      const order = K.order() / factors[j].order;
      for (const rows of invariantComplements(matrices(), below, factor, p, limit)) {
        const L = groupOfOrder(G.degree, [...generators, ...rows.map((v) => W.element(v))], order);
        limit.check(found.push({ K: L, first: j + 1 }));
      }
      below.push(...factor);
      generators.push(...bases[j]);
    }
  }

  for (const { K, first } of found) {
    checkpoint();
    for (const p of new Set(primes.slice(first))) if (p > 0) searchAbelian(K, first, p);
    for (let j = first; j < factors.length; j++) {
      // A non-abelian factor has one possible complement, its centraliser.
      const action = actions[j];
      const L = action && kernelIn(K, action());
      if (L && L.order() * factors[j].order === K.order())
        limit.check(found.push({ K: L, first: j + 1 }));
    }
  }
  return found.map(({ K }) => K);
}

/**
 * The submodules that hold `below`, and modulo it are complements to `factor`, each by the rows that
 * it has more. They are c + t(c), for the rows c of any complement; to be invariant is linear in t.
 */
function* invariantComplements(
  matrices: readonly Rows[],
  below: Rows,
  factor: Rows,
  p: number,
  limit: Limit,
): Generator<number[][]> {
  const [b, d, width] = [below.length, factor.length, factor[0].length];
  const frame = new EchelonBasis(width, p, [...below, ...factor]);
  const rest = identityMatrix(width).filter((row) => frame.add(row));
  const unknowns = rest.length * d;
  const equations = new EchelonBasis(unknowns + 1, p);
  for (const matrix of rest.length > 0 ? matrices : []) {
    const imageOf = (row: readonly number[]): number[] =>
      (frame.combination(vectorTimesMatrix(row, matrix, p)) as number[]).slice(b);
    const onFactor = factor.map(imageOf);
    for (const [a, image] of rest.map(imageOf).entries()) {
      checkpoint();
      for (let i = 0; i < d; i++) {
        const equation = new Array<number>(unknowns + 1).fill(0);
        for (let k = 0; k < d; k++) equation[a * d + k] = onFactor[k][i];
        for (let c = 0; c < rest.length; c++) equation[c * d + i] -= image[d + c];
        equation[unknowns] = image[i];
        if (equation.some((entry) => entry !== 0)) equations.add(equation);
      }
      if (equations.pivots.includes(unknowns)) return;
    }
  }
  // The last column is free, so only the last solution has a constant term, and it is 1.
  const flat = equations.orthogonalComplement();
  limit.check(p ** (flat.length - 1));
  for (const weights of combinations(flat.length - 1, p)) {
    const tails = vectorTimesMatrix([...weights, 1], flat, p);
    yield rest.map((row, a) =>
      vectorTimesMatrix([...tails.slice(a * d, (a + 1) * d), 1], [...factor, row], p),
    );
  }
}
