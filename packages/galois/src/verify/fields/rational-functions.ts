import type { Field, FunctionField, RationalFunction } from "@galoisjs/polys";
import { polyGcd } from "@galoisjs/polys/univariate";
import { gcd, invert, primeField } from "../arithmetic/finite-fields.js";
import { bitLength, norm, pack, squareRoot, unpack } from "../arithmetic/integers.js";
import {
  derivative,
  divisionBy,
  evaluate,
  type List,
  linear,
  product,
  scaleRoots,
  toLength,
  trim,
} from "../arithmetic/polynomials.js";
import { integers } from "../arithmetic/rings.js";
import { demand } from "../claims.js";
import { type Base, integralImage, type Numbers, type PadicPlace } from "./base.js";
import { commonDenominator, integerDiscriminant } from "./rationals.js";
import { rootByFactoring } from "./squares.js";

/** Null at a pole. */
function valueAt<K>(field: Field<K>, { num, den }: RationalFunction<K>, point: bigint): K | null {
  const [top, bottom] = [num, den].map((f) => evaluate(field, f, field.fromInteger(point)));
  return field.isZero(bottom) ? null : field.mul(top, field.inv(bottom));
}

/** Whether a function lies in Z[a][t], for the generator a of the constants. */
export const isWhole = <K>(numbers: Numbers<K>, { num, den }: RationalFunction<K>): boolean =>
  den.length === 1 && num.flatMap(numbers.coordinates).every((c) => c.den === 1n);

const integerCoordinates = <K>(numbers: Numbers<K>, c: K): bigint[] =>
  trim(
    integers,
    numbers.coordinates(c).map(({ num }) => num),
  );

/** Coefficients of a polynomial in t, from its value at 2^width. */
const unpacked = (value: bigint, width: number): bigint[] =>
  trim(integers, unpack(value, width, Number(bitLength(value) / BigInt(width)) + 2));

/**
 * For a monic polynomial over Z[a][t]. It is worked out with a as a variable, and t as a power of a
 * that is past the degree. The rows of Sylvester's matrix bound the coefficients.
 */
export function discriminantInT<K>(numbers: Numbers<K>, monic: readonly List<K>[]): K[] {
  const n = BigInt(monic.length - 1);
  const lists = monic.map((c) => c.map((a) => integerCoordinates(numbers, a)));
  const degree = lists.flat().reduce((most, h) => Math.max(most, h.length - 1), 0);
  const stride = (2 * Number(n) - 1) * degree + 1;
  const flat = lists.map((c) => c.flatMap((h) => toLength(integers, h, stride)));
  const row = norm(flat.map(norm));
  const width = Number(bitLength(row ** (n - 1n) * (n * row) ** n)) + 2;
  const all = unpacked(integerDiscriminant(flat.map((c) => pack(c, width))), width);
  const coefficients = all.flatMap((_, i) =>
    i % stride === 0 ? [numbers.element(all.slice(i, i + stride))] : [],
  );
  return trim(numbers.field, coefficients);
}

/** Whether f has, modulo the prime, its full degree and as many distinct roots as over K. */
export function keepsRootsApart<K>(
  field: Field<K>,
  f: List<K>,
  { p, reduce }: Pick<PadicPlace<K>, "p" | "reduce">,
): boolean {
  if (f.length === 0 || !reduce(f[f.length - 1])) return false;
  // The shared code leads to r. It has every root of f, if f divides f' r.
  const slope = derivative(field, f);
  const r = divisionBy(field, polyGcd(field, f, slope))(f).quotient;
  const rest = product(field, slope, r);
  const overLead = field.inv(f[f.length - 1]);
  for (let k = rest.length - f.length; k >= 0; k--) {
    const q = field.mul(rest[k + f.length - 1], overLead);
    for (let j = 0; j < f.length; j++) rest[k + j] = field.sub(rest[k + j], field.mul(q, f[j]));
  }
  const images = r.map(reduce);
  const lead = images.at(-1);
  if (!rest.every(field.isZero) || !lead || !images.every((c) => c !== null)) return false;
  const residues = primeField(p);
  const monic = images.map((c) => residues.mul(c, invert(residues, lead)));
  return gcd(residues, monic, derivative(residues, monic)).length === 1;
}

/** K(t), for K = Q or a number field. A place is a value of t, and then a prime. */
export function rationalFunctionField<K>(
  field: FunctionField<K>,
  numbers: Numbers<K>,
): Base<RationalFunction<K>> {
  const constants = numbers.field;
  const fromZ = (f: List<bigint>): RationalFunction<K> =>
    field.element(f.map(constants.fromInteger));
  const clearing = (f: List<K>): RationalFunction<K> =>
    field.fromInteger(commonDenominator(f.flatMap(numbers.coordinates)));
  /** A polynomial in t whose product with c lies in Z[a][t]. */
  const denominator = ({ num, den }: RationalFunction<K>): RationalFunction<K> =>
    field.mul(field.element(den), clearing([...num, ...den]));
  return {
    field,
    reduceAt(name, monic) {
      const [, p, root, digits] = /^\((\d{1,9})(, \d{1,9})?, (-?\d{1,30})\)$/.exec(name) ?? [];
      demand(p, `${name} is not the name of a place`);
      const point = BigInt(digits);
      const uniformiser = fromZ(linear(integers, point));
      const fibre = integralImage(field, monic, uniformiser, (c) => valueAt(constants, c, point));
      return numbers.reduceAt(root ? `(${p}${root})` : p, fibre);
    },
    discriminant(monic) {
      const scale = monic.reduce((s, c) => field.mul(s, denominator(field.mul(s, c))), field.one);
      // Scaling the roots multiplies the discriminant by a square.
      let scaled = scaleRoots(field, monic, scale);
      scaled = scaleRoots(field, scaled, clearing(scaled.flatMap(({ num }) => num)));
      const whole = scaled.map(({ num }) => num);
      return field.element(discriminantInT(numbers, whole));
    },
    squareRoot(value) {
      if (numbers.coordinates(constants.one).length > 1 || !isWhole(numbers, value))
        return rootByFactoring(field, value);
      const f = value.num.map((c) => numbers.coordinates(c)[0].num);
      const width = Number(bitLength(norm(f))) + 2;
      return fromZ(unpacked(squareRoot(pack(f, width)), width));
    },
    *places() {
      let point = 0n;
      for (const { field: residues, reduce } of numbers.places()) {
        const c = point++;
        yield {
          field: residues,
          reduce(value) {
            const special = valueAt(constants, value, c);
            return special && reduce(special);
          },
        };
      }
    },
  };
}
