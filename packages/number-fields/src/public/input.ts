import {
  factorOverZ,
  formatPolynomial,
  InputError,
  type IntegerPolynomial,
  type NumberField,
  numberField,
  parsePolynomial,
  polynomial,
  type Rational,
} from "@galoisjs/polys";
import { clearDenominators } from "@galoisjs/polys/univariate";

/** A field, or its irreducible polynomial: as text, a `Polynomial`, or coefficients from the constant up. */
export type FieldInput = NumberField | IntegerPolynomial | string;

export function readField(input: FieldInput): NumberField {
  const { kind, modulus, variable } = (input ?? {}) as NumberField;
  if (kind === "number-field") return numberField(modulus, variable);
  const f = typeof input === "string" ? parsePolynomial(input) : (input as IntegerPolynomial);
  try {
    return numberField(f);
  } catch (error) {
    if (!(error instanceof InputError && error.message.includes("is reducible"))) throw error;
    const { coefficients, variable } = polynomial(f as bigint[], "Q");
    const { factors } = factorOverZ(clearDenominators(coefficients as Rational[]));
    const powers = factors.map(
      ({ factor, multiplicity: k }) =>
        `(${formatPolynomial(factor, variable)})${k > 1 ? `^${k}` : ""}`,
    );
    throw new InputError(
      `the polynomial is reducible, so it defines no field: its factors are ${powers.join(" * ")}`,
    );
  }
}
