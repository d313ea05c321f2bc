import { multiply, type Perm, type PermGroup, rightCosets } from "@galoisjs/perm-groups";
import type { Poly } from "@galoisjs/polys";
import { checkpoint } from "@galoisjs/polys/internal";
import type { Approximation, Place } from "../fields/base-field.js";
import { sizeOfCoefficients, sizeOfProduct, sizeOfSum } from "../fields/size.js";
import { exactValue } from "../roots/block-field.js";
import type { Ordering } from "../roots/ordering.js";
import { productOverCosets } from "./conjugate-product.js";
import {
  conjugatesOf,
  invariantsOf,
  type RootFunction,
  sizeOfFunction,
  TRIAL_SIZE,
} from "./invariants.js";

/** An invariant times 1, -1, 2, -2, .., where k stands for `Approximation.constant(k)`. */
interface Summand {
  readonly invariant: RootFunction;
  readonly multiplier: number;
}

/** The minimal polynomial of an integral generator of the field that a proper subgroup H fixes. */
export function minimalPolynomialOfFixedField<K, E>(
  G: PermGroup,
  H: PermGroup,
  place: Place<K, E>,
  ordering: Ordering,
  characteristic: number,
): Poly<K> {
  const cosets = rightCosets(G, H);
  const numberings = cosets.map((s) => multiply(s, ordering));
  const invariants = invariantsOf(G, H, characteristic);
  const summands = primitiveElement(place.approximate(TRIAL_SIZE), invariants, numberings);
  const size = summands
    .map(({ invariant, multiplier }) => {
      const own = sizeOfFunction(place, invariant);
      return multiplier === 1 ? own : sizeOfProduct(own, place.constantSize(Math.abs(multiplier)));
    })
    .reduce(sizeOfSum);
  const bound = sizeOfCoefficients(size, numberings.length);
  const approximation = place.approximate(bound);
  const values = summands.reduce(
    (sums, { invariant, multiplier }) =>
      combine(approximation, sums, multiplier, conjugatesOf(approximation, invariant, numberings)),
    numberings.map(() => approximation.ring.zero),
  );
  const product = productOverCosets(place, approximation, ordering, H, cosets, values);
  return product.map((c) => exactValue(approximation, c, bound));
}

/**
 * A sum of invariants with a different value at each coset. It takes in each invariant that tells
 * more cosets apart, with the least multiplier that loses none. The values are conjugates, so they
 * all repeat as often as the first.
 */
function primitiveElement<E>(
  approximation: Approximation<unknown, E>,
  invariants: Iterable<RootFunction>,
  numberings: readonly Perm[],
): Summand[] {
  const { ring } = approximation;
  const tiedWithFirst = (values: readonly E[]): number[] =>
    values.flatMap((value, i) => (ring.equals(value, values[0]) ? i : []));
  let summands: Summand[] = [];
  let sums = numberings.map(() => ring.zero);
  let tied = tiedWithFirst(sums);
  for (const invariant of invariants) {
    const values = conjugatesOf(approximation, invariant, numberings);
    const remaining = tied.filter((i) => ring.equals(values[i], values[0])).length;
    if (remaining === tied.length) continue;
    if (tiedWithFirst(values).length === remaining) {
      summands = [];
      sums = sums.map(() => ring.zero);
    }
    for (
      let multiplier = 1;
      tied.length > remaining;
      multiplier = Number(multiplier < 0) - multiplier
    ) {
      checkpoint();
      const combined = combine(approximation, sums, multiplier, values);
      const stillTied = tiedWithFirst(combined);
      if (stillTied.length > remaining) continue;
      summands.push({ invariant, multiplier });
      [sums, tied] = [combined, stillTied];
    }
    if (tied.length === 1) break;
  }
  return summands;
}

function combine<E>(
  approximation: Approximation<unknown, E>,
  sums: readonly E[],
  multiplier: number,
  values: readonly E[],
): E[] {
  const { ring } = approximation;
  const size = approximation.constant(Math.abs(multiplier));
  const factor = multiplier < 0 ? ring.neg(size) : size;
  return sums.map((sum, i) => ring.add(sum, ring.mul(factor, values[i])));
}
