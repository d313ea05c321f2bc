import { type FieldOptions, galoisLattice, type LatticeField, subfields } from "@galoisjs/galois";
import {
  type Field,
  LimitError,
  type Poly,
  parseField,
  parsePolynomialOver,
  polynomialRing,
} from "@galoisjs/polys";
import { SparseEchelon, toSparse } from "@galoisjs/polys/linear";
import { polyDivide } from "@galoisjs/polys/univariate";

export interface Lattice {
  /** By increasing degree. */
  readonly fields: readonly {
    readonly degree: number;
    readonly polynomial: string;
    /** The places in `fields` of the maximal subfields. */
    readonly contains: readonly number[];
    readonly embedding?: string;
    readonly subgroup?: Pick<LatticeField, "name" | "generators" | "conjugates">;
  }[];
  /** Each entry stands for a class of conjugate fields. */
  readonly byClass: boolean;
}

const MOST_FIELDS_APART = 24;
const MOST_FIELDS = 400;

function checkDrawable(count: number): void {
  if (count > MOST_FIELDS) throw new LimitError(`${count} subfields are too many to draw`);
}

/** The subfields of the splitting field. */
export function splittingLattice(text: string, options: FieldOptions): Lattice {
  const classes = galoisLattice(text, { ...options, classes: true }).fields;
  checkDrawable(classes.length);
  const total = classes.reduce((sum, { conjugates }) => sum + conjugates, 0);
  const isApart = classes.length < total && total <= MOST_FIELDS_APART;
  const fields = isApart ? galoisLattice(text, options).fields : classes;
  return {
    fields: fields.map(({ degree, polynomial, contains, name, generators, conjugates }) => ({
      degree,
      polynomial,
      contains: contains.map((id) => id - 1),
      subgroup: { name, generators, conjugates },
    })),
    byClass: fields.length < total,
  };
}

/** The subfields of the field of one root. Each is the span of the powers of its generator. */
export function rootFieldLattice(text: string, options: FieldOptions): Lattice {
  const fields = subfields(text, options);
  checkDrawable(fields.length);
  const K: Field<unknown> = parseField(options.field ?? "Q").field;
  const ring = polynomialRing(K);
  const read = (formula: string): Poly<unknown> => parsePolynomialOver(formula, K).coefficients;
  const { degree: n, polynomial: minimal } = fields[fields.length - 1];
  const modulus = read(minimal);
  const generators = fields.map(({ embedding }) => read(embedding));

  const below = fields.map(({ degree }, i) => {
    const possible = [...fields.keys()].filter(
      (j) => fields[j].degree < degree && degree % fields[j].degree === 0,
    );
    if (degree === n || possible.length <= 1) return possible;
    const span = new SparseEchelon(K, n);
    let power = ring.one;
    while (span.add(toSparse(K, power)) && span.rank < degree) {
      power = polyDivide(K, ring.mul(power, generators[i]), modulus).remainder;
    }
    return possible.filter((j) => span.reduce(toSparse(K, generators[j])).values.length === 0);
  });
  return {
    fields: fields.map((field, i) => ({
      ...field,
      contains: below[i].filter((j) => !below[i].some((k) => below[k].includes(j))),
    })),
    byClass: false,
  };
}
