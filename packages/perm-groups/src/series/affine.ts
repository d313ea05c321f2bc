import { commute, conjugate, type Perm } from "../permutations/perm.js";

/** The points of a primitive group as a vector space, with point 0 as zero. */
export interface AffineSocle {
  kind: "affine";
  p: number;
  vectors: readonly (readonly number[])[];
  /** The image of a point under the linear part of g. */
  linearImage(g: Perm, point: number): number;
}

/**
 * The affine structure of a primitive group, if the conjugates of `translation`, an element of
 * prime order p, generate a regular abelian group; otherwise null.
 */
export function affineSocle(
  generators: readonly Perm[],
  translation: Perm,
  p: number,
): AffineSocle | null {
  const degree = translation.length;
  // The point whose vector has the base p digits of n is `pointOf[n]`.
  const pointOf = [0];
  const codeOf = new Array<number>(degree).fill(-1);
  codeOf[0] = 0;
  const basis: Perm[] = [];
  const conjugates = [translation];
  for (const t of conjugates) {
    if (t[0] === 0 || !basis.every((b) => commute(b, t))) return null;
    if (codeOf[t[0]] >= 0) continue;
    basis.push(t);
    const added = pointOf.length * (p - 1);
    for (let i = 0; i < added; i++) codeOf[t[pointOf[i]]] = pointOf.push(t[pointOf[i]]) - 1;
    for (const g of generators) conjugates.push(conjugate(t, g));
  }
  // A regular abelian group is its own centraliser, so then it holds all these conjugates.
  if (pointOf.length !== degree) return null;
  if (!conjugates.every((t) => basis.every((b) => commute(b, t)))) return null;
  const vectors = codeOf.map((code) => basis.map((_, c) => Math.floor(code / p ** c) % p));
  const linearImage = (g: Perm, point: number): number => {
    let code = 0;
    for (let c = basis.length - 1; c >= 0; c--) {
      code = code * p + ((vectors[g[point]][c] - vectors[g[0]][c] + p) % p);
    }
    return pointOf[code];
  };
  return { kind: "affine", p, vectors, linearImage };
}
