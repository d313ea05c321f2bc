// Changes of variable that keep the Galois group.
import { formatPolynomial, parsePolynomial } from "@galoisjs/polys";
import type { Case } from "./rows.js";

export const substitute = (polynomial: string, image: string): string =>
  polynomial.replace(/\bx\b/g, `(${image})`);

/** A polynomial over Q, multiplied out. */
export const expand = (polynomial: string): string =>
  formatPolynomial(parsePolynomial(polynomial).coefficients);

/** x^n f(1/x) over Q, or null if 0 is a root. */
export function reciprocal(polynomial: string): string | null {
  const { coefficients } = parsePolynomial(polynomial);
  return coefficients[0].num === 0n ? null : formatPolynomial([...coefficients].reverse());
}

const hasCharacteristicTwo = (field: string): boolean => /^GF\(\d*[02468][)^]/.test(field);

/** Each gives null for a case that it does not suit. */
export const TRANSFORMS: Readonly<Record<string, (known: Case) => string | null>> = {
  x: ({ polynomial }) => polynomial,
  "2x+1": ({ polynomial, field }) =>
    hasCharacteristicTwo(field) ? null : substitute(polynomial, "2*x+1"),
  "1/x": ({ polynomial, field }) => (field === "Q" ? reciprocal(polynomial) : null),
};
