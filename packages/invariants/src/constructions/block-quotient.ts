import {
  actionOnCosets,
  derivedSeries,
  maximalSubgroups,
  type Perm,
  type PermGroup,
  rightCosets,
} from "@galoisjs/perm-groups";
import type { Program } from "@galoisjs/polys";
import { isPrime } from "@galoisjs/polys/integers";
import { type Pair, perGroup } from "../pairs/pair.js";
import { affineBlocksOf } from "../structure/affine-blocks.js";
import { type BlockFamily, minimalFamilies } from "../structure/block-families.js";
import {
  concatenate,
  type Polynomials,
  Representation,
  variablesAt,
} from "../structure/representation.js";

/** For a primitive group that is not affine: the maximal subgroups above its perfect core, then that. */
const outerSubgroups = /* @__PURE__ */ perGroup((A): PermGroup[] => {
  const core = derivedSeries(A).at(-1) ?? A;
  const index = Number(A.order() / core.order());
  if (index === 1 || index >= A.degree) return [];
  if (isPrime(index)) return [core];
  return [
    ...maximalSubgroups(A, { transitiveOnly: true }).filter((M) => core.isSubgroupOf(M)),
    core,
  ];
});

/** G on the conjugates, in each block, of an invariant of a subgroup T of the local group. */
function quotientBy(pair: Pair, family: BlockFamily, T: PermGroup): Representation {
  const { G, blockOf, others } = family;
  const A = family.localGroup(G);
  const onCosets = actionOnCosets(A, T);
  const cosets = rightCosets(A, T);
  const charts = family.charts(G);
  let known: Program | undefined;
  const conjugates: Polynomials = {
    count: charts.length * cosets.length,
    act: (g) =>
      charts.flatMap((chart) => {
        const j = blockOf[g[chart[0]]];
        const local: Perm = chart.map((point) => charts[j].indexOf(g[point]));
        return onCosets.map(local).map((coset) => j * cosets.length + coset);
      }),
    write(builder) {
      const invariant = known ?? pair.relative(A, T);
      known = invariant;
      return charts.flatMap((chart) =>
        cosets.map((s) => builder.inline(invariant, builder.variables(s.map((i) => chart[i])))),
      );
    },
  };
  return new Representation(G, concatenate(conjugates, variablesAt(G.degree, others)));
}

const knownQuotients = /* @__PURE__ */ perGroup(() => new Map<string, Representation>());

/**
 * BlockQuotient (Elsenhans, 3.2): G acts on smaller blocks of polynomials, through a quotient of
 * the local group. That by the socle is enough, for the recursion goes on to further quotients.
 */
export function* blockQuotient(pair: Pair): Iterable<Program> {
  const { G, characteristic, effort } = pair;
  for (const [i, family] of minimalFamilies(G).entries()) {
    if (family.size === 2) continue;
    const affine = affineBlocksOf(family);
    if (affine && affine.linearParts !== family.blockAction)
      yield* affine.linearParts.pullBack(pair);
    if (affine || family.size === G.degree) continue;
    for (const [j, T] of outerSubgroups(family.localGroup(G)).entries()) {
      const key = `${i} ${j} ${characteristic} ${effort}`;
      const quotient = knownQuotients(G).get(key) ?? quotientBy(pair, family, T);
      knownQuotients(G).set(key, quotient);
      yield* quotient.pullBack(pair);
    }
  }
}
