// The ramification polygon of an Eisenstein polynomial: Greve and Pauli, "Ramification polygons,
// splitting fields, and Galois groups of Eisenstein polynomials".
import { checkpoint, type Poly, type Ring } from "@galoisjs/polys";
import {
  polyAdd,
  polyCompose,
  polyDivideMonic,
  polyEvaluate,
  polyMul,
  polyScale,
  polySub,
} from "@galoisjs/polys/univariate";
import { sidesOf } from "../local/montes.js";
import type { Element, LocalField } from "./local-field.js";

/** The polynomial whose roots are π'/π - 1, for the other roots π' of the polynomial of π. */
export const ramificationPolynomial = (
  ring: Ring<Element>,
  eisenstein: Poly<Element>,
  uniformiser: Element,
): Poly<Element> => polyCompose(ring, eisenstein, [uniformiser, uniformiser]).slice(1);

/**
 * The roots within each distance of π are a block, and their product is a uniformiser of its subfield.
 * These are those products, with the sizes of their blocks, from the largest block down to π itself.
 */
export function clusters(
  field: LocalField,
  polynomial: Poly<Element>,
  uniformiser: Element,
): { product: Element; size: number }[] {
  const { ring } = field;
  return sidesOf(polynomial.map((c) => field.leading(c)))
    .map(({ left }) => {
      const near = left > 0 ? leftFactor(field, polynomial, left) : [ring.one];
      const others = polyEvaluate(ring, near, ring.neg(ring.one));
      return { product: ring.mul(field.power(uniformiser, left + 1), others), size: left + 1 };
    })
    .reverse();
}

/** The monic factor for the sides to the left of a vertex, by Newton's method. */
function leftFactor(field: LocalField, polynomial: Poly<Element>, vertex: number): Poly<Element> {
  const { ring } = field;
  const f = polyScale(ring, polynomial, field.inverse(polynomial[vertex]));
  let factor = [...f.slice(0, vertex), ring.one];
  let inverse: Poly<Element> = [ring.one];
  const times = (a: Poly<Element>, b: Poly<Element>): Poly<Element> =>
    polyDivideMonic(ring, polyMul(ring, a, b), factor).remainder;
  for (let step = 0; step < field.steps; step++) {
    checkpoint();
    const { quotient, remainder } = polyDivideMonic(ring, f, factor);
    if (remainder.every((c) => field.isNegligible(c))) break;
    const error = polySub(ring, [ring.one], times(inverse, quotient));
    inverse = polyAdd(ring, inverse, times(inverse, error));
    factor = [...polyAdd(ring, factor, times(inverse, remainder))];
  }
  return factor;
}
