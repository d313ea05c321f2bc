import { programBound, programDegree } from "@galoisjs/invariants";
import type { Program } from "@galoisjs/polys";

/**
 * An upper bound on an integral element and all its conjugates. `bits` bounds log2 of the absolute
 * value (on the circle |t| = 1, over Q(t)), and `degree` the order of the pole at t = infinity.
 * A base field reads the parts that it has. Both are rounded upwards, and are never negative.
 */
export interface Size {
  readonly bits: number;
  readonly degree: number;
}

export const ONE: Size = { bits: 0, degree: 0 };

/** Far more than the rounding error of one operation on doubles. */
const up = (x: number): number => x * (1 + 2 ** -40);

export function sizeOfProduct(...factors: Size[]): Size {
  let bits = 0;
  let degree = 0;
  for (const factor of factors) {
    bits = up(bits + factor.bits);
    degree = up(degree + factor.degree);
  }
  return { bits, degree };
}

export function sizeOfSum(a: Size, b: Size): Size {
  const gap = Math.abs(a.bits - b.bits);
  return {
    bits: up(Math.max(a.bits, b.bits) + Math.log2(1 + 2 ** -gap) + 2 ** -40),
    degree: Math.max(a.degree, b.degree),
  };
}

/** Bounds a sum of `count` terms, each within `term`. */
export function sizeOfMultiple(count: number, term: Size): Size {
  return { bits: up(term.bits + Math.log2(Math.max(count, 1))), degree: term.degree };
}

export function sizeOfPower(base: Size, exponent: number): Size {
  return { bits: up(base.bits * exponent), degree: up(base.degree * exponent) };
}

/** Bounds the coefficients of a monic polynomial with `count` roots, each within `root`. */
export function sizeOfCoefficients(root: Size, count: number): Size {
  return sizeOfPower(sizeOfSum(ONE, root), count);
}

export function sizeOfProgram(program: Program, variables: Size): Size {
  return {
    bits: Math.max(0, programBound(program, variables.bits)),
    degree: variables.degree > 0 ? up(programDegree(program) * variables.degree) : 0,
  };
}
