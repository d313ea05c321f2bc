import { canonicalVector, canonicalVectors, vectorStabiliser } from "@galoisjs/orbit-enum";
import type { PermGroup } from "@galoisjs/perm-groups";
import { checkpoint, type Field } from "@galoisjs/polys";
import { accumulator, combineRows } from "@galoisjs/polys/internal";
import { sparseRow } from "@galoisjs/polys/linear";
import { checkLimit, RING_LIMITS } from "../limits.js";
import { degreeOf, type Form, type FormBasis, type RowMap, termsOf } from "./form.js";
import { MonomialBasis } from "./monomial-basis.js";

/** Up to this order, listing an orbit costs no more than a few searches for its representative. */
const LISTED_ORDER = 64n;

interface Layer {
  readonly representatives: readonly (readonly number[])[];
  readonly places: readonly number[];
  /** From a monomial's number among all monomials to that of its orbit, as far as is known. */
  readonly indices: Map<number, number>;
  readonly orbits: (readonly number[])[][];
}

/** The logarithm of the number of permutations that fix a vector. */
function symmetryOf(exponents: readonly number[]): number {
  const seen: number[] = [];
  const counts = exponents.map((e) => {
    seen[e] = (seen[e] ?? 0) + 1;
    return seen[e];
  });
  return counts.sort((a, b) => a - b).reduce((sum, count) => sum + Math.log(count), 0);
}

/**
 * The orbit sums of monomials, a basis of a permutation group's invariants over any field. They are
 * numbered so that those with few terms tend to come first.
 */
export class OrbitBasis implements FormBasis {
  private readonly layers: Layer[] = [];
  private readonly all: MonomialBasis;
  private readonly generators: readonly (readonly number[])[];

  constructor(
    readonly group: PermGroup,
    readonly width: (degree: number) => number,
  ) {
    this.all = new MonomialBasis(group.degree);
    this.generators = group.generators.map((g) => [...g]);
  }

  representatives(degree: number): readonly (readonly number[])[] {
    return this.layer(degree).representatives;
  }

  monomials(degree: number, index: number): readonly (readonly number[])[] {
    const { group } = this;
    const { representatives, orbits } = this.layer(degree);
    if (orbits[index]) return orbits[index];
    if (group.order() > RING_LIMITS.terms) {
      const length = group.order() / vectorStabiliser(group, representatives[index]).order();
      checkLimit(length, RING_LIMITS.terms, `terms in an invariant of degree ${degree}`);
    }
    orbits[index] = this.orbitOf(representatives[index]);
    return orbits[index];
  }

  indexOf(exponents: readonly number[]): number {
    return this.indexIn(degreeOf(exponents), exponents);
  }

  /** For each orbit sum, its place when they descend by their greatest monomials, in lex order. */
  lexPlaces(degree: number): readonly number[] {
    return this.layer(degree).places;
  }

  /** A product is invariant, so only its coefficients at the representatives are worked out. */
  multiplier<T>(field: Field<T>, factor: Form<T>, degree: number): RowMap<T> {
    const terms = termsOf(this, factor);
    const targets = this.representatives(degree + factor.degree);
    const rest = new Array<number>(this.group.degree).fill(0);
    const lists = this.representatives(degree).map(() => ({
      columns: [] as number[],
      values: [] as T[],
    }));
    const collect = (target: readonly number[], column: number): void => {
      for (let k = 0; k < terms.length; k++) {
        const { exponents, coefficient } = terms[k];
        let i = 0;
        for (; i < rest.length && target[i] >= exponents[i]; i++)
          rest[i] = target[i] - exponents[i];
        if (i < rest.length) continue;
        const { columns, values } = lists[this.indexIn(degree, rest)];
        let value = coefficient;
        if (columns.length > 0 && columns[columns.length - 1] === column) {
          columns.pop();
          value = field.add(values.pop() as T, value);
          if (field.isZero(value)) continue;
        }
        columns.push(column);
        values.push(value);
      }
    };
    for (let column = 0; column < targets.length; column++) {
      checkpoint();
      collect(targets[column], column);
    }
    const matrix = lists.map(({ columns, values }) => sparseRow(columns, values));
    const sum = accumulator(field, targets.length);
    return (row) =>
      row.values.length === 1 && row.values[0] === field.one
        ? matrix[row.columns[0]]
        : combineRows(sum, row, matrix);
  }

  private indexIn(degree: number, exponents: readonly number[]): number {
    const { indices } = this.layer(degree);
    const key = this.all.indexIn(degree, exponents);
    return indices.get(key) ?? this.lookUp(degree, exponents, key);
  }

  /** A short orbit is listed, and all its monomials are remembered; a long one is searched. */
  private lookUp(degree: number, exponents: readonly number[], key: number): number {
    const { all, group } = this;
    const { indices } = this.layer(degree);
    const isShort = group.order() <= LISTED_ORDER;
    const images = isShort ? this.orbitOf(exponents) : [canonicalVector(group, exponents)];
    const keys = [key, ...images.map((image) => all.indexIn(degree, image))];
    const index = indices.get(keys.find((other) => indices.has(other)) ?? key) ?? -1;
    if (indices.size < RING_LIMITS.terms) for (const other of keys) indices.set(other, index);
    return index;
  }

  /** By closure under the generators, which for short vectors is sooner than a stabiliser. */
  private orbitOf(exponents: readonly number[]): (readonly number[])[] {
    const { all, generators } = this;
    const degree = degreeOf(exponents);
    const orbit = [exponents];
    const seen = new Set([all.indexIn(degree, exponents)]);
    const image = exponents.slice();
    for (let k = 0; k < orbit.length; k++) {
      if (k % 256 === 0) checkpoint();
      const source = orbit[k];
      for (let j = 0; j < generators.length; j++) {
        const g = generators[j];
        for (let i = 0; i < g.length; i++) image[i] = source[g[i]];
        if (seen.add(all.indexIn(degree, image)).size > orbit.length) orbit.push(image.slice());
      }
    }
    return orbit;
  }

  private layer(degree: number): Layer {
    if (this.layers[degree]) return this.layers[degree];
    checkLimit(
      this.width(degree),
      RING_LIMITS.dimension,
      `orbits of monomials of degree ${degree}`,
    );
    const sorted = [...canonicalVectors(this.group, { sum: degree })]
      .reverse()
      .map((vector, place) => ({ vector, place, symmetry: symmetryOf(vector) }))
      .sort((a, b) => b.symmetry - a.symmetry);
    const representatives = sorted.map(({ vector }) => vector);
    const places = sorted.map(({ place }) => place);
    const indices = new Map(representatives.map((vector, i) => [this.all.indexOf(vector), i]));
    this.layers[degree] = { representatives, places, indices, orbits: [] };
    return this.layers[degree];
  }
}
