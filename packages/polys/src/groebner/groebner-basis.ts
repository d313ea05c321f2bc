import { type ControlOptions, withControl } from "../control/checkpoint.js";
import { checkOptions, OPTION } from "../control/options.js";
import { InputError } from "../errors.js";
import type { SparsePolynomial } from "../multivariate/arithmetic.js";
import { type MultivariateRing, multivariateRing } from "../multivariate/multivariate-ring.js";
import { homogeneousBasis } from "./checked-lift.js";
import { checkPolynomials, fromTable, toTable } from "./conversion.js";
import { dimensionOfMonomials, type HilbertSeries, hilbertNumerator } from "./hilbert.js";
import { MonomialTable } from "./monomial-table.js";
import { Reducer } from "./reducer.js";

export interface GroebnerOptions extends ControlOptions {
  /** Stop after this degree. The generators must then be homogeneous. */
  readonly degree?: number;
}

export interface GroebnerBasis<T> {
  /** The reduced basis: monic, by ascending leading monomial. */
  readonly polynomials: readonly SparsePolynomial<T>[];
  normalForm(f: SparsePolynomial<T>): SparsePolynomial<T>;
  contains(f: SparsePolynomial<T>): boolean;
  /** The Krull dimension of the quotient ring; -1 if the ideal holds 1. */
  dimension(): number;
  /** The Hilbert series of the quotient ring, for a homogeneous ideal. */
  hilbertSeries(): HilbertSeries;
}

const byLead = <T>(f: SparsePolynomial<T>, g: SparsePolynomial<T>): number =>
  f.monomials[0] < g.monomials[0] ? -1 : 1;

/** Homogenising with a new, least variable and then setting it to 1 keeps leading monomials. */
function inhomogeneousBasis<T>(
  ring: MultivariateRing<T>,
  table: MonomialTable,
  generators: readonly SparsePolynomial<T>[],
): SparsePolynomial<T>[] {
  const { field, packing } = ring;
  const blocks = packing.blocks.length > 1 ? [...packing.blocks, 1] : undefined;
  const wider = new MonomialTable({ weights: [...packing.weights, 1], blocks });
  const basis = homogeneousBasis(
    field,
    wider,
    generators.map((f) => toTable(ring, wider, [f])),
  );
  const minimal = new Reducer(field, table);
  for (const f of basis.map((g) => fromTable(ring, wider, g)[0]).sort(byLead)) {
    const lead = table.intern(packing.unpack(f.monomials[0]));
    if (minimal.divisorOf(lead) < 0) minimal.adopt(toTable(ring, table, [f]));
  }
  const tails = minimal.basis.map((f) => ({
    columns: f.columns.slice(1),
    values: f.values.slice(1),
  }));
  return minimal.normalForms(tails).map(({ columns, values }, i) => {
    const whole = {
      columns: new Int32Array([minimal.leads[i], ...columns]),
      values: [field.one, ...values],
    };
    return fromTable(ring, table, whole)[0];
  });
}

/** The reduced Gröbner basis of an ideal, in the ring's monomial order. */
export function groebnerBasis<T>(
  ring: MultivariateRing<T>,
  generators: readonly SparsePolynomial<T>[],
  options: GroebnerOptions = {},
): GroebnerBasis<T> {
  checkOptions("groebnerBasis", options, { degree: OPTION.number });
  checkPolynomials(ring, generators);
  const { field, packing } = ring;
  const { degree = Infinity } = options;
  const isGraded = generators.every(ring.isHomogeneous);
  if (degree !== Infinity && !(Number.isInteger(degree) && degree >= 0)) {
    throw new InputError(`the degree must be a whole number, not ${degree}`);
  }
  if (degree < Infinity && !isGraded) {
    throw new InputError("only a basis of homogeneous generators can stop at a degree");
  }
  const table = new MonomialTable({ weights: packing.weights, blocks: packing.blocks });
  const polynomials = withControl(options, () => {
    if (!isGraded) return inhomogeneousBasis(ring, table, generators);
    const given = generators.map((f) => toTable(ring, table, [f]));
    return homogeneousBasis(field, table, given, degree).map((f) => fromTable(ring, table, f)[0]);
  }).sort(byLead);
  const reducer = new Reducer(field, table);
  // The caller may change `polynomials`, so the reducer has coefficients of its own.
  for (const f of polynomials) reducer.adopt(structuredClone(toTable(ring, table, [f])));

  const normalForm = (f: SparsePolynomial<T>): SparsePolynomial<T> => {
    checkPolynomials(ring, [f]);
    if (ring.degree(f) > degree) throw new InputError(`this basis stops at degree ${degree}`);
    return fromTable(ring, table, reducer.normalForms([toTable(ring, table, [f])])[0])[0];
  };
  const allLeads = (): number[][] => {
    if (degree < Infinity) throw new InputError(`this basis stops at degree ${degree}`);
    return reducer.leads.map((m) => table.exponents(m));
  };
  return {
    polynomials,
    normalForm,
    contains: (f) => ring.isZero(normalForm(f)),
    dimension: () => dimensionOfMonomials(allLeads(), packing.count),
    hilbertSeries() {
      if (!polynomials.every(ring.isHomogeneous)) {
        throw new InputError("only a homogeneous ideal has a Hilbert series");
      }
      const { weights } = packing;
      return { numerator: hilbertNumerator(allLeads(), weights), denominatorDegrees: [...weights] };
    },
  };
}

/** Generators of the polynomials in an ideal that are free of the named variables. */
export function eliminate<T>(
  ring: MultivariateRing<T>,
  generators: readonly SparsePolynomial<T>[],
  variables: readonly string[],
  options: ControlOptions = {},
): SparsePolynomial<T>[] {
  checkOptions("eliminate", options);
  checkPolynomials(ring, generators);
  if (!Array.isArray(variables)) throw new InputError("the variables are a list of names");
  const unknown = variables.find((name) => !ring.variables.includes(name));
  if (unknown !== undefined) throw new InputError(`the ring has no variable "${unknown}"`);
  const names = [...new Set([...variables, ...ring.variables])];
  const gone = new Set(variables).size;
  const ordered = multivariateRing(ring.field, names, {
    order: { blocks: [gone, names.length - gone].filter((size) => size > 0) },
    weights: names.map((name) => ring.packing.weights[ring.variables.indexOf(name)]),
  });
  const move = (f: SparsePolynomial<T>, from: MultivariateRing<T>, to: MultivariateRing<T>) => {
    const places = to.variables.map((name) => from.variables.indexOf(name));
    return to.fromTerms(
      from.terms(f).map((term) => ({ ...term, exponents: places.map((i) => term.exponents[i]) })),
    );
  };
  const { polynomials } = withControl(options, () =>
    groebnerBasis(
      ordered,
      generators.map((f) => move(f, ring, ordered)),
    ),
  );
  return polynomials
    .filter((f) => ordered.packing.unpack(f.monomials[0]).every((e, i) => i >= gone || e === 0))
    .map((f) => move(f, ordered, ring));
}
