import { checkpoint } from "../control/checkpoint.js";
import type { Field } from "../rings/ring.js";
import { polyDivide, polyGcd } from "../univariate/euclid.js";
import { type Poly, polyMul, polyScale, polySub } from "../univariate/polynomial-ring.js";

/** A polynomial in x whose coefficients are polynomials in t. */
export type Bivariate<T> = Poly<Poly<T>>;

export function degreeInT<T>(f: Bivariate<T>): number {
  return f.reduce((degree, c) => Math.max(degree, c.length - 1), 0);
}

/** A non-zero f over the gcd of its coefficients, scaled so that the leading one is monic. */
export function bivariatePrimitivePart<T>(field: Field<T>, f: Bivariate<T>): Bivariate<T> {
  const lead = f[f.length - 1];
  let content = polyGcd(field, lead, []);
  for (let i = 0; i < f.length - 1 && content.length > 1; i++)
    content = polyGcd(field, content, f[i]);
  const divisor = polyScale(field, content, lead[lead.length - 1]);
  return f.map((c) => polyDivide(field, c, divisor).quotient);
}

/** f / g if g divides f in K[t][x], else null. */
export function bivariateExactDivide<T>(
  field: Field<T>,
  f: Bivariate<T>,
  g: Bivariate<T>,
): Bivariate<T> | null {
  const degree = g.length - 1;
  const longest = degreeInT(f) - degreeInT(g) + 1;
  const rest = f.slice();
  for (let i = f.length - g.length; i >= 0; i--) {
    checkpoint();
    const { quotient, remainder } = polyDivide(field, rest[i + degree], g[degree]);
    if (remainder.length > 0 || quotient.length > longest) return null;
    rest[i + degree] = quotient;
    for (let j = 0; j < degree; j++)
      rest[i + j] = polySub(field, rest[i + j], polyMul(field, quotient, g[j]));
  }
  const quotient = rest.splice(degree);
  return rest.every((c) => c.length === 0) ? quotient : null;
}
