import { PermGroup } from "@galoisjs/perm-groups";
import { fewGenerators, permsOf } from "@galoisjs/perm-groups/internal";
import { Survey } from "../cycle-types/survey.js";
import type { Fibre } from "../fields/base-field.js";
import { extend, type Ordering, restrict } from "../roots/ordering.js";
import { Bounds } from "./bounds.js";
import { choosePlace } from "./choose-place.js";
import { type Descent, descendFromTop, type Settings } from "./from-top.js";
import { Node, type Position } from "./node.js";

/** The group over Q(t), from two descents on the same roots. */
export interface Join extends Position {
  readonly kind: "join";
  readonly fibre: Fibre;
  /** Over Q, for the fibre. It gives a subgroup only. */
  readonly arithmetic: Descent;
  /** Over GF(p)(t). It holds the geometric monodromy group, which is all that the fibre can miss. */
  readonly geometric: Descent;
}

export function joinFibres(fibre: Fibre, settings: Settings): Join {
  const survey = new Survey(fibre.equation, settings.seed);
  // Neither group bounds their join from above.
  const quiet = { ...settings, bounds: new Bounds() };
  const arithmetic = descendFromTop(survey, quiet, choosePlace(survey, false).open());
  const { equation, place } = fibre.reduce(arithmetic.context.place);
  const geometric = descendFromTop(new Survey(equation, settings.seed), quiet, place);

  const n = equation.degree;
  const ordering: Ordering = arithmetic.node.group.isTransitive()
    ? arithmetic.ordering
    : fibre.genericPlace(arithmetic.context.place).parts().flat();
  const generators = [arithmetic, geometric].flatMap((descent) =>
    permsOf(descent.node.group).map((g) => restrict(extend(g, descent.ordering, n), ordering)),
  );
  const node = new Node(fewGenerators(new PermGroup(n, generators)));
  return { kind: "join", fibre, arithmetic, geometric, node, ordering };
}
