import {
  type AlgebraicNumber,
  type FunctionField,
  factorOver,
  finiteField,
  formatPolynomialOver,
  type Poly,
} from "@galoisjs/polys";
import { polyMonic, polyTrim } from "@galoisjs/polys/univariate";
import { ramificationIndices } from "../fields/finite-functions/index.js";
import type { Prime } from "../fields/number-fields/place.js";
import type { Cover } from "../fields/rational-functions/cover.js";

/** Branch points that are conjugate over K. */
export interface Branch {
  readonly point: string;
  readonly count: number;
  /** The cycle type on the roots of each factor over K(t). */
  readonly types: readonly (readonly number[])[];
}

/** At a prime of good reduction the roots of the discriminant stay apart, and each keeps its cycle type. */
export function branchesOf(cover: Cover, prime: Prime): Branch[] {
  const { equation, constants } = cover;
  const { variable } = equation.base.field as FunctionField;
  const residues = finiteField(prime.p);
  const reduce = (f: Poly<AlgebraicNumber>): Poly<unknown> =>
    polyTrim(residues, cover.modulo(prime, f).map(residues.fromInteger));
  const models = equation.factors().map((factor) => cover.modelOf(factor).map(reduce));
  const typesAt = (locus: Poly<unknown> | null): number[][] =>
    models.map((model) => ramificationIndices(residues, model, locus));

  const critical = polyMonic(constants.field, cover.critical());
  const finite = factorOver(critical, constants.field).factors.map(({ factor }) => ({
    point: formatPolynomialOver(factor, constants.field, variable),
    count: factor.length - 1,
    // Conjugate points have one type, so the least factor modulo the prime serves for all.
    types: typesAt(factorOver(reduce(factor), residues).factors[0].factor),
  }));
  return [...finite, { point: "infinity", count: 1, types: typesAt(null) }].filter(({ types }) =>
    types.flat().some((length) => length > 1),
  );
}
