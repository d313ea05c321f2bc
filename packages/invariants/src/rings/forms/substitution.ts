import { checkpoint, type Field, ringPower } from "@galoisjs/polys";
import { residue, smallPrimeOf } from "@galoisjs/polys/internal";
import { type Matrix, type Shear, shearsOf } from "../matrices.js";
import type { MonomialBasis } from "./monomial-basis.js";

/**
 * Linear changes of variables on dense forms of one degree. A matrix is a product of shears and a
 * monomial matrix, and a shear is a Taylor shift of each binary form in its two variables.
 */
export class Substitutions<T> {
  private readonly list: readonly (readonly number[])[];
  private readonly chains = new Map<number, Int32Array[]>();

  constructor(
    private readonly field: Field<T>,
    private readonly basis: MonomialBasis,
    private readonly degree: number,
  ) {
    this.list = basis.list(degree);
  }

  /** The map that puts row i of an invertible matrix in the place of variable i. */
  of(matrix: Matrix<T>): (form: readonly T[]) => T[] {
    const { field, basis, list } = this;
    const { shears, rest } = shearsOf(field, matrix);
    const places = rest.map((row) => row.findIndex((c) => !field.isZero(c)));
    const powers = rest.map((row, i) =>
      Array.from({ length: this.degree + 1 }, (_, e) => ringPower(field, row[places[i]], e)),
    );
    const scaled = places.flatMap((j, i) => (field.equals(rest[i][j], field.one) ? [] : i));
    const moved = new Array<number>(matrix.length).fill(0);
    const sources = new Int32Array(list.length);
    list.forEach((exponents, index) => {
      for (let i = 0; i < moved.length; i++) moved[places[i]] = exponents[i];
      sources[basis.indexOf(moved)] = index;
    });
    const scales =
      scaled.length === 0
        ? null
        : list.map((exponents) =>
            scaled.reduce((product, i) => field.mul(product, powers[i][exponents[i]]), field.one),
          );
    return (form) => {
      checkpoint();
      const work = form.slice();
      for (const shear of shears) this.shift(work, shear);
      if (scales) for (let k = 0; k < work.length; k++) work[k] = field.mul(work[k], scales[k]);
      return work.map((_, k) => work[sources[k]]);
    };
  }

  private shift(form: T[], { row, column, factor }: Shear<T>): void {
    const { field } = this;
    const p = smallPrimeOf(field);
    for (const chain of this.chainsOf(row, column)) {
      if (p > 0) {
        shiftModP(form as number[], chain, factor as number, p);
        continue;
      }
      for (let start = chain.length - 2; start >= 0; start--) {
        for (let e = start; e < chain.length - 1; e++) {
          const above = form[chain[e + 1]];
          if (!field.isZero(above))
            form[chain[e]] = field.add(form[chain[e]], field.mul(factor, above));
        }
      }
    }
  }

  /** The monomials that differ only in variables i and j, by ascending exponent of i. */
  private chainsOf(i: number, j: number): Int32Array[] {
    const key = i * this.basis.variables + j;
    const chains =
      this.chains.get(key) ??
      this.list
        .filter((exponents) => exponents[i] === 0 && exponents[j] > 0)
        .map((exponents) => {
          const moved = [...exponents];
          return new Int32Array(exponents[j] + 1).map((_, e) => {
            moved[i] = e;
            moved[j] = exponents[j] - e;
            return this.basis.indexOf(moved);
          });
        });
    this.chains.set(key, chains);
    return chains;
  }
}

function shiftModP(form: number[], chain: Int32Array, factor: number, p: number): void {
  const last = chain.length - 1;
  for (let start = last - 1; start >= 0; start--) {
    for (let e = start; e < last; e++) {
      form[chain[e]] = residue(form[chain[e]] + factor * form[chain[e + 1]], p) | 0;
    }
  }
}
