// The relations between generators, by linear algebra, as in Kemper and Steel's section 4.5. Modulo
// the relations of lower degree there remain more power products than invariants exactly where new
// relations are needed, so only those degrees are worked on, and the Hilbert series tells the end.
import { type HilbertSeries, integers, polynomialRing, reportProgress } from "@galoisjs/polys";
import {
  F4,
  homogeneousBasis,
  MonomialTable,
  mapRow,
  Reducer,
  rowRelations,
  seriesCoefficients,
  type TablePolynomial,
  timesDenominator,
  UnluckyPrime,
} from "@galoisjs/polys/internal";
import type { SparseRow } from "@galoisjs/polys/linear";
import { type Action, dimensionIn } from "../action.js";
import { basisForm, type Form, productsInDegree } from "../forms/form.js";
import { overResidues } from "../residues.js";

export class Presentation<T> {
  readonly table: MonomialTable;
  /** Minimal relations, all those up to degree `reached`. */
  readonly relations: TablePolynomial<T>[] = [];
  private reached = 0;
  private readonly values = new Map<number, Form<T>>();
  private readonly multipliers: ReturnType<typeof productsInDegree<T>>[] = [];

  constructor(
    private readonly action: Action<T>,
    private readonly generators: readonly Form<T>[],
  ) {
    this.table = new MonomialTable({ weights: generators.map((f) => f.degree) });
  }

  /** Finds the relations up to a degree; given the ring's Hilbert series, all of them. */
  extend(limit: number | HilbertSeries): void {
    const { action, table } = this;
    const dimension = (d: number): bigint =>
      typeof limit === "number" ? BigInt(dimensionIn(action, d)) : seriesCoefficients(limit, d)[d];
    // Modulo a prime the quotient is no smaller, so where it is small enough nothing is missing.
    overResidues(action.field, (residues, reduce) => {
      const images = (list: readonly TablePolynomial<T>[]) =>
        list.map((f) => mapRow(residues, f, reduce));
      const ideal = new F4(residues, table).include(images(this.relations));
      if (typeof limit !== "number") ideal.withFloor(limit);
      const isDone = (degree: number): boolean =>
        typeof limit === "number" ? degree > limit : areEqual(ideal.seriesBound(), limit);
      for (let degree = 1; !isDone(degree); degree++) {
        const isShort = (): boolean =>
          seriesCoefficients(ideal.seriesBound(), degree)[degree] > dimension(degree);
        if (isShort()) ideal.complete(degree);
        if (degree > this.reached && isShort()) {
          const fresh = this.relationsIn(degree);
          this.relations.push(...fresh);
          this.reached = degree;
          ideal.include(images(fresh)).complete(degree);
        }
        if (isShort()) throw new UnluckyPrime();
      }
    });
  }

  /** A polynomial in the generators that equals a form, which must be invariant. */
  express(form: Form<T>): TablePolynomial<T> {
    const { field } = this.action;
    this.extend(form.degree);
    const monomials = this.standardMonomials(form.degree);
    const [{ columns, values }] = this.dependences(form.degree, monomials, [form.row]);
    return this.table.sorted(
      columns.slice(0, -1).map((k) => monomials[k]),
      values.slice(0, -1).map((c) => field.neg(c)),
    );
  }

  private relationsIn(degree: number): TablePolynomial<T>[] {
    reportProgress(`relations: ${this.relations.length} below degree ${degree}`);
    const monomials = this.standardMonomials(degree);
    return this.dependences(degree, monomials).map(({ columns, values }) =>
      this.table.sorted(
        columns.map((k) => monomials[k]),
        values,
      ),
    );
  }

  private dependences(
    degree: number,
    monomials: readonly number[],
    more: readonly SparseRow<T>[] = [],
  ): SparseRow<T>[] {
    const rows = [...monomials.map((m) => this.formOf(m).row), ...more];
    this.multipliers.length = 0;
    return rowRelations(this.action.field, rows, this.action.basis.width(degree));
  }

  /** An exact basis, ascending, of the power products modulo the relations so far. */
  private standardMonomials(degree: number): number[] {
    const { field } = this.action;
    const reducer = new Reducer(field, this.table);
    for (const f of homogeneousBasis(field, this.table, this.relations, degree)) reducer.adopt(f);
    return reducer.standardMonomials(degree).reverse();
  }

  private formOf(monomial: number): Form<T> {
    const { field, basis } = this.action;
    const known = this.values.get(monomial);
    if (known) return known;
    const exponents = this.table.exponents(monomial);
    const i = exponents.findIndex((e) => e > 0);
    if (i < 0) return basisForm(field, 0, 0);
    const lower = this.formOf(this.table.intern(exponents.with(i, exponents[i] - 1)));
    const degree = this.table.degrees[monomial];
    this.multipliers[degree] ??= productsInDegree(field, basis);
    const value = this.multipliers[degree](this.generators[i], lower);
    this.values.set(monomial, value);
    return value;
  }
}

function areEqual(a: HilbertSeries, b: HilbertSeries): boolean {
  return polynomialRing(integers).equals(
    timesDenominator(a.numerator, b.denominatorDegrees),
    timesDenominator(b.numerator, a.denominatorDegrees),
  );
}
