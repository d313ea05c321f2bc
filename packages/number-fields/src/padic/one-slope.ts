import type { ZPoly } from "@galoisjs/polys";
import { sidesOf } from "../local/montes.js";
import { liftResidue } from "../local/residue-rings.js";
import type { LocalFactor } from "./factors.js";
import { type Element, LocalField } from "./local-field.js";
import { ramificationPolynomial, residualPolynomial } from "./ramification.js";

/**
 * For a totally and wildly ramified field whose ramification polygon has one side: the roots are
 * π (1 + u ϖ^h) and a little more, where ϖ^e is a uniformiser and u is 0 or a root of `residual` modulo p.
 * Null for any other field. The arithmetic is exact.
 */
export function oneSlope(factor: LocalFactor, p: bigint): { residual: ZPoly; e: number } | null {
  if (factor.f > 1 || BigInt(factor.e) % p !== 0n) return null;
  const field = new LocalField(factor, p, 1);
  const { exact } = field;
  const uniformiser = field.lift(factor.valuation.ring.one, 1);
  const eisenstein = exact
    .characteristicPolynomial(uniformiser)
    .map(({ num, den }): Element => exact.element([num], den));
  const points = ramificationPolynomial(exact, eisenstein, uniformiser).map((c) =>
    field.leading(c),
  );
  const [side, ...others] = sidesOf(points);
  if (others.length > 0) return null;
  const residual = residualPolynomial(points, side, factor.valuation.ring.zero);
  return { residual: residual.map(liftResidue), e: side.e };
}
