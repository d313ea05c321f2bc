import { checkpoint } from "../control/checkpoint.js";
import type { Field } from "../rings/ring.js";
import { polyGcd } from "../univariate/euclid.js";
import { type Poly, polyAdd, polyMul, polyScale } from "../univariate/polynomial-ring.js";
import { type Bivariate, bivariateExactDivide, bivariatePrimitivePart } from "./arithmetic.js";
import { places } from "./places.js";

/**
 * The primitive gcd of non-zero f and g in K(t)[x], by Brown's method: images at places, joined by
 * the Chinese remainder theorem until they settle on a common divisor. No image has a lower degree
 * than the gcd, so that divisor is the greatest.
 */
export function bivariateGcd<T>(field: Field<T>, f: Bivariate<T>, g: Bivariate<T>): Bivariate<T> {
  const leads = [f[f.length - 1], g[g.length - 1]];
  const lead = polyGcd(field, leads[0], leads[1]);
  let values: Poly<T>[] = [];
  let modulus: Poly<T> = [field.one];
  for (const source = places(field); ; ) {
    checkpoint();
    const place = source.next().value;
    const { field: residues, reduce, lift } = place;
    if (leads.some((c) => residues.isZero(reduce(c)))) continue;
    const image = polyScale(
      residues,
      polyGcd(residues, f.map(reduce), g.map(reduce)),
      reduce(lead),
    );
    if (image.length === 1) return [[field.one]];
    if (values.length > 0 && image.length > values.length) continue;
    if (image.length !== values.length) [values, modulus] = [image.map(() => []), [field.one]];
    const scale = residues.inv(reduce(modulus));
    const changes = values.map((value, i) =>
      lift(residues.mul(residues.sub(image[i], reduce(value)), scale)),
    );
    if (changes.every((change) => change.length === 0)) {
      const candidate = bivariatePrimitivePart(field, values);
      if ([f, g].every((h) => bivariateExactDivide(field, h, candidate))) return candidate;
    }
    values = values.map((value, i) => polyAdd(field, value, polyMul(field, changes[i], modulus)));
    modulus = polyMul(field, modulus, place.modulus);
  }
}
