// The public forms of the gcd, resultant, discriminant and squarefree part over Z.
import { withinCapacity } from "../control/capacity.js";
import { zGcd, zSquarefreePart } from "../integer-polynomials/gcd.js";
import type { ZPoly } from "../integer-polynomials/multiply.js";
import { zDiscriminant, zResultant } from "../integer-polynomials/resultant.js";
import { checkedZPoly, type IntegerPolynomial } from "./arguments.js";

/** The greatest common divisor in Z[x], with a positive leading coefficient. */
export function gcd(f: IntegerPolynomial, g: IntegerPolynomial): ZPoly {
  return withinCapacity(() => zGcd(checkedZPoly(f), checkedZPoly(g)));
}

export function resultant(f: IntegerPolynomial, g: IntegerPolynomial): bigint {
  return withinCapacity(() => zResultant(checkedZPoly(f), checkedZPoly(g)));
}

export function discriminant(f: IntegerPolynomial): bigint {
  return withinCapacity(() => zDiscriminant(checkedZPoly(f)));
}

/** The primitive polynomial with a positive leading coefficient that has each root of f once. */
export function squarefreePart(f: IntegerPolynomial): ZPoly {
  return withinCapacity(() => zSquarefreePart(checkedZPoly(f)));
}
