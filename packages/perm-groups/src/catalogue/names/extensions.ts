import { Random } from "@galoisjs/polys";
import { bigGcd } from "@galoisjs/polys/integers";
import { actionOnCosets } from "../../actions/actions.js";
import { ChainBuilder } from "../../groups/builder.js";
import { normalises, type PermGroup } from "../../groups/group.js";
import { joinOrder } from "../../groups/join.js";
import { normalClosure } from "../../groups/normal.js";
import { commute, permOrder, power } from "../../permutations/perm.js";
import { MAX_CATALOGUE_DEGREE } from "../counts.js";
import { abelianName } from "./abelian.js";
import { searchComplement, stabiliserComplement } from "./complement.js";
import type { Quotient } from "./imprimitive.js";
import { joinNames, type Namer, named, productName } from "./notation.js";

/** Groups to this order, and those of low degree, are worth a longer search for a good name. */
const THOROUGH_ORDER = 2500n;
const THOROUGH_DEGREE = 15;
/** The largest index at which a quotient is built as the action on cosets. */
const COSET_INDEX = 200n;

/** A proper, non-trivial normal subgroup, with its quotient where that is at hand. */
interface Normal {
  readonly N: PermGroup;
  readonly image?: PermGroup;
}

/** Normal closures of random elements and their powers, and a large abelian join of those. */
function closures(G: PermGroup): PermGroup[] {
  const rng = new Random();
  const found: PermGroup[] = [];
  for (let i = 0; i < 12; i++) {
    const g = G.random(rng);
    const order = permOrder(g);
    for (let k = 1n; k < order && k <= 6n; k++) {
      if (order % k !== 0n) continue;
      const N = normalClosure(G, [power(g, k)]);
      found.push(N);
      if (N.isAbelian()) break;
    }
  }
  const join = new ChainBuilder(G.degree);
  for (const { perms: generators } of found
    .filter((N) => N.isAbelian())
    .sort((A, B) => Number(B.order() - A.order()))) {
    if (!generators.every((a) => join.generators.every((b) => commute(a, b)))) continue;
    for (const a of generators) join.add(a);
  }
  return [...found, join.toGroup()];
}

/** In order of preference: large abelian ones, low terms of the derived series, and the rest. */
function normalSubgroups(
  series: readonly PermGroup[],
  quotients: readonly Quotient[],
  thorough: boolean,
): Normal[] {
  const G = series[0];
  const all: Normal[] = [
    ...quotients.map(({ action, image }) => ({ N: action.kernel(), image })),
    ...[...series, ...(thorough ? closures(G) : [])].map((N) => ({ N })),
  ];
  const normals = all.filter(
    ({ N }, i) =>
      N.order() > 1n && N.order() < G.order() && all.findIndex((other) => other.N.equals(N)) === i,
  );
  const abelian = normals.filter(({ N }) => N.isAbelian());
  const others = normals.filter((normal) => !abelian.includes(normal));
  const rank = ({ N }: Normal): number => (series.some((term) => term.equals(N)) ? 0 : 1);
  return [
    ...abelian.sort(
      (a, b) => Number(b.N.order() - a.N.order()) || a.N.perms.length - b.N.perms.length,
    ),
    ...others.sort((a, b) => rank(a) - rank(b) || Number(a.N.order() - b.N.order())),
  ];
}

function directName(
  series: readonly PermGroup[],
  normals: readonly Normal[],
  namer: Namer,
): string | undefined {
  const [G, derived = G] = series;
  for (const a of normals) {
    for (const b of normals) {
      if (a.N.order() * b.N.order() !== G.order() || joinOrder(a.N, b.N) !== G.order()) continue;
      return productName([namer.name(b.image ?? a.N), namer.name(a.image ?? b.N)]);
    }
  }
  for (const { N, image } of normals) {
    if (!N.perms.every((a) => G.perms.every((g) => commute(a, g)))) continue;
    const H = searchComplement(G, N, 24, derived);
    if (H) return productName([namer.name(N), namer.name(image ?? H)]);
  }
  return undefined;
}

/** The name of G = `series[0]` as a product or an extension; `series` is its derived series. */
export function extensionName(
  series: readonly PermGroup[],
  quotients: readonly Quotient[],
  namer: Namer,
): string {
  const [G, derived = G] = series;
  const thorough =
    G.order() <= THOROUGH_ORDER || G.degree <= THOROUGH_DEGREE || G.degree > MAX_CATALOGUE_DEGREE;
  const normals = normalSubgroups(series, quotients, thorough);
  const direct = directName(series, normals, namer);
  if (direct) return direct;

  const quotientName = ({ N, image }: Normal, complement?: PermGroup): string | undefined => {
    if (derived.isSubgroupOf(N)) return abelianName(G, N);
    const copy = image ?? complement;
    if (copy) return namer.name(copy);
    return G.order() / N.order() <= COSET_INDEX
      ? namer.name(actionOnCosets(G, N).image)
      : undefined;
  };
  const extension = (
    normal: Normal,
    operator: ":" | ".",
    complement?: PermGroup,
  ): string | undefined => {
    const name = quotientName(normal, complement);
    const order = G.order() / normal.N.order();
    return name && joinNames(named(normal.N, namer), operator, { name, order });
  };

  for (const normal of normals.slice(0, G.order() <= THOROUGH_ORDER ? 5 : 1)) {
    const { N } = normal;
    const H = stabiliserComplement(G, N) ?? searchComplement(G, N, thorough ? 24 : 4);
    if (H && G.perms.every((g) => normalises(g, H))) {
      return productName([namer.name(N), namer.name(normal.image ?? H)]);
    }
    // By the Schur-Zassenhaus theorem, a normal subgroup of order coprime to its index splits.
    const name =
      (H || bigGcd(N.order(), G.order() / N.order()) === 1n) && extension(normal, ":", H);
    if (name) return name;
  }
  for (const normal of normals) {
    const name = extension(normal, ".");
    if (name) return name;
  }
  return `[${G.order()}]`;
}
