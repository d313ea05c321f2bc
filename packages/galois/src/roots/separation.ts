import type { Approximation } from "../fields/base-field.js";

// How near approximate values are to each other. Only those with the same residue are near at all.

/** For each of `points`, the valuation of the product of its differences from `roots`, or `most`. */
function lostDigits<E>(
  approximation: Approximation<unknown, E>,
  points: readonly E[],
  roots: readonly E[],
  most: number,
): number[] {
  const byResidue = new Map<string, number[]>();
  roots.forEach((root, j) => {
    const residue = approximation.residue(root);
    const near = byResidue.get(residue);
    if (near) near.push(j);
    else byResidue.set(residue, [j]);
  });
  return points.map((point, i) => {
    let lost = 0;
    for (const j of byResidue.get(approximation.residue(point)) ?? []) {
      if (points !== roots || j !== i)
        lost += approximation.valuation(approximation.ring.sub(point, roots[j]));
      if (lost >= most) break;
    }
    return lost;
  });
}

/** Whether g' at each root of g has less than half the digits, as Hensel's lemma needs. */
export function areSeparated<E>(
  approximation: Approximation<unknown, E>,
  roots: readonly E[],
): boolean {
  const half = approximation.digits / 2;
  return lostDigits(approximation, roots, roots, half).every((lost) => lost < half);
}

/** Whether the polynomial with the roots of each list is not zero at any root of the other. */
export function areCoprime<E>(
  approximation: Approximation<unknown, E>,
  a: readonly E[],
  b: readonly E[],
): boolean {
  const { digits } = approximation;
  return [
    ...lostDigits(approximation, a, b, digits),
    ...lostDigits(approximation, b, a, digits),
  ].every((lost) => lost < digits);
}

export function hasTie<E>(approximation: Approximation<unknown, E>, values: readonly E[]): boolean {
  const byResidue = new Map<string, E[]>();
  return values.some((value) => {
    const residue = approximation.residue(value);
    const near = byResidue.get(residue) ?? [];
    byResidue.set(residue, [...near, value]);
    return near.some((other) => approximation.ring.equals(value, other));
  });
}
