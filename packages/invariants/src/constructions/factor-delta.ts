import {
  type BlockSystem,
  generatorsOf,
  identity,
  type PermGroup,
  permKey,
} from "@galoisjs/perm-groups";
import { checkpoint, type Program } from "@galoisjs/polys";
import { EchelonBasis } from "@galoisjs/polys/linear";
import { indexOf, type Pair, perGroup } from "../pairs/pair.js";
import { buildProgram } from "../programs/builder.js";
import { cyclicComponent } from "../programs/cyclic-product.js";
import { blockFamilies } from "../structure/block-families.js";
import { listOrbitals, twoSetsOf } from "../structure/orbitals.js";

/** The product of y_i - y_j over an orbit of G on the 2-sets of blocks; y_i is a block's sum. */
export interface Delta {
  readonly blocks: BlockSystem;
  readonly pairs: readonly [number, number][];
  /** For each generator of G, 1 if it changes the sign. */
  readonly signs: readonly number[];
}

function deltasOn(G: PermGroup, blocks: BlockSystem, blockOf: readonly number[]): Delta[] {
  const k = blocks.length;
  const generators = generatorsOf(G).map((g) => blocks.map((block) => blockOf[g[block[0]]]));
  // An orbital that is not its own transpose orients its 2-sets, so its product is invariant.
  return listOrbitals(k, generators)[0]
    .filter(({ symmetric }) => symmetric)
    .map((orbital) => {
      const pairs = twoSetsOf(orbital, k);
      const signs = generators.map((g) =>
        pairs.reduce((sign, [i, j]) => sign ^ Number(g[i] > g[j]), 0),
      );
      return { blocks, pairs, signs };
    })
    .filter(({ signs }) => signs.includes(1));
}

/** The shortest product for each character that one gives, and a greedy basis among them. */
const deltaSpace = /* @__PURE__ */ perGroup((G) => {
  const points = identity(G.degree);
  const all = deltasOn(
    G,
    points.map((point) => [point]),
    points,
  );
  for (const { blocks, blockOf } of blockFamilies(G)) {
    checkpoint();
    if (blocks.length > 1) all.push(...deltasOn(G, blocks, blockOf));
  }
  all.sort((a, b) => a.pairs.length - b.pairs.length);
  const seen = new Set<string>();
  const shortest = all.filter(({ signs }) => seen.size < seen.add(permKey(signs)).size);
  const span = new EchelonBasis(generatorsOf(G).length, 2);
  return { shortest, span, basis: shortest.filter(({ signs }) => span.add(signs)) };
});

/** Products whose characters add up to `signs`: from the basis, or one other and the basis. */
function decompose(G: PermGroup, signs: readonly number[]): Delta[] | undefined {
  const { shortest, span, basis } = deltaSpace(G);
  if (!span.contains(signs)) return undefined;
  const inBasis = (vector: readonly number[]): Delta[] => {
    const used = span.combination(vector) as number[];
    return basis.filter((_, i) => used[i] === 1);
  };
  const degree = (deltas: Delta[]): number => deltas.reduce((sum, d) => sum + d.pairs.length, 0);
  return shortest
    .map((delta) => [delta, ...inBasis(signs.map((sign, i) => sign ^ delta.signs[i]))])
    .reduce((a, b) => (degree(b) < degree(a) ? b : a), inBasis(signs));
}

/** The shortest products whose characters are independent. */
export function deltaBasis(G: PermGroup): readonly Delta[] {
  return deltaSpace(G).basis;
}

export function deltaProduct(deltas: readonly Delta[], characteristic: number): Program {
  return buildProgram((builder) => {
    const factors = deltas.flatMap(({ blocks, pairs }) => {
      const sums = blocks.map((block) => builder.sum(builder.variables(block)));
      return pairs.map(([i, j]) => [sums[i], sums[j]]);
    });
    return cyclicComponent(builder, factors, 0, { m: 2, p: 2, primitive: characteristic !== 2 });
  });
}

/**
 * FactorDelta (Elsenhans, 4.6), for index 2: a product of differences on which G acts by the sign
 * character with kernel H. In characteristic 2, where signs are lost, it is the sum of the terms
 * of that product that have a plus sign.
 */
export function* factorDelta(pair: Pair): Iterable<Program> {
  const { G, H, characteristic } = pair;
  if (indexOf(pair) !== 2n) return;
  const deltas = decompose(
    G,
    generatorsOf(G).map((g) => (H.contains(g) ? 0 : 1)),
  );
  if (!deltas) return;
  yield deltaProduct(deltas, characteristic);
}
