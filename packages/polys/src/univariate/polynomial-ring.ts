import { checkpoint } from "../control/checkpoint.js";
import { checkList, checkLists, checkRing } from "../control/checks.js";
import type { Ring } from "../rings/ring.js";

/** Coefficients from the constant term up, with no trailing zeros; the zero polynomial is `[]`. */
export type Poly<T> = readonly T[];

/** Drops trailing zeros, in place. */
export function polyTrim<T>(ring: Ring<T>, coefficients: T[]): T[] {
  checkList(ring, coefficients);
  while (coefficients.length > 0 && ring.isZero(coefficients[coefficients.length - 1])) {
    coefficients.pop();
  }
  return coefficients;
}

/** f + g. */
export function polyAdd<T>(ring: Ring<T>, f: Poly<T>, g: Poly<T>): T[] {
  checkLists(ring, f, g);
  const sum = f.slice();
  for (let i = 0; i < g.length; i++) sum[i] = i < f.length ? ring.add(f[i], g[i]) : g[i];
  return polyTrim(ring, sum);
}

/** f - g. */
export function polySub<T>(ring: Ring<T>, f: Poly<T>, g: Poly<T>): T[] {
  checkLists(ring, f, g);
  const result = f.slice();
  for (let i = 0; i < g.length; i++) {
    result[i] = i < f.length ? ring.sub(f[i], g[i]) : ring.neg(g[i]);
  }
  return polyTrim(ring, result);
}

/** f times an element of the ring. */
export function polyScale<T>(ring: Ring<T>, f: Poly<T>, factor: T): T[] {
  checkLists(ring, f, [factor]);
  return polyTrim(
    ring,
    f.map((c) => ring.mul(c, factor)),
  );
}

/** f g, by the fastest method that the ring has. */
export function polyMul<T>(ring: Ring<T>, f: Poly<T>, g: Poly<T>): T[] {
  checkLists(ring, f, g);
  if (f.length === 0 || g.length === 0) return [];
  if (f.length === 1) return polyScale(ring, g, f[0]);
  if (g.length === 1) return polyScale(ring, f, g[0]);
  if (ring.mulPolynomials) return polyTrim(ring, ring.mulPolynomials(f, g));
  const product = new Array<T>(f.length + g.length - 1).fill(ring.zero);
  for (let i = 0; i < f.length; i++) {
    if (ring.isZero(f[i])) continue;
    if (i % 16 === 15) checkpoint();
    for (let j = 0; j < g.length; j++) {
      product[i + j] = ring.add(product[i + j], ring.mul(f[i], g[j]));
    }
  }
  return polyTrim(ring, product);
}

/** The formal derivative. */
export function polyDerivative<T>(ring: Ring<T>, f: Poly<T>): T[] {
  checkList(ring, f);
  return polyTrim(
    ring,
    f.slice(1).map((c, i) => ring.mul(c, ring.fromInteger(BigInt(i + 1)))),
  );
}

/** f(point), by Horner's rule. */
export function polyEvaluate<T>(ring: Ring<T>, f: Poly<T>, point: T): T {
  checkLists(ring, f, [point]);
  let value = f.length === 0 ? ring.zero : f[f.length - 1];
  for (let i = f.length - 2; i >= 0; i--) value = ring.add(ring.mul(value, point), f[i]);
  return value;
}

/** f(g). */
export function polyCompose<T>(ring: Ring<T>, f: Poly<T>, g: Poly<T>): T[] {
  checkLists(ring, f, g);
  let value: T[] = [];
  for (let i = f.length - 1; i >= 0; i--) {
    checkpoint();
    value = polyAdd(ring, polyMul(ring, value, g), [f[i]]);
  }
  return value;
}

/**
 * The product of two polynomials whose coefficients are polynomials, as one product over the
 * ground ring (Kronecker's substitution). The result's coefficients are trimmed, its list is not.
 */
export function mulNested<T>(ring: Ring<T>, f: readonly Poly<T>[], g: readonly Poly<T>[]): T[][] {
  const longest = (h: readonly Poly<T>[]): number => h.reduce((m, c) => Math.max(m, c.length), 1);
  const stride = longest(f) + longest(g) - 1;
  const flatten = (h: readonly Poly<T>[]): T[] => {
    const flat: T[] = [];
    for (const c of h) for (let j = 0; j < stride; j++) flat.push(j < c.length ? c[j] : ring.zero);
    return polyTrim(ring, flat);
  };
  const product = polyMul(ring, flatten(f), flatten(g));
  return Array.from({ length: f.length + g.length - 1 }, (_, i) =>
    polyTrim(ring, product.slice(i * stride, (i + 1) * stride)),
  );
}

/** The ring of polynomials in one variable over `ring`. */
export function polynomialRing<T>(ring: Ring<T>): Ring<Poly<T>> {
  checkRing(ring);
  return {
    zero: [],
    one: [ring.one],
    add: (f, g) => polyAdd(ring, f, g),
    sub: (f, g) => polySub(ring, f, g),
    mul: (f, g) => polyMul(ring, f, g),
    neg: (f) => f.map((c) => ring.neg(c)),
    isZero: (f) => f.length === 0,
    equals: (f, g) => f.length === g.length && f.every((c, i) => ring.equals(c, g[i])),
    fromInteger: (n) => polyTrim(ring, [ring.fromInteger(n)]),
    mulPolynomials: ring.mulPolynomials && ((f, g) => mulNested(ring, f, g)),
  };
}
