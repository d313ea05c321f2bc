import { identity } from "@galoisjs/perm-groups";
import { groupOfOrder } from "@galoisjs/perm-groups/internal";
import type { ZPoly } from "@galoisjs/polys";
import { convolution } from "@galoisjs/polys/univariate";
import { RationalEquation } from "../fields/rationals/equation.js";
import type { RationalPlace } from "../fields/rationals/place.js";
import { isSquarefreeModulo } from "../stem/residues.js";
import { positionsAmong } from "./below.js";
import { PAST_CATALOGUE } from "./over-stem.js";
import { showAsItIs } from "./shown.js";
import type { Strategy } from "./strategy.js";

const UNCHANGED = { scale: 1n, shift: 0n };

/** Sets the rational roots of a large polynomial aside, so that what is left can show its structure. */
export const byRationalRoots: Strategy = ({ equation, survey, settings, solve }) => {
  const least = settings.leastDegree ?? PAST_CATALOGUE;
  if (!(equation instanceof RationalEquation) || equation.degree <= least) return null;
  if (survey.isIrreducible()) return null;
  const others = equation.factors().filter(({ degree }) => degree > 1);
  const count = equation.factors().length - others.length;
  if (count === 0 || equation.degree - count < least) return null;

  const product = others.reduce<ZPoly>((f, { polynomial }) => convolution(f, polynomial), [1n]);
  const accepts = (p: number): boolean =>
    equation.accepts(p) && isSquarefreeModulo(equation.polynomial, p);
  const rest = solve(new RationalEquation(equation.base, product, { accepts }));
  const generators = rest.group.generators.map((g) => [
    ...identity(count),
    ...g.map((i) => i + count),
  ]);
  return {
    shown: showAsItIs(groupOfOrder(equation.degree, generators, rest.group.order()), rest.solvable),
    unproved: rest.unproved,
    roots() {
      const lower = rest.roots();
      const place = equation.open((lower.place as RationalPlace).padic.p);
      const values = (lower.place as RationalPlace).residuesIn(UNCHANGED);
      const moved = positionsAmong(
        place.residuesIn(UNCHANGED),
        lower.ordering.map((i) => values[i]),
      );
      return { place, ordering: [...place.parts().slice(0, count).flat(), ...moved] };
    },
    proof: () => ({ method: "rational-roots", rest: rest.certificate() }),
    explain: () => [
      "The group fixes each rational root, so we set those aside.",
      ...rest.explain(),
    ],
  };
};
