import {
  dimensionOfMonomials,
  type HilbertSeries,
  hilbertNumerator,
  seriesCoefficients,
} from "./hilbert.js";
import type { TablePolynomial } from "./monomial-table.js";
import { type Pair, updatedPairs } from "./pairs.js";
import { Reducer } from "./reducer.js";

/**
 * Faugère's F4 for homogeneous ideals and modules, one degree at a time, so that it can be stopped
 * and resumed. If all generators come before the first step, the basis is the reduced one.
 */
export class F4<T> extends Reducer<T> {
  /** Those generators that were not in the span of the lower ones, nor of those before them. */
  readonly minimalGenerators: TablePolynomial<T>[] = [];
  /** What was found in the components past the table's `split`. It takes no further part. */
  readonly eliminated: TablePolynomial<T>[] = [];
  private pairs: Pair[] = [];
  private waiting: TablePolynomial<T>[] = [];
  private floor: HilbertSeries | undefined;
  private known = { size: 0, numerator: [1n] as readonly bigint[] };

  /** Gives a series that the quotient's is known not to fall below. A degree ends on reaching it. */
  withFloor(series: HilbertSeries): this {
    this.floor = series;
    return this;
  }

  /** Adds generators, of no lower degree than that of the last step. */
  include(generators: readonly TablePolynomial<T>[]): this {
    this.waiting = this.waiting.concat(generators.filter((f) => f.values.length > 0));
    return this;
  }

  override adopt(f: TablePolynomial<T>): void {
    const { table } = this;
    if (table.component(f.columns[0]) > (table.shape.split ?? Infinity)) this.eliminated.push(f);
    else {
      super.adopt(f);
      this.pairs = updatedPairs(table, this.leads, this.pairs);
    }
  }

  /** The least degree with work left in it; infinite once the basis is complete. */
  get nextDegree(): number {
    const { degrees } = this.table;
    let least = Infinity;
    for (const { lcm } of this.pairs) least = Math.min(least, degrees[lcm]);
    for (const { columns } of this.waiting) least = Math.min(least, degrees[columns[0]]);
    return least;
  }

  /** Makes the basis right in every degree up to `degree`. */
  complete(degree = Infinity): this {
    for (let next = this.nextDegree; next <= degree && next < Infinity; next = this.nextDegree) {
      this.step();
    }
    return this;
  }

  /** The dimension of the quotient by the leading monomials so far: never below the true one. */
  dimensionBound(): number {
    const { table } = this;
    return dimensionOfMonomials(
      this.leads.map((m) => table.exponents(m)),
      table.count,
    );
  }

  /** The Hilbert series of the ring modulo the leading monomials so far. */
  seriesBound(): HilbertSeries {
    const { table, leads } = this;
    const { weights } = table.shape;
    if (this.known.size < leads.length) {
      const numerator = hilbertNumerator(
        leads.map((m) => table.exponents(m)),
        weights,
      );
      this.known = { size: leads.length, numerator };
    }
    return { numerator: this.known.numerator, denominatorDegrees: weights };
  }

  step(): void {
    const { degrees } = this.table;
    const degree = this.nextDegree;
    const at = (series: HilbertSeries): bigint => seriesCoefficients(series, degree)[degree];
    const room = this.floor ? Number(at(this.seriesBound()) - at(this.floor)) : Infinity;
    const found = room > 0 ? this.newElements(degree, room) : [];
    this.pairs = this.pairs.filter(({ lcm }) => degrees[lcm] !== degree);
    this.waiting = this.waiting.filter((f) => degrees[f.columns[0]] !== degree);
    for (const f of found) this.adopt(f);
  }

  private newElements(degree: number, room: number): TablePolynomial<T>[] {
    const { degrees } = this.table;
    const halves = new Map<string, TablePolynomial<T>>();
    for (const { first, second, lcm } of this.pairs) {
      if (degrees[lcm] !== degree) continue;
      for (const index of [first, second]) {
        const key = `${index},${lcm}`;
        if (index === this.divisorOf(lcm) || halves.has(key)) continue;
        halves.set(key, this.multiple(index, lcm));
      }
    }
    const generators = this.waiting.filter((f) => degrees[f.columns[0]] === degree);
    const { echelon, rows, polynomialOf } = this.matrix([...halves.values(), ...generators]);
    const known = echelon.rank;
    for (let i = 0; i < rows.length && echelon.rank < known + room; i++) {
      if (echelon.add(rows[i]) && i >= halves.size)
        this.minimalGenerators.push(generators[i - halves.size]);
    }
    return echelon.reducedRows(echelon.leads.slice(known)).reverse().map(polynomialOf);
  }
}
