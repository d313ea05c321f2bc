// Subgroups that need not be maximal (Elsenhans, section 10).
import {
  colouringStabiliser,
  identity,
  labelStabiliser,
  normaliser,
  type PermGroup,
  rightCosets,
  setOrbit,
  setSystemStabiliser,
} from "@galoisjs/perm-groups";
import { LimitError, type Program } from "@galoisjs/polys";
import { monomialSum } from "../constructions/orbit-sum.js";
import { pairSum } from "../constructions/two-sets.js";
import type { Found, Pair } from "../pairs/pair.js";
import { probe } from "../pairs/probe.js";
import { buildProgram } from "../programs/builder.js";
import { programDegree, programLowDegree } from "../programs/measures.js";
import { newOrbitals, twoSetsOf } from "../structure/orbitals.js";
import { maximalOvergroup, SMALL_INDEX } from "../structure/overgroups.js";
import { separatingMonomials } from "../structure/separating-monomials.js";

const SET_LIMIT = 200_000;
const CHECKED_COSETS = 200n;

/** An invariant of H, and its whole stabiliser in the group before it. */
interface Link extends Found {
  readonly stabiliser: PermGroup;
}

/** The linear form that numbers the orbits of H inside each of G, as far as the field can. */
function byOrbits(G: PermGroup, H: PermGroup, characteristic: number): Link | undefined {
  const weights = new Array<number>(G.degree).fill(0);
  const parts = H.orbits().sort((a, b) => b.length - a.length);
  for (const orbit of G.orbits()) {
    parts
      .filter(([point]) => orbit.includes(point))
      .forEach((part, i) => {
        for (const point of part) weights[point] = characteristic > 0 ? i % characteristic : i;
      });
  }
  if (weights.every((weight) => weight === 0)) return undefined;
  const program = buildProgram((builder) =>
    builder.sum(weights.map((weight, point) => builder.multiple(builder.variable(point), weight))),
  );
  return { program, construction: "new-orbit", stabiliser: labelStabiliser(G, weights) };
}

/** Of the first few new orbitals, the one whose graph has the fewest automorphisms in G. */
function byOrbitals(G: PermGroup, H: PermGroup): Link | undefined {
  const n = G.degree;
  let best: Link | undefined;
  for (const orbital of newOrbitals(G, H).slice(0, 8)) {
    const graph = Array.from({ length: n }, () => new Array<number>(n).fill(0));
    for (const code of orbital.codes) graph[Math.floor(code / n)][code % n] = 1;
    const stabiliser = colouringStabiliser(G, graph);
    if (best && best.stabiliser.order() <= stabiliser.order()) continue;
    const program = pairSum(twoSetsOf(orbital, n), orbital.symmetric ? 1 : 2);
    best = { program, construction: "two-sets", stabiliser };
    if (stabiliser.order() === H.order()) break;
  }
  return best;
}

/** The products over an orbit of H on sets that G does not preserve, if the search finds one. */
function bySets(pair: Pair): Link | undefined {
  const found = separatingMonomials(pair).find(
    ({ monomial }) => new Set(monomial).size === monomial.length,
  );
  const sets = found && setOrbit(pair.H, found.monomial, SET_LIMIT);
  if (!sets) return undefined;
  const stabiliser = setSystemStabiliser(pair.G, sets);
  return { program: monomialSum(sets, pair.effort), construction: "orbit-sum", stabiliser };
}

/**
 * Powers of the sum of all variables move the links to degrees that do not overlap, so that a
 * permutation fixes the total only if it fixes each, in any characteristic.
 */
function combine(degree: number, links: readonly Program[]): Program {
  return buildProgram((builder) => {
    const variables = builder.variables(identity(degree));
    let free = 0;
    const terms = links
      .toSorted((a, b) => programDegree(a) - programDegree(b))
      .map((program) => {
        const lift = Math.max(0, free - programLowDegree(program));
        free = programDegree(program) + lift + 1;
        const padding = builder.power(builder.sum(variables), lift);
        return builder.mul(builder.inline(program, variables), padding);
      });
    return builder.sum(terms);
  });
}

export interface ChainOptions {
  /** The invariant of a maximal subgroup. */
  step(G: PermGroup, M: PermGroup): Found;
  /** Whether every link must come from `step`. */
  readonly maximalOnly: boolean;
}

function nextLink(pair: Pair, { step, maximalOnly }: ChainOptions): Link {
  const { G, H } = pair;
  let M = G.order() <= SMALL_INDEX * H.order() ? maximalOvergroup(G, H) : undefined;
  if (M !== H && !maximalOnly) {
    const link = byOrbits(G, H, pair.characteristic) ?? byOrbitals(G, H);
    if (link) return link;
  }
  try {
    M ??= maximalOvergroup(G, H);
  } catch (error) {
    // The maximal subgroups of G are past the tables.
    const link = error instanceof LimitError && !maximalOnly ? bySets(pair) : undefined;
    if (link) return link;
    throw error;
  }
  return { ...step(G, M), stabiliser: M };
}

/** Whether `kept`, whose common stabiliser in M is H, have no larger one in the group K above. */
function suffice(pair: Pair, K: PermGroup, M: PermGroup, kept: readonly Link[]): boolean {
  const { H, characteristic } = pair;
  const isFew = (above: PermGroup): boolean => above.order() <= CHECKED_COSETS * H.order();
  // If M is normal, the stabiliser in K normalises its intersection with M.
  const suspects = isFew(K) || !M.isNormalIn(K) ? K : normaliser(K, H);
  if (!isFew(suspects)) return false;
  const probes = kept.map(({ program }) => probe(program, K.degree, characteristic));
  const [, ...cosets] = rightCosets(suspects, H);
  return cosets.every((s) => probes.some((fixes) => !fixes(s)));
}

/**
 * An invariant whose stabiliser in G is H. It goes down a chain G > K_1 > ... > H, each group the
 * stabiliser in the one before of an invariant of H: either found by a backtrack search, for a form
 * in points or pairs, or a maximal subgroup that holds H. Links that the later ones are proved to
 * make needless are left out.
 */
export function alongChain(pair: Pair, options: ChainOptions): Found {
  const { G, H } = pair;
  const links: Link[] = [];
  for (let K = G; K.order() > H.order(); K = links[links.length - 1].stabiliser) {
    links.push(nextLink({ ...pair, G: K }, options));
  }
  const kept = links.slice(-1);
  for (let i = links.length - 2; i >= 0; i--) {
    const above = i === 0 ? G : links[i - 1].stabiliser;
    if (!suffice(pair, above, links[i].stabiliser, kept)) kept.push(links[i]);
  }
  if (kept.length === 1) return kept[0];
  const program = combine(
    G.degree,
    kept.map((link) => link.program),
  );
  return { program, construction: "subgroup-chain" };
}
