import type { ZPoly } from "@galoisjs/polys";
import { checkpoint, discriminant, integers } from "@galoisjs/polys";
import { polyTrim } from "@galoisjs/polys/univariate";
import { rootDegree } from "../polynomials-in-t.js";

export function specialise(monic: readonly ZPoly[], point: bigint): bigint[] {
  return monic.map((c) => c.reduceRight((value, a) => value * point + a, 0n));
}

/** The discriminant of a monic polynomial over Z[t], by Newton's interpolation at the integers. */
export function discriminantInT(monic: readonly ZPoly[]): ZPoly {
  const n = monic.length - 1;
  const height = monic.reduce((most, c) => Math.max(most, c.length - 1), 0);
  const degree = Math.min(Math.floor(n * (n - 1) * rootDegree(monic)), (2 * n - 2) * height);
  const points = Array.from({ length: degree + 1 }, (_, i) => BigInt(i - (degree >> 1)));
  const differences = points.map((point) => {
    checkpoint();
    return n === 1 ? 1n : discriminant(specialise(monic, point));
  });
  for (let k = 1; k <= degree; k++) {
    checkpoint();
    for (let i = degree; i >= k; i--)
      differences[i] = (differences[i] - differences[i - 1]) / BigInt(k);
  }
  for (let k = degree - 1; k >= 0; k--) {
    for (let i = k; i < degree; i++) differences[i] -= points[k] * differences[i + 1];
  }
  return polyTrim(integers, differences);
}
