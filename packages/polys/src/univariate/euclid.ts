// Division with remainder, and what Euclid's algorithm gives, over any field.

import { checkpoint } from "../control/checkpoint.js";
import { checkList, checkLists, checkRing } from "../control/checks.js";
import { InputError } from "../errors.js";
import { ringPower } from "../rings/power.js";
import type { Field, Ring } from "../rings/ring.js";
import { type Poly, polyMul, polyScale, polySub, polyTrim } from "./polynomial-ring.js";

export interface Division<T> {
  readonly quotient: T[];
  readonly remainder: T[];
}

/** Division by g over any ring, given the inverse of g's leading coefficient unless that is 1. */
export function polyDivideMonic<T>(
  ring: Ring<T>,
  f: Poly<T>,
  g: Poly<T>,
  leadInverse?: T,
): Division<T> {
  checkLists(ring, f, g);
  if (g.length === 0) throw new InputError("division by the zero polynomial");
  const degree = g.length - 1;
  const rest = f.slice();
  for (let i = f.length - 1 - degree; i >= 0; i--) {
    if (ring.isZero(rest[i + degree])) continue;
    if (i % 16 === 15) checkpoint();
    if (leadInverse !== undefined) rest[i + degree] = ring.mul(rest[i + degree], leadInverse);
    const q = rest[i + degree];
    for (let j = 0; j < degree; j++) {
      if (!ring.isZero(g[j])) rest[i + j] = ring.sub(rest[i + j], ring.mul(q, g[j]));
    }
  }
  const quotient = rest.splice(degree);
  return { quotient, remainder: polyTrim(ring, rest) };
}

/** Division with remainder over a field. */
export function polyDivide<T>(field: Field<T>, f: Poly<T>, g: Poly<T>): Division<T> {
  checkLists(field, f, g);
  checkRing(field, "inv");
  const lead = g[g.length - 1];
  const isTrivial = g.length === 0 || f.length < g.length || field.equals(lead, field.one);
  return polyDivideMonic(field, f, g, isTrivial ? undefined : field.inv(lead));
}

/** f over its leading coefficient; zero stays zero. */
export function polyMonic<T>(field: Field<T>, f: Poly<T>): Poly<T> {
  checkList(field, f);
  checkRing(field, "inv");
  if (f.length === 0 || field.equals(f[f.length - 1], field.one)) return f;
  return f.length === 1 ? [field.one] : polyScale(field, f, field.inv(f[f.length - 1]));
}

/** The monic greatest common divisor. */
export function polyGcd<T>(field: Field<T>, f: Poly<T>, g: Poly<T>): Poly<T> {
  checkLists(field, f, g);
  checkRing(field, "inv");
  if (field.gcdPolynomials && f.length > 1 && g.length > 1) return field.gcdPolynomials(f, g);
  let [a, b] = [f, g];
  while (b.length > 0) {
    checkpoint();
    b = polyMonic(field, b);
    [a, b] = [b, polyDivideMonic(field, a, b).remainder];
  }
  return polyMonic(field, a);
}

/** The inverse of f modulo a non-constant polynomial, or null if they have a common factor. */
export function polyInverseMod<T>(field: Field<T>, f: Poly<T>, modulus: Poly<T>): T[] | null {
  let a = modulus;
  let b = polyDivide(field, f, modulus).remainder;
  let s: T[] = [];
  let t: T[] = [field.one];
  while (b.length > 0) {
    checkpoint();
    const scale = field.inv(b[b.length - 1]);
    t = polyScale(field, t, scale);
    if (b.length === 1) return t;
    b = polyScale(field, b, scale);
    const { quotient, remainder } = polyDivideMonic(field, a, b);
    [a, b, s, t] = [b, remainder, t, polySub(field, s, polyMul(field, quotient, t))];
  }
  return null;
}

/** The determinant of Sylvester's matrix of f and g. */
export function polyResultant<T>(field: Field<T>, f: Poly<T>, g: Poly<T>): T {
  checkLists(field, f, g);
  checkRing(field, "inv");
  if (f.length === 0 || g.length === 0) return field.zero;
  let [a, b, result] = [f, g, field.one];
  while (b.length > 1) {
    checkpoint();
    const { remainder } = polyDivide(field, a, b);
    if (remainder.length === 0) return field.zero;
    if (a.length % 2 === 0 && b.length % 2 === 0) result = field.neg(result);
    result = field.mul(result, ringPower(field, b[b.length - 1], a.length - remainder.length));
    [a, b] = [b, remainder];
  }
  return field.mul(result, ringPower(field, b[0], a.length - 1));
}

/** The product of residues modulo a monic polynomial, in the form that `ringPower` takes. */
export function residueProduct<T>(
  ring: Ring<T>,
  monic: Poly<T>,
): Pick<Ring<Poly<T>>, "one" | "mul"> {
  return {
    one: [ring.one],
    mul: (a, b) => polyDivideMonic(ring, polyMul(ring, a, b), monic).remainder,
  };
}
