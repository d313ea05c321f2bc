import { factorsModP } from "@galoisjs/polys/univariate";
import { primeField } from "./arithmetic/finite-fields.js";
import { divisionBy, type List } from "./arithmetic/polynomials.js";
import { branchCycles } from "./arithmetic/puiseux.js";
import { demand } from "./claims.js";
import type { Cover } from "./cover.js";
import { factorsOf } from "./equation.js";

/** Conjugate branch points: the roots of a monic irreducible polynomial, or infinity for null. */
export interface Branch {
  readonly locus: List<unknown> | null;
  readonly count: number;
  /** The cycle type on the roots of each factor. */
  readonly types: readonly (readonly number[])[];
}

/** At a good prime the roots of the discriminant stay apart, and each keeps its cycle type. */
export function branchesOf({
  numbers: { field },
  place,
  discriminant,
  reductions,
}: Cover): Branch[] {
  const residues = primeField(place.p);
  const overLead = field.inv(discriminant[discriminant.length - 1]);
  const monic = discriminant.map((c) => field.mul(c, overLead));
  const leastFactor = (locus: List<unknown>): List<bigint> => {
    const reduced = locus.map(place.reduce);
    demand(
      reduced.every((c) => c !== null),
      "the prime divides a denominator of a branch point",
    );
    const factor = (factorsModP(reduced, Number(place.p)) ?? [])
      .map((f) => f.map(BigInt))
      .reduce((a, b) => (b.length < a.length ? b : a), reduced);
    const rest = divisionBy(residues, factor)(reduced).remainder();
    if (factor.length < 2 || factor.at(-1) !== 1n || !rest.every(residues.isZero))
      throw new Error("a factor modulo p does not divide its polynomial");
    return factor;
  };
  return [...factorsOf(field, monic), null]
    .map((locus) => {
      const below = locus && leastFactor(locus);
      const types = reductions.map((f) => branchCycles(place.p, f, below));
      return { locus, count: locus ? locus.length - 1 : 1, types };
    })
    .filter(({ types }) => types.flat().some((length) => length > 1));
}
