// Newton's identities between a monic polynomial and the sums of the powers of its roots.
import { checkpoint } from "../control/checkpoint.js";
import type { Field, Ring } from "../rings/ring.js";
import type { Poly } from "./polynomial-ring.js";

/** The sums of the k-th powers of the roots, for k from 0 to `last`. */
export function powerSums<T>(ring: Ring<T>, monic: Poly<T>, last: number): T[] {
  const n = monic.length - 1;
  const sums = [ring.fromInteger(BigInt(n))];
  for (let k = 1; k <= last; k++) {
    checkpoint();
    let sum = k <= n ? ring.mul(monic[n - k], ring.fromInteger(BigInt(k))) : ring.zero;
    for (let i = 1; i < k && i <= n; i++) sum = ring.add(sum, ring.mul(monic[n - i], sums[k - i]));
    sums.push(ring.neg(sum));
  }
  return sums;
}

/** The monic polynomial of degree `sums.length - 1` with these power sums, in characteristic 0. */
export function fromPowerSums<T>(field: Field<T>, sums: readonly T[]): T[] {
  const descending = [field.one];
  for (let k = 1; k < sums.length; k++) {
    checkpoint();
    const sum = descending.reduce(
      (total, c, i) => field.add(total, field.mul(c, sums[k - i])),
      field.zero,
    );
    descending.push(field.mul(sum, field.inv(field.fromInteger(BigInt(-k)))));
  }
  return descending.reverse();
}
