import type { Bivariate } from "../bivariate/arithmetic.js";
import { checkpoint } from "../control/checkpoint.js";
import { factorSquarefreeOverFinite } from "../finite-fields/cantor-zassenhaus.js";
import { type CountedField, finiteExtension } from "../finite-fields/quotient-field.js";
import { smallGcd } from "../integers/gcd.js";
import { ringPower } from "../rings/power.js";
import { polyDivideMonic, polyGcd, polyMonic } from "../univariate/euclid.js";
import {
  type Poly,
  polyAdd,
  polyCompose,
  polyDerivative,
  polyScale,
  polyTrim,
} from "../univariate/polynomial-ring.js";

/**
 * The ramification indices, over the algebraic closure, of a monic separable polynomial over
 * GF(q)[t] whose degree is below the characteristic. They are taken at a root of the monic
 * irreducible `prime`, or at infinity if that is null.
 */
export function ramificationIndices<T>(
  field: CountedField<T>,
  f: Bivariate<T>,
  prime: Poly<T> | null,
): number[] {
  const n = f.length - 1;
  if (prime) {
    return atRoot(field, prime, f, (larger, root, g) =>
      indices(
        larger,
        g.map((c) => polyCompose(larger, c, [root, larger.one])),
        n,
      ),
    );
  }
  // With s = 1/t, the roots times s^k are integral.
  const k = Math.ceil(Math.max(0, ...f.slice(0, n).map((c, i) => (c.length - 1) / (n - i))));
  const reversed = f.map((c, i) =>
    polyTrim(
      field,
      Array.from({ length: k * (n - i) + 1 }, (_, j) => c[k * (n - i) - j] ?? field.zero),
    ),
  );
  return indices(field, reversed, n);
}

/** Goes on in the field of a root of a monic irreducible polynomial, with f carried there. */
function atRoot<T>(
  field: CountedField<T>,
  modulus: Poly<T>,
  f: Bivariate<T>,
  work: <U>(field: CountedField<U>, root: U, f: Bivariate<U>) => number[],
): number[] {
  if (modulus.length === 2) return work(field, field.neg(modulus[0]), f);
  const carried = f.map((c) => c.map((a) => polyTrim(field, [a])));
  return work(finiteExtension(field, modulus, "y"), [field.zero, field.one], carried);
}

/**
 * For the `count` roots of highest valuation of a polynomial over GF(q)[s], by Newton polygons
 * (Duval, Rational Puiseux expansions). A simple root of the polynomial of an edge ends a branch.
 */
function indices<T>(field: CountedField<T>, f: Bivariate<T>, count: number): number[] {
  const orders = f.slice(0, count + 1).map((c) => c.findIndex((a) => !field.isZero(a)));
  const found = orders[0] < 0 ? [1] : [];
  for (let left = found.length, right = left; left < count; left = right) {
    checkpoint();
    const drop = (i: number): number => orders[left] - orders[i];
    right = count;
    for (let i = count - 1; i > left; i--)
      if (orders[i] >= 0 && drop(i) * (right - left) > drop(right) * (i - left)) right = i;
    const steps = smallGcd(drop(right), right - left);
    const [a, e] = [drop(right) / steps, (right - left) / steps];
    const edge = polyMonic(
      field,
      Array.from(
        { length: steps + 1 },
        (_, k) => f[left + k * e][orders[left] - k * a] ?? field.zero,
      ),
    );
    const repeated = polyGcd(field, edge, polyDerivative(field, edge));
    const distinct = polyDivideMonic(field, edge, repeated).quotient;
    const multiple = polyGcd(field, distinct, repeated);
    found.push(...new Array<number>(distinct.length - multiple.length).fill(e));
    for (const factor of multiple.length > 1 ? factorSquarefreeOverFinite(field, multiple) : []) {
      const above = atRoot(field, factor, f, (larger, root, g) => {
        const next = centred(larger, g, root, a, e, e * orders[left] + a * left);
        const multiplicity = next.findIndex((c) => c.length > 0 && !larger.isZero(c[0]));
        return indices(larger, next, multiplicity);
      });
      for (let k = 1; k < factor.length; k++) found.push(...above.map((index) => index * e));
    }
  }
  return found;
}

/** f at s = ξ^v s^e and x = s^a (ξ^u + x), over s^least. As u e - v a = 1, x^e / s^a is near ξ. */
function centred<T>(
  field: CountedField<T>,
  f: Bivariate<T>,
  root: T,
  a: number,
  e: number,
  least: number,
): Bivariate<T> {
  let v = 0;
  while ((1 + v * a) % e !== 0) v++;
  const [twist, centre] = [v, (1 + v * a) / e].map((k) => ringPower(field, root, k));
  const g = f.map((c, i): Poly<T> => {
    const spread = new Array<T>(Math.max(0, e * c.length + a * i - least)).fill(field.zero);
    for (let j = 0, scale = field.one; j < c.length; j++, scale = field.mul(scale, twist))
      if (!field.isZero(c[j])) spread[e * j + a * i - least] = field.mul(c[j], scale);
    return polyTrim(field, spread);
  });
  for (let i = 0; i < g.length; i++) {
    checkpoint();
    for (let j = g.length - 2; j >= i; j--)
      g[j] = polyAdd(field, g[j], polyScale(field, g[j + 1], centre));
  }
  return g;
}
