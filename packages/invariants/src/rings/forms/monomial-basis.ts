import { checkpoint, type Field, LimitError } from "@galoisjs/polys";
import { accumulator } from "@galoisjs/polys/internal";
import type { SparseRow } from "@galoisjs/polys/linear";
import { checkLimit, RING_LIMITS } from "../limits.js";
import { degreeOf, type Form, type FormBasis, type RowMap } from "./form.js";

/** The monomials of each degree, numbered from the largest in grevlex down. */
export class MonomialBasis implements FormBasis {
  /** `below[j][s]` counts the monomials in j + 1 variables of degree less than s. */
  private readonly below: number[][];
  private readonly lists: (readonly number[])[][] = [];

  constructor(readonly variables: number) {
    this.below = Array.from({ length: variables }, () => [0]);
  }

  width(degree: number): number {
    const { below } = this;
    for (let s = below[0].length; s <= degree + 1; s++) {
      for (let j = 0; j < below.length; j++)
        below[j].push(j === 0 ? s : below[j][s - 1] + below[j - 1][s]);
    }
    const count = below.length === 1 ? 1 : below[below.length - 2][degree + 1];
    if (Number.isSafeInteger(count)) return count;
    throw new LimitError(`degree ${degree} has more than 2^53 monomials, the limit`);
  }

  list(degree: number): readonly (readonly number[])[] {
    if (this.lists[degree]) return this.lists[degree];
    checkLimit(this.width(degree), RING_LIMITS.dimension, `monomials of degree ${degree}`);
    const list: number[][] = [];
    const exponents = new Array<number>(this.variables).fill(0);
    const fill = (last: number, rest: number): void => {
      if (last === 0) list.push(exponents.with(0, rest));
      else
        for (exponents[last] = 0; exponents[last] <= rest; exponents[last]++)
          fill(last - 1, rest - exponents[last]);
    };
    fill(this.variables - 1, degree);
    this.lists[degree] = list;
    return list;
  }

  monomials(degree: number, index: number): readonly (readonly number[])[] {
    return [this.list(degree)[index]];
  }

  indexOf(exponents: readonly number[]): number {
    return this.indexIn(degreeOf(exponents), exponents);
  }

  /** `indexOf` for a monomial whose degree is known. */
  indexIn(degree: number, exponents: readonly number[]): number {
    let index = this.width(degree) - 1;
    for (let j = 0, sum = 0; j < exponents.length - 1; j++) {
      sum += exponents[j];
      index -= this.below[j][sum];
    }
    return index;
  }

  multiplier<T>(field: Field<T>, factor: Form<T>, degree: number): RowMap<T> {
    const { below, variables } = this;
    const width = this.width(degree + factor.degree);
    checkLimit(width, RING_LIMITS.dimension, `monomials of degree ${degree + factor.degree}`);
    const [sources, own] = [this.list(degree), this.list(factor.degree)];
    const terms = Array.from(factor.row.columns, (index) => own[index]);
    const shifted = (by: readonly number[]): SparseRow<T> => {
      const columns = new Int32Array(terms.length);
      for (let k = 0; k < terms.length; k++) {
        let index = width - 1;
        for (let j = 0, sum = 0; j < variables - 1; j++) {
          sum += terms[k][j] + by[j];
          index -= below[j][sum];
        }
        columns[k] = index;
      }
      return { columns, values: factor.row.values };
    };
    const rows = new Array<SparseRow<T> | undefined>(sources.length).fill(undefined);
    const sum = accumulator(field, width);
    return ({ columns, values }) => {
      checkpoint();
      for (let k = 0; k < columns.length; k++) {
        const row = rows[columns[k]] ?? shifted(sources[columns[k]]);
        rows[columns[k]] = row;
        sum.add(row, values[k]);
      }
      return sum.drain([]);
    };
  }
}
