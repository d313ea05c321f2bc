// Maximal subgroups that complement a non-abelian chief factor N/K = T^k: the diagonals between two
// chief factors, and the twisted wreath type.
//
// Let S be the normaliser of one factor. Classes of complements are the classes of homomorphisms
// S/N -> Aut(T) that agree modulo T with the action of S on that factor (Gross and Kovács, "On normal
// subgroups which are direct products"). The complement is maximal when the image contains T, so that
// the homomorphism is the action on a chief factor of S, and when it extends to no larger subgroup.
import { conjugate, isIdentity, type Perm } from "../permutations/perm.js";
import { type ChiefFactor, elementOf, type Presentation, present } from "../series/presentation.js";
import {
  conjugateOuter,
  conjugatorOfLists,
  type SimpleGroup,
} from "../series/simple/simple-group.js";
import type { SimpleFactor } from "../series/simple-factor.js";
import { minimalSystems } from "./diagonal-type.js";
import { outerCocycle, type Supplement, withCocycle } from "./supplement.js";

/** For each chief factor that is one copy of T, the automorphism that each generator induces. */
function actionsOn(type: SimpleGroup, factors: readonly ChiefFactor[]): Perm[][] {
  return factors.flatMap((factor) =>
    factor.kind === "simple" && factor.type === type && factor.count === 1
      ? [factor.cocycle.map((row) => row[0])]
      : [],
  );
}

export function* simpleComplements(
  presentation: Presentation,
  factor: SimpleFactor,
): Generator<Supplement> {
  const { type, count } = factor;
  const above = presentation.factors.slice(0, presentation.factors.indexOf(factor));
  if (!above.some((other) => other.kind === "simple" && other.type.order % type.order === 0n))
    return;
  const outer = outerCocycle(factor).flat();
  const actions = count === 1 ? actionsOn(type, above) : inextensibleActions(presentation, factor);
  for (const action of actions) {
    const classes = action.map((automorphism) => type.outerClass(automorphism));
    for (const [x, twist] of type.outer.entries()) {
      if (!outer.every((o, i) => o === conjugateOuter(type, classes[i], x))) continue;
      const target = (j: number, f: number): Perm => conjugate(action[j * count + f], twist);
      yield { generators: withCocycle(presentation.words, factor, target), index: factor.order };
    }
  }
}

/** The actions of S/N on copies of T that do not extend, as images of the Schreier generators of S. */
function inextensibleActions(presentation: Presentation, factor: SimpleFactor): Perm[][] {
  const { words, degree, factors } = presentation;
  const { type, moves, transversal } = factor;
  const schreier = words.generators.flatMap((g, j) =>
    transversal.map((u, f) =>
      words.product(words.product(u, g), words.inverse(transversal[moves[j][f]])),
    ),
  );
  // If N acts on a copy of T at all, one of its non-abelian factors does.
  const inside = factors
    .slice(factors.indexOf(factor))
    .flatMap((below) => (below.kind === "simple" ? below.generators : []));
  const actionsWith = (extra: number[]): Perm[][] => {
    const generators = [...schreier, ...extra, ...inside].map((word) =>
      elementOf(presentation, word),
    );
    return actionsOn(type, present(degree, generators).factors)
      .filter((action) => action.slice(-inside.length).every(isIdentity))
      .map((action) => action.slice(0, schreier.length));
  };
  const actions = actionsWith([]);
  if (actions.length === 0) return [];
  const extensible = minimalSystems(factor).flatMap(([block]) =>
    actionsWith([transversal[block[1]]]),
  );
  return actions.filter((action) => !extensible.some((other) => conjugatorOfLists(action, other)));
}
