import { actionOnSets, maximalSubgroups, type PermGroup, setOrbit } from "@galoisjs/perm-groups";
import { LimitError, type Program } from "@galoisjs/polys";
import { type Pair, perGroup } from "../pairs/pair.js";
import { orbitals } from "../structure/orbitals.js";
import { Representation } from "../structure/representation.js";

/** An orbit of G on sets that is shorter than the degree, from a subgroup of K of small index. */
function shortSetOrbit(G: PermGroup, K: PermGroup): number[][] | undefined {
  const subgroups = maximalSubgroups(K)
    .filter((M) => G.order() < M.order() * BigInt(G.degree))
    .sort((a, b) => Number(b.order() - a.order()));
  for (const M of subgroups) {
    const [orbit] = M.orbits().sort((a, b) => a.length - b.length);
    const sets = orbit.length < G.degree ? setOrbit(G, orbit) : shortSetOrbit(G, M);
    if (sets) return sets;
  }
  return undefined;
}

const standardAction = /* @__PURE__ */ perGroup((G): Representation | undefined => {
  // By Fisher's inequality, no orbit of a 2-transitive group on sets is shorter than the degree.
  if (!G.isPrimitive() || orbitals(G)[0].length === 2 || G.isSolvable()) return undefined;
  try {
    const sets = shortSetOrbit(G, G);
    if (!sets) return undefined;
    const action = actionOnSets(G, sets);
    return new Representation(G, {
      count: sets.length,
      act: (g) => action.map(g),
      write: (builder) => sets.map((set) => builder.sum(builder.variables(set))),
    });
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
});

/**
 * Primitive groups with a more natural action (Elsenhans, 8.1 and 8.2): S_m on k-sets goes back to
 * m points, and a wreath product in product action to its imprimitive action, on sums of variables.
 */
export function* primitiveAction(pair: Pair): Iterable<Program> {
  yield* standardAction(pair.G)?.pullBack(pair) ?? [];
}
