// The public functions on permutations. The package's own loops call those of perm.ts, unchecked.
import * as unchecked from "./perm.js";
import { checkPerm, type Perm } from "./perm.js";
import { formatPerm as format } from "./text.js";

/** It also takes a typed array. */
function perm(a: Perm): Perm {
  const images = ArrayBuffer.isView(a) ? Array.from(a) : a;
  checkPerm(images, images?.length);
  return images;
}

export function identity(degree: number): number[] {
  unchecked.checkDegree(degree);
  return unchecked.identity(degree);
}

/**
 * First `a`, then `b`.
 *
 * @example
 * ```js
 * import { formatPerm, multiply, parsePerms } from "@galoisjs/perm-groups";
 *
 * console.log(formatPerm(multiply(...parsePerms("(1,2), (2,3)")))); // (1,3,2)
 * ```
 */
export const multiply = (a: Perm, b: Perm): number[] => unchecked.multiply(perm(a), perm(b));

export const inverse = (a: Perm): number[] => unchecked.inverse(perm(a));

/** g^-1 a g. */
export const conjugate = (a: Perm, g: Perm): number[] => unchecked.conjugate(perm(a), perm(g));

export const power = (a: Perm, exponent: number | bigint): number[] =>
  unchecked.power(perm(a), exponent);

export const isIdentity = (a: Perm): boolean => unchecked.isIdentity(perm(a));

/** The cycles of length 2 or more, each from its least point, in order of that point. */
export const cycles = (a: Perm): number[][] => unchecked.cycles(perm(a));

/** The lengths of all cycles, fixed points included, ascending. */
export const cycleType = (a: Perm): number[] => unchecked.cycleType(perm(a));

export const sign = (a: Perm): 1 | -1 => unchecked.sign(perm(a));

export const permOrder = (a: Perm): bigint => unchecked.permOrder(perm(a));

/** Cycle notation with points from 1, as GAP reads it. */
export const formatPerm = (a: Perm): string => format(perm(a));
