import type { Perm } from "@galoisjs/perm-groups";
import { orbitOf, orbitsOf } from "@galoisjs/perm-groups/internal";
import {
  checkpoint,
  type FiniteField,
  type FunctionField,
  formatPolynomialOver,
  type Poly,
  type RationalFunction,
  ringPower,
} from "@galoisjs/polys";
import { FiniteSeriesRing, type Series } from "@galoisjs/polys/internal";
import { identityMatrix } from "@galoisjs/polys/linear";
import { polyDerivative, polyEvaluate } from "@galoisjs/polys/univariate";
import type { Json } from "../../certificate/format.js";
import type { Place } from "../base-field.js";
import { KEPT_APPROXIMATIONS } from "../base-field.js";
import type { MonicEquation } from "../monic-equation.js";
import { rootDegree } from "../polynomials-in-t.js";
import type { Size } from "../size.js";
import { SeriesApproximation } from "./approximation.js";
import { Expansion } from "./expansion.js";
import type { ResidueRoots } from "./residue-field.js";

type Element = RationalFunction<unknown>;

/** A value outside GF(q)[t] is taken for a polynomial about once in 2^this. */
const SPARE_BITS = 12;
/** A coordinate costs about as much as this many bits of an integer. */
const BITS_PER_COORDINATE = 20;

/** The roots of a polynomial over GF(q)(t), as power series at a monic irreducible `prime`. */
export class SeriesPlace implements Place<Element, Series> {
  readonly name: string;
  readonly model: readonly [Element, Element];
  readonly frobenius: Perm;
  readonly rootSize: Size;
  readonly constants: FiniteField;
  readonly constantCount: number;
  private readonly equation: MonicEquation<Element>;
  private readonly monic: readonly Poly<unknown>[];
  private readonly prime: Poly<unknown>;
  private readonly where: ResidueRoots;
  private readonly residues: Expansion;
  /** Frobenius on the field of the coefficients, as the images of a basis. */
  private readonly frobeniusMap: readonly Series[];
  private readonly orbitSums: Series[][] = [];
  private readonly approximations: SeriesApproximation[] = [];
  private best: { precision: number; roots: readonly Series[] };

  constructor(
    equation: MonicEquation<Element>,
    scale: Element,
    prime: Poly<unknown>,
    where: ResidueRoots,
  ) {
    const field = equation.base.field as FunctionField;
    this.constants = field.constants as FiniteField;
    this.constantCount = Number(this.constants.order);
    this.equation = equation;
    this.prime = prime;
    this.where = where;
    this.name = formatPolynomialOver(prime, this.constants, field.variable);
    this.model = [field.zero, scale];
    this.monic = equation.scaled(scale).map(({ num }) => num);
    this.rootSize = { bits: 0, degree: rootDegree(this.monic) };

    const ring = new FiniteSeriesRing(Number(field.characteristic), where.modulus, 1);
    this.residues = new Expansion(this.constants, prime, where, ring);
    this.best = { precision: 1, roots: where.roots.map((root) => ring.fit(root)) };
    const power = this.constants.order ** BigInt(prime.length - 1);
    const y = ringPower(ring, ring.fit([0, 1]), power);
    this.frobeniusMap = where.modulus.slice(1).map((_, j) => ringPower(ring, y, j));
    const { roots } = this.best;
    this.frobenius = roots
      .map((root) => ring.mapTerms(root, this.frobeniusMap))
      .map((image) => roots.findIndex((root) => ring.equals(root, image)));
  }

  parts(): number[][] {
    const { residues } = this;
    const roots = this.where.roots.map((root) => residues.ring.fit(root));
    return this.equation.partsOf(this.model[1], residues.ring, roots, ({ num }) =>
      residues.of(num),
    );
  }

  private terms(size: Size): number {
    const e = this.prime.length - 1;
    return (
      Math.ceil((Math.floor(size.degree) + 1) / e) +
      Math.ceil(SPARE_BITS / (e * Math.log2(this.constantCount)))
    );
  }

  bits(size: Size): number {
    return this.terms(size) * (this.prime.length - 1) * this.constants.degree * BITS_PER_COORDINATE;
  }

  approximate(size: Size): SeriesApproximation {
    const needed = this.terms(size);
    const known = this.approximations.find(
      ({ digits }) => digits >= needed && digits <= 1.2 * needed + 2,
    );
    if (known) return known;
    const expansion = this.expansion(needed + 1);
    const approximation = new SeriesApproximation(this, expansion, this.lift(expansion));
    if (this.approximations.push(approximation) > KEPT_APPROXIMATIONS) this.approximations.shift();
    return approximation;
  }

  widen(bound: Size): Size {
    return bound;
  }

  constantSize(c: number): Size {
    let degree = 0;
    for (let rest = BigInt(c); rest >= this.constants.order; rest /= this.constants.order) degree++;
    return { bits: 0, degree };
  }

  orbitSum(length: number): readonly Series[] {
    const { ring } = this.residues;
    this.orbitSums[length] ??= identityMatrix(ring.degree).map((row) => {
      let sum = ring.zero;
      for (let k = 0; k < length; k++)
        sum = ring.add(ring.mapTerms(sum, this.frobeniusMap), ring.fit(row));
      return sum;
    });
    return this.orbitSums[length];
  }

  describe(): Json {
    return {
      prime: this.name,
      scale: this.equation.base.field.format(this.model[1]),
      ...this.where,
    };
  }

  private expansion(precision: number): Expansion {
    return new Expansion(
      this.constants,
      this.prime,
      this.where,
      this.residues.ring.withPrecision(precision),
    );
  }

  /** Newton's method on one root of each cycle of Frobenius, from the best roots so far. */
  private lift(expansion: Expansion): Series[] {
    const { ring } = expansion;
    if (ring.precision <= this.best.precision) return this.best.roots.map((root) => ring.fit(root));
    const half = this.expansion(Math.ceil(ring.precision / 2));
    const roots = this.lift(half);
    const f = this.monic.map((c) => expansion.of(c));
    const derivative = polyDerivative(
      half.ring,
      f.map((c) => half.ring.fit(c)),
    );
    for (const [first] of orbitsOf(roots.length, [this.frobenius])) {
      checkpoint();
      const slope = ring.fit(half.ring.inv(polyEvaluate(half.ring, derivative, roots[first])));
      const start = ring.fit(roots[first]);
      let root = ring.sub(start, ring.mul(polyEvaluate(ring, f, start), slope));
      for (const i of orbitOf(roots.length, [this.frobenius], first)) {
        roots[i] = root;
        root = ring.mapTerms(root, this.frobeniusMap);
      }
    }
    this.best = { precision: ring.precision, roots: [...roots] };
    return roots;
  }
}
