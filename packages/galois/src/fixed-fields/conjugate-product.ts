import { inverse, multiply, type Perm, type PermGroup } from "@galoisjs/perm-groups";
import { chainOf, orbitsOf, permKey } from "@galoisjs/perm-groups/internal";
import { bigMod, checkpoint, foldBalanced, type Padic, zMul } from "@galoisjs/polys/internal";
import type { Approximation, Place } from "../fields/base-field.js";
import { RationalApproximation } from "../fields/rationals/approximation.js";
import type { Ordering } from "../roots/ordering.js";
import { fromRoots } from "../roots/polynomials.js";

/**
 * The polynomial whose roots are the values of an H-invariant at all the cosets.
 *
 * Over Q, the factor of each orbit of Frobenius is over Z_p, so the large products need only one
 * coordinate of the extension.
 */
export function productOverCosets<E>(
  place: Place<unknown, E>,
  approximation: Approximation<unknown, E>,
  ordering: Ordering,
  H: PermGroup,
  cosets: readonly Perm[],
  values: readonly E[],
): E[] {
  if (!(approximation instanceof RationalApproximation)) return fromRoots(approximation, values);
  const { modulus } = approximation.ring;
  const chain = chainOf(H);
  const keyOf = (s: Perm): string => permKey(chain.leastInCoset(s));
  const positions = new Map(cosets.map((s, i) => [keyOf(s), i]));
  const frobenius = multiply(multiply(ordering, place.frobenius), inverse(ordering));
  const action = cosets.map((s) => positions.get(keyOf(multiply(s, frobenius))) ?? -1);
  const factors = orbitsOf(action.length, [action]).map((orbit) => {
    checkpoint();
    const factor = fromRoots<E>(
      approximation,
      orbit.map((i) => values[i]),
    );
    return factor.map((c) => (c as Padic)[0]);
  });
  const product = foldBalanced(factors, [1n], (f, g) => zMul(f, g).map((c) => bigMod(c, modulus)));
  return product.map((c) => approximation.ring.fromInteger(c));
}
