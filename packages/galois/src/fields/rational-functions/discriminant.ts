import {
  type AlgebraicNumber,
  checkpoint,
  discriminant,
  type NumberField,
  type Poly,
  squarefreePart,
  type ZPoly,
} from "@galoisjs/polys";
import {
  polyDerivative,
  polyDivideMonic,
  polyGcd,
  polyResultant,
  polyTrim,
} from "@galoisjs/polys/univariate";
import { rootDegree } from "../polynomials-in-t.js";

/** A polynomial in t over Z[g]. Its coefficients have the denominator 1. */
export type InT = Poly<AlgebraicNumber>;

export function specialise(field: NumberField, monic: readonly InT[], point: bigint): InT {
  return monic.map((c) => {
    const sum: bigint[] = [];
    for (let i = 0, power = 1n; i < c.length; i++, power *= point)
      for (const [j, a] of c[i].num.entries()) sum[j] = (sum[j] ?? 0n) + a * power;
    return field.element(sum);
  });
}

/** Null unless the coefficients are rational. */
export const overZ = (f: InT): ZPoly | null =>
  f.every(({ num }) => num.length <= 1) ? f.map(({ num }) => num[0] ?? 0n) : null;

/** The discriminant of a monic polynomial over Z[g][t], from its values at the integers. */
export function discriminantInT(field: NumberField, monic: readonly InT[]): InT {
  const n = monic.length - 1;
  const height = monic.reduce((most, c) => Math.max(most, c.length - 1), 0);
  const degree = Math.min(Math.floor(n * (n - 1) * rootDegree(monic)), (2 * n - 2) * height);
  const points = Array.from({ length: degree + 1 }, (_, i) => BigInt(i - (degree >> 1)));
  const values = points.map((point): ZPoly => {
    checkpoint();
    const f = specialise(field, monic, point);
    const whole = overZ(f);
    if (n === 1 || whole) return [n > 1 && whole ? discriminant(whole) : 1n];
    const resultant = polyResultant(field, f, polyDerivative(field, f));
    return (n % 4 < 2 ? resultant : field.neg(resultant)).num;
  });
  const coordinates = field.modulus.slice(1).map((_, j) =>
    interpolate(
      points,
      values.map((value) => value[j] ?? 0n),
    ),
  );
  return polyTrim(
    field,
    points.map((_, i) => field.element(coordinates.map((c) => c[i]))),
  );
}

/** Newton's interpolation of a polynomial over Z, at consecutive integers and in place. */
function interpolate(points: readonly bigint[], differences: bigint[]): bigint[] {
  const degree = points.length - 1;
  for (let k = 1; k <= degree; k++) {
    checkpoint();
    for (let i = degree; i >= k; i--)
      differences[i] = (differences[i] - differences[i - 1]) / BigInt(k);
  }
  for (let k = degree - 1; k >= 0; k--) {
    for (let i = k; i < degree; i++) differences[i] -= points[k] * differences[i + 1];
  }
  return differences;
}

/** A polynomial with each root of f once. Its leading coefficient divides that of f. */
export function distinctRoots(field: NumberField, f: InT): Poly<AlgebraicNumber> {
  const whole = overZ(f);
  if (whole) return squarefreePart(whole).map(field.fromInteger);
  return polyDivideMonic(field, f, polyGcd(field, f, polyDerivative(field, f))).quotient;
}
