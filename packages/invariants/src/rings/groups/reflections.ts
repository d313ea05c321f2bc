import type { FiniteField } from "@galoisjs/polys";
import { RING_LIMITS } from "../limits.js";
import { forEachMatrix, type MatrixGroup } from "./matrix-group.js";

/**
 * The degree of the different of the polynomials over the invariants, or null if it is not known.
 * By Benson and Crawley-Boevey it is a sum over the reflecting hyperplanes. Over GF(p), one that is
 * fixed by h p^a elements, h prime to p, adds h - 1 + a (p - 1); over GF(q) that holds for a <= 1.
 */
export function differentDegree<T>(field: FiniteField<T>, group: MatrixGroup<T>): number | null {
  if (group.permutations.order() > RING_LIMITS.order) return null;
  const orders = new Map<string, number>();
  forEachMatrix(group, (matrix) => {
    let line: string | undefined;
    for (const [i, row] of matrix.entries()) {
      const moved = row.with(i, field.sub(row[i], field.one));
      const first = moved.find((c) => !field.isZero(c));
      if (first === undefined) continue;
      const scale = field.inv(first);
      const key = moved.map((c) => field.format(field.mul(c, scale))).join();
      if (line !== undefined && key !== line) return;
      line = key;
    }
    if (line !== undefined) orders.set(line, (orders.get(line) ?? 1) + 1);
  });
  const p = Number(field.characteristic);
  let degree = 0;
  for (let h of orders.values()) {
    let a = 0;
    for (; h % p === 0; h /= p) a++;
    if (a > 1 && field.degree > 1) return null;
    degree += h - 1 + a * (p - 1);
  }
  return degree;
}
