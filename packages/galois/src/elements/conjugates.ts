import { inverse, multiply, orbitsOf, type Perm } from "@galoisjs/perm-groups";
import { checkpoint, foldBalanced } from "@galoisjs/polys";
import { bigMod } from "@galoisjs/polys/integers";
import type { Padic } from "@galoisjs/polys/padic";
import { convolution } from "@galoisjs/polys/univariate";
import type { Approximation } from "../fields/base-field.js";
import { RationalApproximation } from "../fields/rationals/approximation.js";
import { type Size, sizeOfCoefficients, sizeOfPower, sizeOfSum } from "../fields/size.js";
import { exactValue } from "../roots/block-field.js";
import { fromRoots } from "../roots/polynomials.js";
import type { Cosets } from "./images.js";
import type { Roots } from "./numbered-roots.js";

/** An integral element of the splitting field. */
export interface Integral<K> {
  readonly size: Size;
  /** Its value under each numbering of the roots. */
  conjugates<E>(approximation: Approximation<K, E>, numberings: readonly Perm[]): E[];
}

/** Enough to tell values apart. Two that agree this far by chance only cost another try. */
export const TRIAL_SIZE: Size = { bits: 60, degree: 60 };

export function numberingsOf({ representatives }: Cosets, { ordering }: Roots<unknown>): Perm[] {
  return representatives.map((s) => multiply(s, ordering));
}

/**
 * The product of `below` T - `above` over the cosets of a subgroup that fixes both, exactly: it is
 * integral, bounded, and fixed by the Galois group. Without `below` it is monic.
 */
export function productOverCosets<K>(
  roots: Roots<K>,
  cosets: Cosets,
  above: Integral<K>,
  below?: Integral<K>,
): K[] {
  const numberings = numberingsOf(cosets, roots);
  const bound = below
    ? sizeOfPower(sizeOfSum(above.size, below.size), numberings.length)
    : sizeOfCoefficients(above.size, numberings.length);
  const approximation = roots.place.approximate(bound);
  const { ring } = approximation;
  const values = above.conjugates(approximation, numberings);
  const linear = below
    ?.conjugates(approximation, numberings)
    .map((b, i) => [ring.neg(values[i]), b]);
  const product = linear
    ? foldBalanced(linear, [ring.one], (f, g) => approximation.mulPolynomials(f, g))
    : monicProduct(roots, approximation, cosets, values);
  return product.map((c) => exactValue(approximation, c, bound));
}

/**
 * Over Q, the factor of each orbit of Frobenius is over Z_p, so the large products need only one
 * coordinate of the extension.
 */
function monicProduct<E>(
  { place, ordering }: Roots<unknown>,
  approximation: Approximation<unknown, E>,
  { representatives, positionOf }: Cosets,
  values: readonly E[],
): E[] {
  if (!(approximation instanceof RationalApproximation)) return fromRoots(approximation, values);
  const { modulus } = approximation.ring;
  const frobenius = multiply(multiply(ordering, place.frobenius), inverse(ordering));
  const action = representatives.map((s) => positionOf(multiply(s, frobenius)));
  const factors = orbitsOf(action.length, [action]).map((orbit) => {
    checkpoint();
    const factor = fromRoots<E>(
      approximation,
      orbit.map((i) => values[i]),
    );
    return factor.map((c) => (c as Padic)[0]);
  });
  const product = foldBalanced(factors, [1n], (f, g) =>
    convolution(f, g).map((c) => bigMod(c, modulus)),
  );
  return product.map((c) => approximation.ring.fromInteger(c));
}
