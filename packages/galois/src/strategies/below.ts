// For a strategy that solves the polynomial of a subfield, or another polynomial of the same field.

import { identity, inverse } from "@galoisjs/perm-groups";
import type { ZPoly } from "@galoisjs/polys";
import type { Padic } from "@galoisjs/polys/padic";
import { polyEvaluate } from "@galoisjs/polys/univariate";
import type { Subfield } from "../blocks/subfield.js";
import type { StemProof } from "../certificate/format.js";
import { RationalEquation } from "../fields/rationals/equation.js";
import type { RationalPlace } from "../fields/rationals/place.js";
import { ResidueRoots } from "../stem/at-place.js";
import type { Stem } from "../stem/stem.js";
import type { Evidence, Problem, Solution } from "./strategy.js";

/** A problem over Q whose polynomial is irreducible. The stem is that of its model. */
export interface StemProblem extends Problem {
  readonly equation: RationalEquation;
  readonly stem: Stem;
}

/** The smaller polynomial has places only where this one does, so that their roots can be matched. */
export function solveBelow(
  { equation, stem, solve }: StemProblem,
  g: ZPoly,
  alsoAccepts: (p: number) => boolean = () => true,
): Solution {
  const accepts = (p: number): boolean => stem.hasPlace(p) && alsoAccepts(p);
  return solve(new RationalEquation(equation.base, g, { accepts }));
}

export function stemProof({ equation }: StemProblem, rest: Solution): StemProof {
  const { scale, shift } = equation.source().model;
  return { scale: `${scale}`, shift: `${shift}`, rest: rest.certificate() };
}

/**
 * Our roots at the prime of `rest`, the values of some elements there, and the value that each point
 * of `rest` stands for.
 */
export function valuesAbove(
  { equation, stem }: StemProblem,
  rest: Solution,
  numerators: readonly ZPoly[],
): { place: RationalPlace; values: Padic[][]; below: Padic[] } {
  const lower = rest.roots();
  const { padic, source } = lower.place as RationalPlace;
  const place = equation.open(padic.p);
  const roots = new ResidueRoots(stem, place, undefined, identity(stem.degree));
  const { ring } = roots;
  const [y] = place.padic.residuesOf(padic.modulus.map(BigInt)) ?? [];
  const { scale, shift } = source.model;
  const overScale = ring.inv(ring.fromInteger(scale));
  const below = lower.ordering.map((root) => {
    const coordinates = padic.residues[root].map((c) => ring.fromInteger(BigInt(c)));
    const embedded = polyEvaluate(ring, coordinates, y.map(BigInt));
    return ring.mul(ring.sub(embedded, ring.fromInteger(shift)), overScale);
  });
  return { place, values: numerators.map((h) => roots.values(h)), below };
}

/** For each value, its position among the `known`. */
export function positionsAmong(known: readonly Padic[], values: readonly Padic[]): number[] {
  const positions = new Map(known.map((value, i) => [value.join(), i]));
  return values.map((value) => {
    const position = positions.get(value.join());
    if (position === undefined) throw new Error("a proved root is not among the roots of a place");
    return position;
  });
}

/** Our roots at the prime of `rest`, and for each element the point of `rest` that it has at each. */
export function rootsAbove(
  problem: StemProblem,
  rest: Solution,
  numerators: readonly ZPoly[],
): { place: RationalPlace; points: number[][] } {
  const { place, values, below } = valuesAbove(problem, rest, numerators);
  return { place, points: values.map((list) => positionsAmong(below, list)) };
}

/** The group of another polynomial for the same field is this one's too. */
export function throughModel(problem: StemProblem, model: Subfield, why: string): Evidence {
  const rest = solveBelow(problem, model.monic);
  return {
    shown: rest,
    unproved: rest.unproved,
    roots() {
      const { place, points } = rootsAbove(problem, rest, [model.numerator]);
      return { place, ordering: inverse(points[0]) };
    },
    proof: () => ({
      method: "model",
      numerator: model.numerator.map(String),
      ...stemProof(problem, rest),
    }),
    explain: () => [
      `${why} We checked exactly that it has a root in the field of one of ours, so the two have the same group.`,
      ...rest.explain(),
    ],
  };
}
