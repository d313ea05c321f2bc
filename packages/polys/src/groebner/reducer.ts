import { checkpoint } from "../control/checkpoint.js";
import { LimitError } from "../errors.js";
import { SparseEchelon } from "../linear/sparse-echelon.js";
import type { SparseRow } from "../linear/sparse-rows.js";
import type { Field } from "../rings/ring.js";
import type { MonomialTable, TablePolynomial } from "./monomial-table.js";

/** The entries of one matrix; each takes four bytes. */
const MAX_ENTRIES = 300_000_000;

export interface ReductionMatrix<T> {
  /** Holds a multiple of a basis element for each column that a leading monomial divides. */
  readonly echelon: SparseEchelon<T>;
  readonly rows: SparseRow<T>[];
  polynomialOf(row: SparseRow<T>): TablePolynomial<T>;
}

/** Division by a growing list of monic polynomials, of many dividends at once, in one matrix. */
export class Reducer<T> {
  readonly basis: TablePolynomial<T>[] = [];
  readonly leads: number[] = [];
  /** For each monomial, how many leading monomials are known not to divide it. */
  private readonly passed: number[] = [];
  private readonly standard: number[][] = [];

  constructor(
    readonly field: Field<T>,
    readonly table: MonomialTable,
  ) {}

  adopt(f: TablePolynomial<T>): void {
    this.basis.push(f);
    this.leads.push(f.columns[0]);
  }

  /** The first basis element whose leading monomial divides m, or -1. */
  divisorOf(m: number): number {
    const { leads, table, passed } = this;
    while (passed.length <= m) passed.push(0);
    let i = passed[m];
    while (i < leads.length && !table.divides(leads[i], m)) i++;
    passed[m] = i;
    return i < leads.length ? i : -1;
  }

  /** The multiple of a basis element whose leading monomial is m. */
  multiple(index: number, m: number): TablePolynomial<T> {
    const { columns, values } = this.basis[index];
    return { columns: this.table.multiplied(columns, m, columns[0]), values };
  }

  /** Faugère's symbolic preprocessing. */
  matrix(dividends: readonly TablePolynomial<T>[]): ReductionMatrix<T> {
    const { table } = this;
    const monomials: number[] = [];
    let columnOf = new Int32Array(table.size);
    let entries = 0;
    const visit = (terms: Int32Array): void => {
      if (columnOf.length < table.size) {
        const larger = new Int32Array(2 * table.size);
        larger.set(columnOf);
        columnOf = larger;
      }
      const seen = columnOf;
      for (let k = 0; k < terms.length; k++) {
        if (seen[terms[k]] === 0) seen[terms[k]] = monomials.push(terms[k]);
      }
      entries += terms.length;
      if (entries > MAX_ENTRIES) {
        throw new LimitError(`a Gröbner basis matrix is past the limit of ${MAX_ENTRIES} entries`);
      }
    };
    for (const f of dividends) visit(f.columns);
    const reducers: TablePolynomial<T>[] = [];
    for (let k = 0; k < monomials.length; k++) {
      if (k % 256 === 0) checkpoint();
      const divisor = this.divisorOf(monomials[k]);
      if (divisor < 0) continue;
      const reducer = this.multiple(divisor, monomials[k]);
      reducers.push(reducer);
      visit(reducer.columns);
    }
    monomials.sort(table.descending);
    const positions = columnOf;
    for (let k = 0; k < monomials.length; k++) positions[monomials[k]] = k;
    const renumber = (terms: Int32Array): Int32Array => {
      for (let k = 0; k < terms.length; k++) terms[k] = positions[terms[k]];
      return terms;
    };
    const echelon = new SparseEchelon(this.field, monomials.length);
    for (const { columns, values } of reducers)
      echelon.insert({ columns: renumber(columns), values });
    return {
      echelon,
      rows: dividends.map(({ columns, values }) => ({
        columns: renumber(columns.slice()),
        values,
      })),
      polynomialOf: ({ columns, values }) => ({
        columns: columns.map((k) => monomials[k]),
        values,
      }),
    };
  }

  normalForms(dividends: readonly TablePolynomial<T>[]): TablePolynomial<T>[] {
    const { echelon, rows, polynomialOf } = this.matrix(dividends);
    return rows.map((row) => polynomialOf(echelon.reduce(row)));
  }

  /** The monomials of the ring in one degree that no leading monomial divides, largest first. */
  standardMonomials(degree: number): number[] {
    const { table, standard } = this;
    const { weights } = table.shape;
    const isStandard = (m: number): boolean => this.divisorOf(m) < 0;
    standard[0] ??= [table.intern(weights.map(() => 0))];
    for (let d = standard.length; d <= degree; d++) {
      const found = new Set<number>();
      weights.forEach((weight, i) => {
        if (weight > d) return;
        checkpoint();
        const variable = table.intern(weights.map((_, j) => (j === i ? 1 : 0)));
        const lower = new Int32Array(standard[d - weight].filter(isStandard));
        for (const m of table.multiplied(lower, variable)) found.add(m);
      });
      standard.push([...found].filter(isStandard).sort(table.descending));
    }
    return standard[degree].filter(isStandard);
  }
}
