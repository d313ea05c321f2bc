import { checkpoint } from "../control/checkpoint.js";
import { smallPrimeField } from "../fields/prime-field.js";
import { type ZPoly, zMul } from "../integer-polynomials/multiply.js";
import { bigMod } from "../integers/arithmetic.js";
import { residueOf } from "../modular/polynomials-mod-p.js";
import { digitLayout, liftFactorsInKernel } from "../padic/digit-kernel.js";
import { polyDivideMonic, polyInverseMod } from "../univariate/euclid.js";

/** A polynomial is its leading coefficient times these monic factors, modulo `modulus`. */
export interface LiftedFactors {
  readonly modulus: bigint;
  readonly factors: readonly ZPoly[];
}

/** Division by a monic g modulo a number. The remainder has exactly deg g coefficients. */
function divide(f: ZPoly, g: ZPoly, modulus: bigint): { quotient: ZPoly; remainder: ZPoly } {
  const degree = g.length - 1;
  const rest = f.slice();
  for (let i = f.length - 1; i >= degree; i--) {
    checkpoint();
    rest[i] %= modulus;
    for (let j = 0; j < degree; j++) rest[i - degree + j] -= rest[i] * g[j];
  }
  const remainder = g.slice(1).map((_, i) => bigMod(rest[i] ?? 0n, modulus));
  return { quotient: rest.slice(degree), remainder };
}

/** Newton's method for one factor g of f: g += (f mod g) / (f div g), modulo g. */
export function liftFactor(
  f: ZPoly,
  factor: readonly number[],
  p: number,
  precision: number,
): ZPoly {
  const field = smallPrimeField(p);
  const cofactor = polyDivideMonic(
    field,
    f.map((c) => residueOf(c, p)),
    factor,
  ).quotient;
  let inverse: ZPoly = (polyInverseMod(field, cofactor, factor) ?? []).map(BigInt);
  let g: ZPoly = factor.map(BigInt);
  let known = BigInt(p);
  for (let halvings = 31 - Math.clz32(precision - 1); halvings >= 0; halvings--) {
    const wanted = BigInt(p) ** BigInt(((precision - 1) >> halvings) + 1);
    const times = (a: ZPoly, b: ZPoly): ZPoly => divide(zMul(a, b), g, known).remainder;
    const { quotient, remainder } = divide(f, g, wanted);
    const excess = times(times(divide(quotient, g, known).remainder, inverse), inverse);
    inverse = excess.map((c, i) => bigMod(2n * (inverse[i] ?? 0n) - c, known));
    const correction = times(
      remainder.map((c) => c / known),
      inverse,
    );
    g = g.map((c, i) => (c + (correction[i] ?? 0n) * known) % wanted);
    known = wanted;
  }
  return g;
}

/** Lifts monic factors of an f that keeps its degree and is squarefree modulo p, past 2^bits. */
export function henselLift(
  f: ZPoly,
  factors: readonly (readonly number[])[],
  p: number,
  bits: number,
): LiftedFactors {
  const precision = Math.max(1, Math.ceil(bits / Math.log2(p) + 1e-6));
  const modulus = BigInt(p) ** BigInt(precision);
  const layout = digitLayout(p, precision, Math.max(...factors.map((g) => g.length)));
  if (layout !== null)
    return { modulus, factors: liftFactorsInKernel(layout, modulus, f, factors) };
  return { modulus, factors: factors.map((g) => liftFactor(f, g, p, precision)) };
}
