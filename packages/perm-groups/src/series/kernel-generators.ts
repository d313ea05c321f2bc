import { inverseModP } from "@galoisjs/polys/integers";
import {
  conjugate,
  isIdentity,
  multiply,
  type Perm,
  permKey,
  power,
} from "../permutations/perm.js";

/**
 * Schreier generators of the kernel of the homomorphism onto Z/p, p prime, that takes
 * `generators[j]` to `values[j]`.
 */
export function kernelGenerators(
  generators: readonly Perm[],
  values: readonly number[],
  p: number,
): Perm[] {
  const outside = values.findIndex((value) => value !== 0);
  const t = generators[outside];
  const scale = p - inverseModP(values[outside], p);
  const found = new Map<string, Perm>();
  const isNew = (g: Perm): boolean => !isIdentity(g) && found.size < found.set(permKey(g), g).size;
  const powerOfT = (e: number): Perm => (e === 1 ? t : e === 2 ? multiply(t, t) : power(t, e));
  isNew(powerOfT(p));
  generators.forEach((g, j) => {
    if (j === outside) return;
    let h = values[j] === 0 ? g : multiply(g, powerOfT((values[j] * scale) % p));
    for (let e = 0; e < p && isNew(h); e++) h = conjugate(h, t);
  });
  return [...found.values()];
}
