import { InputError, LimitError } from "@galoisjs/polys";
import { shown } from "../permutations/perm.js";

export const MAX_CATALOGUE_DEGREE = 31;
/** The tables to this degree are part of the code; the others are files. */
export const MAX_EMBEDDED_DEGREE = 15;

/** The number of classes of transitive subgroups of Sn, from n = 1 (Hulpke, 2005). */
const COUNTS = [
  1, 1, 2, 5, 5, 16, 7, 50, 34, 45, 8, 301, 9, 63, 104, 1954, 10, 983, 8, 1117, 164, 59, 7, 25000,
  211, 96, 2392, 1854, 8, 5712, 12,
];

function checkPositive(degree: number): void {
  if (!Number.isInteger(degree) || degree < 1)
    throw new InputError(`the degree must be a positive integer, not ${shown(degree)}`);
}

/** The number of transitive groups of this degree, up to conjugacy. Loads no table. */
export function transitiveGroupCount(degree: number): number {
  checkPositive(degree);
  if (degree > MAX_CATALOGUE_DEGREE) {
    throw new LimitError(
      `the catalogue of transitive groups ends at degree ${MAX_CATALOGUE_DEGREE}, below ${degree}`,
    );
  }
  return COUNTS[degree - 1];
}

// The groups of a degree are numbered by increasing order, so An and Sn come last.

/** The label of Sn on n points, or null outside the catalogue. */
export function symmetricLabel(n: number): string | null {
  checkPositive(n);
  return n <= MAX_CATALOGUE_DEGREE ? `${n}T${COUNTS[n - 1]}` : null;
}

/** The label of An on n points, or null if it is intransitive or outside the catalogue. */
export function alternatingLabel(n: number): string | null {
  checkPositive(n);
  if (n === 1) return "1T1";
  return n >= 3 && symmetricLabel(n) ? `${n}T${COUNTS[n - 1] - 1}` : null;
}
