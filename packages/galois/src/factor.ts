import {
  type ControlOptions,
  factorOverZ,
  formatPolynomial,
  InputError,
  parsePolynomial,
  rationals,
} from "@galoisjs/polys";
import { clearDenominators, withControl } from "@galoisjs/polys/internal";

/** `polynomial` is `constant` times the product of the factors' powers. */
export interface Factorisation {
  readonly polynomial: string;
  readonly constant: string;
  readonly factors: readonly { readonly factor: string; readonly multiplicity: number }[];
}

/** Factors a polynomial into irreducibles. Over Q they are integral and primitive. */
export function factor(
  polynomial: string,
  options: ControlOptions & { readonly field?: string } = {},
): Factorisation {
  if ((options.field ?? "Q") !== "Q") throw new InputError(`cannot factor over ${options.field}`);
  return withControl(options, () => {
    const { coefficients, variable } = parsePolynomial(polynomial);
    if (coefficients.length === 0) throw new InputError("the zero polynomial has no factorisation");
    const primitive = clearDenominators(coefficients);
    const top = coefficients.length - 1;
    const constant = rationals.mul(coefficients[top], { num: 1n, den: primitive[top] });
    return {
      polynomial: formatPolynomial(coefficients, variable),
      constant: formatPolynomial([constant]),
      factors: factorOverZ(primitive).factors.map(({ factor, multiplicity }) => ({
        factor: formatPolynomial(factor, variable),
        multiplicity,
      })),
    };
  });
}
