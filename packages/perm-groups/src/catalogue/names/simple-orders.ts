import { bigGcd } from "@galoisjs/polys/integers";

/** A non-abelian simple group, known from its order. */
export type SimpleType =
  | { readonly family: "alternating"; readonly name: string; readonly degree: number }
  | {
      readonly family: "linear";
      readonly name: string;
      readonly dimension: number;
      readonly q: number;
    }
  | { readonly family: "other"; readonly name: string };

const OTHERS: readonly (readonly [bigint, string])[] = [
  [6048n, "PSU(3,3)"],
  [7920n, "M11"],
  [25920n, "PSp(4,3)"],
  [29120n, "Sz(8)"],
  [62400n, "PSU(3,4)"],
  [95040n, "M12"],
  [126000n, "PSU(3,5)"],
  [175560n, "J1"],
  [443520n, "M22"],
  [604800n, "J2"],
  [979200n, "PSp(4,4)"],
  [1451520n, "PSp(6,2)"],
  [3265920n, "PSU(4,3)"],
  [10200960n, "M23"],
  [44352000n, "HS"],
  [244823040n, "M24"],
];

/** [p, f] with q = p^f, or null. */
export function primePower(q: number): readonly [number, number] | null {
  let p = 2;
  while (p * p <= q && q % p !== 0) p++;
  if (q % p !== 0) p = q;
  const f = Math.round(Math.log(q) / Math.log(p));
  return q > 1 && p ** f === q ? [p, f] : null;
}

export function generalLinearOrder(dimension: number, q: number): bigint {
  const size = BigInt(q) ** BigInt(dimension);
  let order = 1n;
  for (let power = 1n; power < size; power *= BigInt(q)) order *= size - power;
  return order;
}

export function linearType(dimension: number, q: number): SimpleType {
  return { family: "linear", name: `PSL(${dimension},${q})`, dimension, q };
}

/**
 * The simple groups of this order, among those named here that can be a section of a group of the
 * given degree. Only order 20160 has two (Artin, Tits); the other coincidence, of symplectic and
 * orthogonal groups, is outside the list.
 */
export function simpleTypesOfOrder(order: bigint, degree: number): SimpleType[] {
  const alternating = (m: number): SimpleType => ({
    family: "alternating",
    name: `A${m}`,
    degree: m,
  });
  if (order === 20160n) return degree < 21 ? [alternating(8)] : [alternating(8), linearType(3, 4)];
  for (let m = 5, size = 60n; size <= order; size *= BigInt(++m)) {
    if (size === order) return [alternating(m)];
  }
  for (let q = 2; q <= degree; q++) {
    if (order % BigInt(q) !== 0n || !primePower(q)) continue;
    for (let d = q < 4 ? 3 : 2; q ** (d - 1) <= degree; d++) {
      const size = generalLinearOrder(d, q) / BigInt(q - 1) / bigGcd(BigInt(d), BigInt(q - 1));
      if (size === order) return [linearType(d, q)];
    }
  }
  return OTHERS.filter(([size]) => size === order).map(([, name]) => ({ family: "other", name }));
}
