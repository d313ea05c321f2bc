import { canonicalVector, canonicalVectors, vectorStabiliser } from "@galoisjs/orbit-enum";
import type { PermGroup } from "@galoisjs/perm-groups";
import { checkpoint, type Field } from "@galoisjs/polys";
import { accumulator, combineRows, transposeRows } from "@galoisjs/polys/internal";
import { sparseRow } from "@galoisjs/polys/linear";
import { checkLimit, RING_LIMITS } from "../limits.js";
import { degreeOf, type Form, type FormBasis, type RowMap, termsOf } from "./form.js";
import { MonomialBasis } from "./monomial-basis.js";

interface Layer {
  readonly representatives: readonly (readonly number[])[];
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
    const { indices } = this.layer(degreeOf(exponents));
    const key = this.all.indexOf(exponents);
    const index =
      indices.get(key) ??
      indices.get(this.all.indexOf(canonicalVector(this.group, exponents))) ??
      -1;
    if (indices.size < RING_LIMITS.terms) indices.set(key, index);
    return index;
  }

  /** A product is invariant, so only its coefficients at the representatives are worked out. */
  multiplier<T>(field: Field<T>, factor: Form<T>, degree: number): RowMap<T> {
    const terms = termsOf(this, factor);
    const targets = this.representatives(degree + factor.degree);
    const rest = new Array<number>(this.group.degree).fill(0);
    const byTarget = targets.map((target) => {
      checkpoint();
      const entries = new Map<number, T>();
      for (const { exponents, coefficient } of terms) {
        let i = 0;
        for (; i < rest.length && target[i] >= exponents[i]; i++)
          rest[i] = target[i] - exponents[i];
        if (i < rest.length) continue;
        const source = this.indexOf(rest);
        const known = entries.get(source);
        entries.set(source, known === undefined ? coefficient : field.add(known, coefficient));
      }
      const kept = [...entries].filter(([, c]) => !field.isZero(c));
      return sparseRow(
        kept.map(([source]) => source),
        kept.map(([, c]) => c),
      );
    });
    const matrix = transposeRows(byTarget, this.width(degree));
    const sum = accumulator(field, targets.length);
    return (row) => combineRows(sum, row, matrix);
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
    const representatives = [...canonicalVectors(this.group, { sum: degree })]
      .reverse()
      .map((vector) => ({ vector, symmetry: symmetryOf(vector) }))
      .sort((a, b) => b.symmetry - a.symmetry)
      .map(({ vector }) => vector);
    const indices = new Map(representatives.map((vector, i) => [this.all.indexOf(vector), i]));
    this.layers[degree] = { representatives, indices, orbits: [] };
    return this.layers[degree];
  }
}
