// Choices among invariants are made over a finite field. What is independent there, or cuts out a
// variety of the least dimension, does so in characteristic 0 too. Claims of the opposite kind, that
// something is dependent or impossible, are always checked over the field itself.
import { type Field, type FiniteField, LimitError } from "@galoisjs/polys";
import {
  F4,
  MonomialTable,
  mapRow,
  productsOfPairs,
  reductionsByPrime,
  type TablePolynomial,
  timesDenominator,
  UnluckyPrime,
} from "@galoisjs/polys/internal";
import { type Action, invariantsIn } from "./action.js";
import { basisForm, type Form, termsOf } from "./forms/form.js";
import { asFinite } from "./matrices.js";

export { UnluckyPrime };

type Image = TablePolynomial<unknown>;

/** Runs `work` over the field if it is finite, else modulo primes until one is lucky. */
export function overResidues<T, R>(
  field: Field<T>,
  work: (residues: FiniteField, reduce: (a: T) => unknown) => R,
): R {
  const finite = asFinite(field);
  if (finite) return work(finite, (a) => a);
  for (const [reduction] of reductionsByPrime(field)) {
    try {
      if (reduction) return work(reduction.field, reduction.reduce);
    } catch (error) {
      if (!(error instanceof UnluckyPrime)) throw error;
    }
  }
  throw new LimitError("no prime below 2^22 suits this group and field");
}

/** Invariants as polynomials over a residue field, ready for Gröbner bases. */
export class Residues<T> {
  readonly table: MonomialTable;
  private readonly images = new WeakMap<Form<T>["row"], Image>();

  constructor(
    readonly action: Action<T>,
    readonly field: FiniteField,
    readonly reduce: (a: T) => unknown,
  ) {
    this.table = new MonomialTable({ weights: new Array<number>(action.variables).fill(1) });
  }

  exact(form: Form<T>): TablePolynomial<T> {
    const terms = termsOf(this.action.basis, form);
    return this.table.sorted(
      terms.map((term) => this.table.intern(term.exponents)),
      terms.map((term) => term.coefficient),
    );
  }

  image(form: Form<T>): Image {
    const image = this.images.get(form.row) ?? mapRow(this.field, this.exact(form), this.reduce);
    this.images.set(form.row, image);
    return image;
  }

  /** The products of pairs of non-zero forms, all of one total degree. */
  products(pairs: readonly (readonly [Image, Image])[]): Image[] {
    return productsOfPairs(this.field, this.table, pairs);
  }

  ideal(forms: readonly Form<T>[]): F4<unknown> {
    return new F4(this.field, this.table).include(forms.map((form) => this.image(form)));
  }

  /** The ideal of at most n forms. Its quotient is no smaller than that of a regular sequence. */
  sequence(forms: readonly Form<T>[]): F4<unknown> {
    const numerator = timesDenominator(
      [1n],
      forms.map((form) => form.degree),
    );
    return this.ideal(forms).withFloor({ numerator, denominatorDegrees: this.table.shape.weights });
  }

  /**
   * Invariants that span the rest modulo an ideal of invariants with these standard monomials. For a
   * permutation group, outside the modular case, the orbit sums of those monomials are enough.
   */
  spanningInvariants(degree: number, standard: readonly number[]): Form<T>[] {
    const { action, table } = this;
    if (!action.orbits) return invariantsIn(action, degree);
    const indices = new Set(standard.map((m) => action.basis.indexOf(table.exponents(m))));
    return [...indices].sort((a, b) => a - b).map((i) => basisForm(action.field, degree, i));
  }

  /** Adds forms of one degree to an ideal, and returns those that made it larger. */
  extend(ideal: F4<unknown>, forms: readonly Form<T>[]): Form<T>[] {
    if (forms.length === 0) return [];
    const { degree } = forms[0];
    const known = ideal.complete(degree).minimalGenerators.length;
    ideal.include(forms.map((form) => this.image(form))).complete(degree);
    const added = new Set(ideal.minimalGenerators.slice(known));
    return forms.filter((form) => added.has(this.image(form)));
  }
}

export function withResidues<T, R>(action: Action<T>, work: (residues: Residues<T>) => R): R {
  return overResidues(action.field, (field, reduce) => work(new Residues(action, field, reduce)));
}
