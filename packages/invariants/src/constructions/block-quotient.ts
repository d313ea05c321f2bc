import { actionOnCosets, derivedSeries, type Perm, rightCosets } from "@galoisjs/perm-groups";
import type { Program } from "@galoisjs/polys/internal";
import { type Pair, perGroup } from "../strategy/pair.js";
import { affineBlocksOf } from "../structure/affine-blocks.js";
import { type BlockFamily, minimalFamilies } from "../structure/block-families.js";
import {
  concatenate,
  type Polynomials,
  Representation,
  variablesAt,
} from "../structure/representation.js";

/** In each block, the conjugates of an invariant of the perfect core T of the local group. */
function outerQuotient(pair: Pair, family: BlockFamily): Representation | undefined {
  const { G, size, blockOf, others } = family;
  const A = family.localGroup(G);
  const T = derivedSeries(A).at(-1) ?? A;
  const index = Number(A.order() / T.order());
  if (index === 1 || index >= size || size === G.degree) return undefined;
  const onCosets = actionOnCosets(A, T);
  const charts = family.charts(G);
  let invariant: Program | undefined;
  const conjugates: Polynomials = {
    count: charts.length * index,
    act: (g) =>
      charts.flatMap((chart) => {
        const j = blockOf[g[chart[0]]];
        const local: Perm = chart.map((point) => charts[j].indexOf(g[point]));
        return onCosets.map(local).map((coset) => j * index + coset);
      }),
    write: (builder) => {
      invariant ??= pair.relative(A, T);
      const program = invariant;
      const cosets = rightCosets(A, T);
      return charts.flatMap((chart) =>
        cosets.map((s) => builder.inline(program, builder.variables(s.map((i) => chart[i])))),
      );
    },
  };
  return new Representation(G, concatenate(conjugates, variablesAt(G.degree, others)));
}

const outerQuotients = /* @__PURE__ */ perGroup(
  () => new Map<string, Representation | undefined>(),
);

/**
 * BlockQuotient (Elsenhans, 3.2): G acts on smaller blocks of polynomials, through the quotient of
 * the local group by its socle. The recursion goes on to further quotients by itself.
 */
export function* blockQuotient(pair: Pair): Iterable<Program> {
  const known = outerQuotients(pair.G);
  for (const [i, family] of minimalFamilies(pair.G).entries()) {
    if (family.size === 2) continue;
    const affine = affineBlocksOf(family);
    if (affine) {
      if (affine.linearParts !== family.blockAction) yield* affine.linearParts.pullBack(pair);
      continue;
    }
    const key = `${i} ${pair.characteristic} ${pair.effort}`;
    if (!known.has(key)) known.set(key, outerQuotient(pair, family));
    yield* known.get(key)?.pullBack(pair) ?? [];
  }
}
