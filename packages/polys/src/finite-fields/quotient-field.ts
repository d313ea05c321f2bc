import type { Random } from "../control/random.js";
import { InputError } from "../errors.js";
import type { Field } from "../rings/ring.js";
import { formatPolynomialOver } from "../text/format.js";
import { polyDivideMonic, polyInverseMod } from "../univariate/euclid.js";
import {
  mulNested,
  type Poly,
  polyMul,
  polynomialRing,
  polyTrim,
} from "../univariate/polynomial-ring.js";
import type { FiniteField } from "./prime-field.js";

/** K[variable]/(modulus), for a monic modulus. If that is reducible, `inv` may throw `InputError`. */
export function quotientField<T>(
  base: Field<T>,
  modulus: Poly<T>,
  variable: string,
): Field<Poly<T>> {
  const reduce = (f: Poly<T>): Poly<T> =>
    f.length < modulus.length ? f : polyDivideMonic(base, f, modulus).remainder;
  const symbols = new Map<string, Poly<T>>([[variable, reduce([base.zero, base.one])]]);
  for (const [name, c] of base.symbols ?? []) symbols.set(name, polyTrim(base, [c]));
  return {
    ...polynomialRing(base),
    characteristic: base.characteristic,
    symbols,
    mul: (a, b) => reduce(polyMul(base, a, b)),
    mulPolynomials: base.mulPolynomials && ((f, g) => mulNested(base, f, g).map(reduce)),
    inv(a) {
      const inverse = polyInverseMod(base, a, modulus);
      if (inverse === null) throw new InputError("division by zero");
      return inverse;
    },
    format: (a) => formatPolynomialOver(a, base, variable),
  };
}

/** What factoring needs to know of a finite field; a tower of extensions has it too. */
export interface CountedField<T> extends Field<T> {
  readonly kind: "finite";
  readonly order: bigint;
  random(rng: Random): T;
}

/** The extension of a finite field by a root of a monic irreducible polynomial. */
export function finiteExtension<T>(
  base: CountedField<T>,
  modulus: Poly<T>,
  variable: string,
): CountedField<Poly<T>> {
  return {
    ...quotientField(base, modulus, variable),
    kind: "finite",
    order: base.order ** BigInt(modulus.length - 1),
    random: (rng) =>
      polyTrim(
        base,
        modulus.slice(1).map(() => base.random(rng)),
      ),
  };
}

/** GF(p)[variable]/(modulus), with its coordinates. */
export function primeFieldExtension<T>(
  base: FiniteField<T>,
  modulus: Poly<T>,
  variable: string,
): FiniteField<Poly<T>> {
  const toInteger = (c: T): bigint => base.coordinates(c)[0];
  return {
    ...finiteExtension(base, modulus, variable),
    degree: modulus.length - 1,
    modulus: modulus.map(toInteger),
    coordinates: (a) => modulus.slice(1).map((_, i) => (i < a.length ? toInteger(a[i]) : 0n)),
    fromCoordinates: (coordinates) =>
      polyDivideMonic(
        base,
        coordinates.map((c) => base.fromInteger(c)),
        modulus,
      ).remainder,
  };
}
