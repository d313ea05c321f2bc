import { evaluateProgram } from "@galoisjs/invariants";
import type { FiniteField, Poly, RationalFunction } from "@galoisjs/polys";
import { checkpoint, type Program } from "@galoisjs/polys";
import type { FiniteSeriesRing, Series } from "@galoisjs/polys/internal";
import type { Approximation, LinearForm } from "../base-field.js";
import type { Size } from "../size.js";
import type { Expansion } from "./expansion.js";

interface SeriesPlace {
  readonly constants: FiniteField;
  /** The sum of the first `length` powers of Frobenius, as the images of a basis. */
  orbitSum(length: number): readonly Series[];
}

/** Power series in t - point over a finite field, cut off. */
export class SeriesApproximation implements Approximation<RationalFunction<unknown>, Series> {
  readonly ring: FiniteSeriesRing;
  readonly roots: readonly Series[];
  readonly digits: number;
  private readonly place: SeriesPlace;
  private readonly expansion: Expansion;

  constructor(place: SeriesPlace, expansion: Expansion, roots: readonly Series[]) {
    this.place = place;
    this.expansion = expansion;
    this.ring = expansion.ring;
    this.roots = roots;
    this.digits = this.ring.precision;
  }

  /** The digits of c to base p are the coordinates of the coefficients, the constant term first. */
  constant(c: number): Series {
    const { constants } = this.place;
    const p = constants.characteristic;
    const coefficients: unknown[] = [];
    for (let rest = BigInt(c); rest > 0n; rest /= constants.order) {
      coefficients.push(
        constants.fromCoordinates(
          Array.from({ length: constants.degree }, (_, i) => (rest / p ** BigInt(i)) % p),
        ),
      );
    }
    return this.expansion.of(coefficients);
  }

  run(
    program: Program,
    inputs: readonly Series[],
    perms: readonly (readonly number[])[],
  ): Series[] {
    return perms.map((perm) => {
      checkpoint();
      return evaluateProgram(
        program,
        this.ring,
        perm.map((i) => inputs[i]),
      );
    });
  }

  mulPolynomials(f: readonly Series[], g: readonly Series[]): Series[] {
    return this.ring.mulPolynomials(f, g);
  }

  withLinearFactors(): null {
    return null;
  }

  recognise(value: Series, bound: Size): RationalFunction<unknown> | null {
    const num: Poly<unknown> | null = this.expansion.polynomial(value, Math.floor(bound.degree));
    return num && { num, den: [this.place.constants.one] };
  }

  traceForm(weights: readonly Series[], lengths: readonly number[]): LinearForm<Series> {
    const { ring, place } = this;
    const at = (values: readonly Series[]): Series =>
      values.reduce(
        (sum, value, r) =>
          ring.add(sum, ring.mapTerms(ring.mul(weights[r], value), place.orbitSum(lengths[r]))),
        ring.zero,
      );
    return { at };
  }

  valuation(value: Series): number {
    const first = value.findIndex((c) => c !== 0);
    return first < 0 ? this.digits : Math.floor(first / this.ring.degree);
  }

  residue(value: Series): string {
    return value.subarray(0, this.ring.degree).join();
  }
}
