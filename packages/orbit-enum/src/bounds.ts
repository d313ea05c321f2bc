import type { PermGroup } from "@galoisjs/perm-groups";
import { checkGroup } from "@galoisjs/perm-groups";
import { type ControlOptions, InputError, OPTION } from "@galoisjs/polys";

/** Which vectors of non-negative integers are meant. The conditions can be combined. */
export interface VectorOptions extends ControlOptions {
  /** The entries add up to exactly this. */
  readonly sum?: number;
  /** No entry is above this. */
  readonly maxPart?: number;
  /** The canonical vector lies under (n - 1, ..., 1, 0). */
  readonly staircase?: boolean;
}

export const VECTOR_OPTIONS = {
  sum: OPTION.number,
  maxPart: OPTION.number,
  staircase: OPTION.boolean,
};

/** The options, checked, for one degree. */
export interface Bounds {
  readonly sum: number | undefined;
  /** The largest entry at each position; infinite if nothing bounds it. */
  readonly parts: readonly number[];
  readonly finite: boolean;
}

/** Vectors one after another, each as long as the degree. There may be none. */
export interface Batch {
  readonly count: number;
  readonly entries: Uint8Array | readonly number[];
}

export function checkWhole(value: number | undefined, name: string): void {
  if (value === undefined || (Number.isSafeInteger(value) && value >= 0)) return;
  throw new InputError(`${name} must be a whole number from 0 to 2^53 - 1, not ${value}`);
}

export function boundsOf(degree: number, { sum, maxPart, staircase }: VectorOptions): Bounds {
  checkWhole(sum, "the sum");
  checkWhole(maxPart, "the largest part");
  const most = Math.min(sum ?? Number.POSITIVE_INFINITY, maxPart ?? Number.POSITIVE_INFINITY);
  const parts = Array.from({ length: degree }, (_, i) =>
    staircase ? Math.min(most, degree - 1 - i) : most,
  );
  return { sum, parts, finite: parts.every(Number.isFinite) };
}

export function finiteBoundsOf(degree: number, options: VectorOptions): Bounds {
  const bounds = boundsOf(degree, options);
  if (bounds.finite) return bounds;
  throw new InputError(
    "there are infinitely many vectors: give a sum, a largest part or the staircase",
  );
}

/** Whether the sum is more than the entries can reach. */
export function isEmpty({ sum, parts }: Bounds): boolean {
  return sum !== undefined && sum > parts.reduce((total, part) => total + part, 0);
}

export function checkVector(G: PermGroup, v: readonly number[]): void {
  checkGroup(G);
  if (!Array.isArray(v) || v.length !== G.degree) {
    throw new InputError(`a group of degree ${G.degree} acts on arrays of ${G.degree} entries`);
  }
  for (const entry of v) checkWhole(entry ?? Number.NaN, "an entry");
}
