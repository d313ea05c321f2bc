// The ramification polygon of an Eisenstein polynomial: Greve and Pauli, "Ramification polygons,
// splitting fields, and Galois groups of Eisenstein polynomials".
import { checkpoint, factorOver, type Poly, type Ring } from "@galoisjs/polys";
import {
  polyAdd,
  polyCompose,
  polyDivideMonic,
  polyEvaluate,
  polyMul,
  polyScale,
  polySub,
} from "@galoisjs/polys/univariate";
import { type Side, sidesOf } from "../local/montes.js";
import type { Residue } from "../local/residue-rings.js";
import type { Leading } from "../local/valuation.js";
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
  const points = polynomial.map((c) => field.leading(c));
  const sides = sidesOf(points);
  const factors = sides.map(({ left }) =>
    left > 0 ? leftFactor(field, polynomial, left) : [ring.one],
  );
  const line = sides[0].right >= field.p && lineOfRoots(field, polynomial, points, sides[0]);
  if (line) factors.splice(1, 0, line);
  return factors.reverse().map((near) => {
    const others = polyEvaluate(ring, near, ring.neg(ring.one));
    return { product: ring.mul(field.power(uniformiser, near.length), others), size: near.length };
  });
}

/** The residues of the coefficients that lie on a side, from the constant up. */
export function residualPolynomial(
  points: readonly (Leading | null)[],
  { left, right, h, e }: Side,
  zero: Residue,
): Residue[] {
  const height = e * (points[left] as Leading).value;
  return points
    .slice(left, right + 1)
    .map((point, j) => (point && e * point.value + h * j === height ? point.residue : zero));
}

/**
 * If one of the nearest roots lies in the field, so do p - 1, and they belong to an automorphism of
 * order p. This is their monic polynomial. Its block is one that the polygon does not show.
 */
function lineOfRoots(
  field: LocalField,
  polynomial: Poly<Element>,
  points: readonly (Leading | null)[],
  side: Side,
): Poly<Element> | null {
  const { ring, p } = field;
  const residues = field.factor.valuation.ring;
  if (side.e > 1 || side.h === 0) return null;
  const { factors } = factorOver(residualPolynomial(points, side, residues.zero), residues);
  const linear = factors.find(({ factor }) => factor.length === 2)?.factor;
  if (!linear) return null;
  let product: Poly<Element> = [ring.one];
  for (let c = 1n; c < p; c++) {
    const start = field.lift(residues.mul(residues.fromInteger(c), linear[0]), side.h);
    product = polyMul(ring, product, [ring.neg(field.rootNear(polynomial, start)), ring.one]);
  }
  return product;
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
