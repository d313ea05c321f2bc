import { checkpoint } from "@galoisjs/polys";
import { factorial } from "@galoisjs/polys/integers";
import { actionOnPoints } from "../../actions/actions.js";
import { fewGenerators } from "../../groups/builder.js";
import { giantOf, PermGroup } from "../../groups/group.js";
import { derivedSeries, derivedSubgroup } from "../../groups/normal.js";
import type { Perm } from "../../permutations/perm.js";
import { MAX_CATALOGUE_DEGREE } from "../counts.js";
import { abelianName } from "./abelian.js";
import { extensionName } from "./extensions.js";
import { blockQuotients, orbitQuotients, wreathName } from "./imprimitive.js";
import type { Lookup, Namer } from "./notation.js";
import { productName } from "./notation.js";
import { primitiveName, simpleResidualName } from "./simple.js";
import { holomorphName, smallName } from "./small.js";

function symmetricOrAlternating(G: PermGroup): string | undefined {
  const n = G.degree;
  if (n < 4) return undefined;
  const full = factorial(n);
  return G.order() === full ? `S${n}` : 2n * G.order() === full ? `A${n}` : undefined;
}

const onFewGenerators = (G: PermGroup): PermGroup => (G.perms.length > 6 ? fewGenerators(G) : G);

function transitiveName(given: PermGroup, namer: Namer): string {
  const known = symmetricOrAlternating(given) ?? namer.lookup(given)?.name;
  if (known) return known;
  const G = onFewGenerators(given);
  if (G.isAbelian()) return abelianName(G);
  if (G.order() <= G.degree ** 2) {
    const small =
      smallName(G, derivedSubgroup(G)) ?? (G.degree > MAX_CATALOGUE_DEGREE && holomorphName(G));
    if (small) return small;
  }
  const quotients = blockQuotients(G);
  const special =
    quotients.length === 0
      ? primitiveName(derivedSeries(G), namer)
      : wreathName(G, quotients, namer);
  if (special) return special;
  const faithful = quotients.findLast(({ image }) => image.order() === G.order());
  if (faithful) return namer.name(faithful.image);
  const series = derivedSeries(G);
  return simpleResidualName(series, namer) ?? extensionName(series, quotients, namer);
}

/** An action finds its order from a chain of all of G, which a giant of a high degree does not need. */
function constituentOf(G: PermGroup, orbit: readonly number[]): PermGroup {
  const { image } = actionOnPoints(G, orbit);
  if (image.degree <= MAX_CATALOGUE_DEGREE) return image;
  const alone = new PermGroup(image.degree, image.perms);
  return giantOf(alone) ? alone : image;
}

function intransitiveName(given: PermGroup, orbits: readonly number[][], namer: Namer): string {
  const constituents = orbits.map((orbit) => constituentOf(given, orbit));
  const onOneOrbit = (g: Perm): boolean =>
    orbits.filter((orbit) => orbit.some((point) => g[point] !== point)).length <= 1;
  if (
    given.perms.every(onOneOrbit) ||
    constituents.reduce((order, A) => order * A.order(), 1n) === given.order()
  ) {
    return productName(constituents.map(namer.name));
  }
  const faithful = constituents.find((A) => A.order() === given.order());
  if (faithful) return namer.name(faithful);
  const large = constituents.findIndex((A) => A.degree > MAX_CATALOGUE_DEGREE && giantOf(A));
  if (large >= 0) {
    const rest = actionOnPoints(given, orbits.filter((_, k) => k !== large).flat()).image;
    if (rest.order() * constituents[large].order() === given.order())
      return productName([rest, constituents[large]].map(namer.name));
  }
  const G = onFewGenerators(given);
  const series = derivedSeries(G);
  return (
    smallName(G, series[1] ?? G) ??
    simpleResidualName(series, namer) ??
    extensionName(series, orbitQuotients(G, orbits), namer)
  );
}

/**
 * A name for the group. Searches decide only how good it is: each thing that it says has been
 * checked. `lookup` gives the catalogue's entry for a transitive group, where that may be used.
 */
export function nameOf(group: PermGroup, lookup: Lookup): string {
  const name = (G: PermGroup): string => {
    checkpoint();
    const orbits = G.orbits().filter((orbit) => orbit.length > 1);
    if (orbits.length === 0) return "C1";
    if (orbits[0].length === G.degree) return transitiveName(G, namer);
    return G.isAbelian() ? abelianName(G) : intransitiveName(G, orbits, namer);
  };
  const namer: Namer = { name, lookup };
  return name(group);
}
