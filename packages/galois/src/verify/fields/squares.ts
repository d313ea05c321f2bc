import { checkpoint, type Field, factorOver } from "@galoisjs/polys";
import { isResidue } from "../arithmetic/finite-fields.js";
import { areEqual } from "../arithmetic/polynomials.js";
import type { Base } from "./base.js";

/** After this many places that show nothing new, a product may well be a square. */
const PATIENCE = 12;

export function rootByFactoring<K>(field: Field<K>, value: K): K | null {
  const [{ factor }] = factorOver([field.neg(value), field.zero, field.one], field).factors;
  return factor.length === 2 ? factor[0] : null;
}

/** The subsets of a list, as bit masks, are a vector space over GF(2). This is a basis of it. */
export const allSubsets = (list: readonly unknown[]): bigint[] =>
  list.map((_, i) => 1n << BigInt(i));

const members = <T>(list: readonly T[], mask: bigint): T[] =>
  list.filter((_, i) => (mask >> BigInt(i)) & 1n);

/** A basis of the subsets, in the span of `basis`, that hold an even number of the marked items. */
export function evenSubsets(basis: readonly bigint[], marked: readonly boolean[]): bigint[] {
  const isOdd = (mask: bigint): boolean => members(marked, mask).filter(Boolean).length % 2 === 1;
  const pivot = basis.find(isOdd) ?? 0n;
  return basis.filter((mask) => mask !== pivot).map((mask) => (isOdd(mask) ? mask ^ pivot : mask));
}

/** True only with a root of the product in hand. */
export function isSquare<K>(base: Base<K>, values: readonly K[], mask: bigint): boolean {
  const { field } = base;
  const product = members(values, mask).reduce((a, b) => field.mul(a, b));
  const root = base.squareRoot(product);
  return root !== null && areEqual(field, field.mul(root, root), product);
}

/** True only if each product of some of the non-zero `values` is a non-residue at some place. */
export function areIndependent<K>(base: Base<K>, values: readonly K[]): boolean {
  let basis = allSubsets(values);
  let idle = 0;
  for (const { field, reduce } of base.places()) {
    if (basis.length === 0) break;
    checkpoint();
    const images = values.map(reduce);
    if (images.some((image) => image === null || field.isZero(image))) continue;
    const before = basis.length;
    basis = evenSubsets(
      basis,
      images.map((image) => !isResidue(field, image)),
    );
    idle = basis.length < before ? 0 : idle + 1;
    if (idle === PATIENCE && isSquare(base, values, basis[0])) return false;
  }
  return true;
}
