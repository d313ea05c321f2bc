import {
  type ControlOptions,
  checkOptions,
  type Field,
  factorOver,
  factorOverZ,
  formatPolynomial,
  formatPolynomialOver,
  InputError,
  parseField,
  parsePolynomial,
  parsePolynomialOver,
  rationals,
  withControl,
} from "@galoisjs/polys";
import { clearDenominators } from "@galoisjs/polys/univariate";
import { type PolynomialInput, readInput } from "./fields/index.js";
import { OPTIONS_OF } from "./options.js";

/** `polynomial` is `constant` times the product of the factors' powers. */
export interface Factorisation {
  readonly polynomial: string;
  readonly field: string;
  readonly constant: string;
  readonly factors: readonly { readonly factor: string; readonly multiplicity: number }[];
}

/** Factors into irreducibles: integral and primitive over Q, and monic over any other field. */
export function factor(
  polynomial: PolynomialInput,
  options: ControlOptions & { readonly field?: string } = {},
): Factorisation {
  checkOptions("factor", options, OPTIONS_OF.factor, arguments);
  return withControl(options, () => {
    const { text, field: given } = readInput(polynomial, options.field);
    const { kind, field, name } = parseField(given);
    const found =
      kind === "rationals" ? primitiveFactors(text) : monicFactors<unknown>(text, field);
    return { ...found, field: name };
  });
}

function primitiveFactors(text: string): Omit<Factorisation, "field"> {
  const { coefficients, variable } = parsePolynomial(text);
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
}

function monicFactors<T>(text: string, field: Field<T>): Omit<Factorisation, "field"> {
  const { coefficients, variable } = parsePolynomialOver(text, field);
  const { unit, factors } = factorOver(coefficients, field);
  return {
    polynomial: formatPolynomialOver(coefficients, field, variable),
    constant: field.format(unit),
    factors: factors.map(({ factor, multiplicity }) => ({
      factor: formatPolynomialOver(factor, field, variable),
      multiplicity,
    })),
  };
}
