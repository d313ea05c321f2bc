import { derivedSeries, identity, type PermGroup } from "@galoisjs/perm-groups";

/** F_p^d as the translations of a primitive affine group see its points. */
export interface AffineSpace {
  readonly p: number;
  readonly dimension: number;
  /** The vector of each point; point 0 is the origin. */
  readonly coordinates: readonly (readonly number[])[];
}

export function leastPrimeFactor(n: number): number {
  let p = 2;
  while (n % p !== 0) p++;
  return p;
}

export function isPrimePower(n: number): boolean {
  const p = leastPrimeFactor(n);
  return p ** Math.round(Math.log(n) / Math.log(p)) === n;
}

/** The translations of a primitive group, if it is affine. */
function translations(A: PermGroup): PermGroup | undefined {
  if (!isPrimePower(A.degree)) return undefined;
  const series = derivedSeries(A);
  if (series[series.length - 1].order() === 1n) return series[series.length - 2];
  return undefined; // CHIEF
}

export function affineSpace(A: PermGroup): AffineSpace | undefined {
  const V = translations(A);
  if (!V) return undefined;
  const p = leastPrimeFactor(A.degree);
  const dimension = Math.round(Math.log(A.degree) / Math.log(p));
  const coordinates = new Array<number[]>(A.degree);
  coordinates[0] = identity(dimension).fill(0);
  const span = [0];
  let axis = 0;
  for (const t of V.generators) {
    if (coordinates[t[0]]) continue;
    const length = span.length * (p - 1);
    for (let i = 0; i < length; i++) {
      const from = coordinates[span[i]];
      coordinates[t[span[i]]] = from.with(axis, from[axis] + 1);
      span.push(t[span[i]]);
    }
    axis++;
  }
  return { p, dimension, coordinates };
}
