import { checkpoint } from "../control/checkpoint.js";
import { zExactDivide, zPrimitivePart } from "../integer-polynomials/arithmetic.js";
import { type ZPoly, zMul } from "../integer-polynomials/multiply.js";
import { bitLength, symmetricMod } from "../integers/arithmetic.js";
import { foldBalanced } from "../rings/power.js";
import type { LiftedFactors } from "./hensel.js";

/**
 * The bits of a modulus that shows lc(f)/lc(g) * g for every factor g of f up to a degree: its
 * coefficients are at most 2^degree times Mahler's measure of f, and so times its 2-norm.
 */
export function mignotteBits(f: ZPoly, degree: number): number {
  return degree + 1 + bitLength(f.reduce((sum, c) => sum + c * c, 0n)) / 2;
}

/** The factor of f over Z that is the product of some p-adic factors, and its cofactor; or null. */
export function tryProduct(
  f: ZPoly,
  chosen: readonly ZPoly[],
  modulus: bigint,
): [ZPoly, ZPoly] | null {
  const lead = f[f.length - 1];
  const constant = symmetricMod(
    chosen.reduce((c, g) => (c * g[0]) % modulus, lead),
    modulus,
  );
  if (constant === 0n || (lead * f[0]) % constant !== 0n) return null;
  const product = foldBalanced<ZPoly>([[lead], ...chosen], [1n], (a, b) =>
    zMul(a, b).map((c) => c % modulus),
  );
  const factor = zPrimitivePart(product.map((c) => symmetricMod(c, modulus)));
  const cofactor = zExactDivide(f, factor);
  return cofactor && [factor, cofactor];
}

/** The subsets of {0, .., n - 1} of one size, in lexicographic order. The array is reused. */
export function* subsetsOfSize(n: number, size: number): Generator<readonly number[]> {
  const subset = Array.from({ length: size }, (_, i) => i);
  for (let moved = size <= n ? 0 : -1; moved >= 0; ) {
    yield subset;
    for (moved = size - 1; moved >= 0 && subset[moved] === n - size + moved; ) moved--;
    if (moved >= 0) for (let i = moved, next = subset[moved] + 1; i < size; i++) subset[i] = next++;
  }
}

/**
 * Finds the irreducible factors by trying subsets of the p-adic ones, smallest first. Only subsets
 * of at most half the degree are tried, so the modulus need only show those. f(0) is not 0.
 */
export function recombineBySubsets(
  f: ZPoly,
  lifted: LiftedFactors,
  isPossibleDegree: readonly boolean[],
): ZPoly[] {
  const found: ZPoly[] = [];
  let [rest, pool] = [f, lifted.factors];
  for (let size = 1; size < pool.length; size++) {
    for (const subset of subsetsOfSize(pool.length, size)) {
      const degree = subset.reduce((sum, i) => sum + pool[i].length - 1, 0);
      if (2 * degree >= rest.length || !isPossibleDegree[degree]) continue;
      checkpoint();
      const split = tryProduct(
        rest,
        subset.map((i) => pool[i]),
        lifted.modulus,
      );
      if (split === null) continue;
      found.push(split[0]);
      [rest, pool] = [split[1], pool.filter((_, i) => !subset.includes(i))];
      size--;
      break;
    }
  }
  return [...found, rest];
}
