import { LimitError } from "@galoisjs/polys";
import type { Monomial } from "../constructions/orbit-sum.js";

/** The most monomials that a basis may span, and the most factors in all of them. */
const MAX_MONOMIALS = 2 ** 24;
const MAX_FACTORS = 2 ** 28;

/** Numbers the monomials of one degree from 0, by the combinatorial number system. */
export class MonomialIndex {
  readonly count: number;
  /** `before[i][point]` monomials of degree i + 1 use only points below that one. */
  private readonly before: number[][] = [];

  constructor(points: number, degree: number) {
    let row = new Array<number>(points + 1).fill(1);
    for (let i = 0; i < degree; i++) {
      const shorter = row;
      row = [0];
      for (let point = 1; point <= points; point++) row.push(row[point - 1] + shorter[point]);
      this.before.push(row);
      if (row[points] > Math.min(MAX_MONOMIALS, MAX_FACTORS / degree)) {
        throw new LimitError(
          `the monomials of degree ${degree} in ${points} variables are past the limit of 2^24, or of 2^28 factors in all`,
        );
      }
    }
    this.count = row[points];
  }

  indexOf(monomial: Monomial): number {
    let index = 0;
    for (let i = 0; i < monomial.length; i++) index += this.before[i][monomial[i]];
    return index;
  }

  monomial(index: number): number[] {
    const monomial = new Array<number>(this.before.length);
    let rest = index;
    for (let i = monomial.length - 1, point = (this.before[0]?.length ?? 0) - 2; i >= 0; i--) {
      while (this.before[i][point] > rest) point--;
      monomial[i] = point;
      rest -= this.before[i][point];
    }
    return monomial;
  }
}
