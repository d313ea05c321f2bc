import {
  actionOnPoints,
  alternatingGroup,
  conjugatingSubgroups,
  describeGroup,
  identity,
  type Perm,
  PermGroup,
  sign,
} from "@galoisjs/perm-groups";
import { directSum, groupOfOrder, youngSubgroup } from "@galoisjs/perm-groups/internal";
import { discriminant, type ZPoly } from "@galoisjs/polys";
import { factorial, isSquare } from "@galoisjs/polys/integers";
import { zCompare, zMul } from "@galoisjs/polys/internal";
import { factorDegreesModP } from "@galoisjs/polys/univariate";
import type { PlaceApart } from "../certificate/format.js";
import { Survey } from "../cycle-types/survey.js";
import { Bounds } from "../descent/bounds.js";
import { descendFromTop } from "../descent/from-top.js";
import { RationalEquation } from "../fields/rationals/equation.js";
import { reorder } from "../roots/ordering.js";
import type { NumberedRoots, Problem, Shown, Strategy } from "./strategy.js";

/** Below this degree the descent on all the roots is cheap. */
const LARGE_DEGREE = 32;
/** Two large symmetric groups that are apart show it at nearly every place. */
const TRIES_APART = 10;

/**
 * For a product over Q whose last factor, of the largest degree m, has the group Sm or Am. The
 * other factors do not share that Am, so all that it can share with them is the root of its
 * discriminant. That takes its place, and no root of the large factor is needed.
 */
export const byLargeFactor: Strategy = (problem) => {
  const { equation, survey, settings } = problem;
  if (!(equation instanceof RationalEquation) || equation.degree <= LARGE_DEGREE) return null;
  if (survey.isIrreducible()) return null;
  const [large, ...small] = equation.factors().toReversed();
  const m = large.degree;
  const own = new Survey(large, settings.seed, true);
  if (m < LARGE_DEGREE || !own.provesAlternating()) return null;
  const apart = small
    .toReversed()
    .filter(({ degree }) => degree === m)
    .map((other) => placeApart(large, other));
  if (!apart.every((place) => place !== null)) return null;

  const others = small.map(({ polynomial }) => polynomial);
  let value = discriminant(large.polynomial);
  while (others.some((f) => f.length === 3 && f[0] === -value)) value *= 4n;
  const added = isSquare(value) ? null : [-value, 0n, 1n];
  const product = others.reduce<ZPoly>((a, b) => zMul(a, b), added ?? [1n]);
  const rest = problem.solve(new RationalEquation(equation.base, product));
  const before = others.filter((f) => added && zCompare(f, added) < 0);
  const first = before.reduce((roots, f) => roots + f.length - 1, 0);
  const layout = { m, rest: rest.group, pair: added ? [first, first + 1] : [] };
  return {
    shown: showProduct(layout, rest.name),
    unproved: rest.unproved,
    roots: () => allRoots(problem, layout),
    proof: () => ({
      method: "large-factor",
      places: own.witnesses(),
      ...(apart.length > 0 && { apart }),
      rest: rest.certificate(),
    }),
    explain: () => [
      `Cycle types show that the group of the factor of degree ${m} holds A${m} (Jordan), which the other factors are too small, or too different, to share. Only the root of its discriminant can be, so that takes its place, unless it is rational.`,
      ...rest.explain(),
      `Putting the large factor back multiplies the order by that of A${m}.`,
    ],
  };
};

/** Two factors that share Am have the same cycle types everywhere. This is a place where they differ. */
function placeApart(first: RationalEquation, second: RationalEquation): PlaceApart | null {
  const reductions = first.reductions(0);
  for (let tries = 0; tries < TRIES_APART; tries++) {
    const { name, cycleType } = reductions.next().value;
    const other = factorDegreesModP(second.polynomial, Number(name));
    if (other && `${other}` !== `${cycleType}`)
      return { place: name, cycleTypes: [other, cycleType] };
  }
  return null;
}

interface Layout {
  readonly m: number;
  /** The group of the small factors and the root of the discriminant. */
  readonly rest: PermGroup;
  /** The points of that root and its negative; none if it is rational. */
  readonly pair: readonly number[];
}

const othersOf = ({ rest, pair }: Layout): number[] =>
  identity(rest.degree).filter((i) => !pair.includes(i));

const bracketed = (name: string): string => (name.includes(" ") ? `(${name})` : name);

/** To swap the pair is to be odd on the large factor. */
function showProduct(layout: Layout, restName: string): Shown {
  const { m, rest, pair } = layout;
  const others = othersOf(layout);
  const fixed = identity(m);
  const lifted = rest.generators.map((g) =>
    directSum(
      others.map((i) => others.indexOf(g[i])),
      pair.every((i) => g[i] === i) ? fixed : fixed.with(0, 1).with(1, 0),
    ),
  );
  const even = alternatingGroup(m).generators.map((g) => directSum(identity(others.length), g));
  const order = (rest.order() * factorial(m)) / 2n;
  const group = groupOfOrder(others.length + m, [...lifted, ...even], order);

  const { image } = actionOnPoints(rest, others);
  const large = `${pair.length > 0 ? "S" : "A"}${m}`;
  const direct = image.order() === 1n ? large : `${bracketed(describeGroup(image))} x ${large}`;
  const isDirect = pair.length === 0 || image.order() < rest.order();
  const name = isDirect ? direct : `A${m} . ${bracketed(restName)}`;
  return { group, label: null, name, solvable: false };
}

/** The roots of the large factor need a place of their own, and a descent there numbers the rest. */
function allRoots({ survey, settings }: Problem, layout: Layout): NumberedRoots {
  const { rest, pair } = layout;
  const others = othersOf(layout);
  const exact = { seed: settings.seed, conditional: false, bounds: new Bounds() };
  const { context, node, ordering } = descendFromTop(survey, exact);
  const asOnRest = (g: Perm): Perm => {
    const isOdd = sign(g.slice(others.length).map((i) => i - others.length)) < 0;
    return identity(rest.degree).map((i) =>
      pair.includes(i) ? pair[pair.indexOf(i) ^ Number(isOdd)] : others[g[others.indexOf(i)]],
    );
  };
  const found = new PermGroup(rest.degree, node.group.generators.map(asOnRest));
  const relabel = conjugatingSubgroups(youngSubgroup(rest.degree, rest.orbits()), rest, found);
  if (!relabel) throw new Error("two descents gave different groups");
  const small = others.map((i) => others.indexOf(relabel[i]));
  return {
    place: context.place,
    ordering: reorder(directSum(small, identity(layout.m)), ordering),
  };
}
