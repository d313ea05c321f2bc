import {
  type FunctionField,
  type Rational,
  type RationalFunction,
  rational,
  rationals,
  squarefreePart,
} from "@galoisjs/polys";
import { gcd, invert, primeField } from "../arithmetic/finite-fields.js";
import { bitLength, norm, pack, squareRoot, unpack } from "../arithmetic/integers.js";
import {
  derivative,
  evaluate,
  type List,
  linear,
  product,
  scaleRoots,
  trim,
} from "../arithmetic/polynomials.js";
import { integers } from "../arithmetic/rings.js";
import { demand } from "../claims.js";
import { type Base, integralImage } from "./base.js";
import { oddPrimes } from "./padic.js";
import {
  commonDenominator,
  integerDiscriminant,
  rationalField,
  residuesModulo,
} from "./rationals.js";

export type FunctionOfT = RationalFunction<Rational>;

/** Null at a pole. */
export function valueAt({ num, den }: FunctionOfT, point: bigint): Rational | null {
  const [top, bottom] = [num, den].map((f) => evaluate(rationals, f, rational(point)));
  return rationals.isZero(bottom) ? null : rationals.mul(top, rationals.inv(bottom));
}

/** Null outside Z[t]. */
export const overZ = ({ num, den }: FunctionOfT): bigint[] | null =>
  den.length === 1 && num.every((c) => c.den === 1n) ? num.map((c) => c.num) : null;

/** Coefficients of a polynomial in t, from its value at 2^width. */
const unpacked = (value: bigint, width: number): bigint[] =>
  trim(integers, unpack(value, width, Number(bitLength(value) / BigInt(width)) + 2));

/** For a monic polynomial over Z[t]. The rows of Sylvester's matrix bound the coefficients. */
export function discriminantInT(monic: readonly List<bigint>[]): bigint[] {
  const n = BigInt(monic.length - 1);
  const row = norm(monic.map(norm));
  const width = Number(bitLength(row ** (n - 1n) * (n * row) ** n)) + 2;
  return unpacked(integerDiscriminant(monic.map((c) => pack(c, width))), width);
}

/** Whether f has, modulo p, its full degree and as many distinct roots as over Q. */
export function keepsRootsApart(f: List<bigint>, p: bigint): boolean {
  if (f[f.length - 1] % p === 0n) return false;
  // The shared code gives r. It has every root of f, if f divides f' r.
  const r = squarefreePart(f);
  const rest = product(integers, derivative(integers, f), r);
  for (let k = rest.length - f.length; k >= 0; k--) {
    const q = rest[k + f.length - 1] / f[f.length - 1];
    for (let j = 0; j < f.length; j++) rest[k + j] -= q * f[j];
  }
  const field = primeField(p);
  const lead = field.fromInteger(r[r.length - 1]);
  const monic = r.map((c) => field.fromInteger(c * invert(field, lead)));
  return (
    rest.every(integers.isZero) &&
    lead !== 0n &&
    gcd(field, monic, derivative(field, monic)).length === 1
  );
}

/** Q(t). A place is a value of t, and then a prime. */
export function rationalFunctionField(field: FunctionField<Rational>): Base<FunctionOfT> {
  const fromZ = (f: List<bigint>): FunctionOfT => field.element(f.map((c) => rational(c)));
  /** An element of Z[t] whose product with c lies in Z[t]. */
  const denominator = ({ num, den }: FunctionOfT): FunctionOfT =>
    field.mul(field.element(den), field.fromInteger(commonDenominator([...num, ...den])));
  return {
    field,
    reduceAt(name, monic) {
      const [, prime, digits] = /^\((\d{1,9}), (-?\d{1,30})\)$/.exec(name) ?? [];
      demand(prime, `${name} is not the name of a place`);
      const point = BigInt(digits);
      const uniformiser = fromZ(linear(integers, point));
      const fibre = integralImage(field, monic, uniformiser, (c) => valueAt(c, point));
      return rationalField.reduceAt(prime, fibre);
    },
    discriminant(monic) {
      const scale = monic.reduce((s, c) => field.mul(s, denominator(field.mul(s, c))), field.one);
      // Scaling the roots multiplies the discriminant by a square.
      return fromZ(discriminantInT(scaleRoots(field, monic, scale).map((c) => overZ(c) ?? [])));
    },
    squareRoot(value) {
      const f = overZ(value);
      const width = Number(bitLength(norm(f ?? []))) + 2;
      return f && fromZ(unpacked(squareRoot(pack(f, width)), width));
    },
    *places() {
      let point = 0n;
      for (const p of oddPrimes()) {
        const { field: residues, reduce } = residuesModulo(p);
        const c = point++;
        yield {
          field: residues,
          reduce(value) {
            const special = valueAt(value, c);
            return special && reduce(special);
          },
        };
      }
    },
  };
}
