import type { FiniteField, Poly } from "@galoisjs/polys";
import type { FiniteSeriesRing, Series } from "@galoisjs/polys/internal";
import { EchelonBasis, identityMatrix } from "@galoisjs/polys/linear";
import { polyAdd, polyEvaluate, polyMul, polyTrim } from "@galoisjs/polys/univariate";
import type { ResidueRoots } from "./residue-field.js";

/** The map from GF(q)[t] to power series in s = t - point, at one precision, and the way back. */
export class Expansion {
  readonly ring: FiniteSeriesRing;
  private readonly constants: FiniteField;
  private readonly prime: Poly<unknown>;
  private readonly generator: Series;
  private readonly t: Series;
  private digits?: { images: Series[]; residues: EchelonBasis; overPrime: Series };

  constructor(
    constants: FiniteField,
    prime: Poly<unknown>,
    where: Omit<ResidueRoots, "roots">,
    ring: FiniteSeriesRing,
  ) {
    this.constants = constants;
    this.prime = prime;
    this.ring = ring;
    this.generator = ring.fit(where.generator);
    this.t = ring.fit([...where.point, 1]);
  }

  of(f: Poly<unknown>): Series {
    const { ring, constants } = this;
    const constant = (c: unknown): Series =>
      polyEvaluate(
        ring,
        constants.coordinates(c).map((digit) => ring.fromInteger(digit)),
        this.generator,
      );
    return polyEvaluate(ring, f.map(constant), this.t);
  }

  /** The polynomial of at most this degree with this series, found digit by digit to base `prime`. */
  polynomial(series: Series, degree: number): Poly<unknown> | null {
    const { ring, prime } = this;
    const e = prime.length - 1;
    this.digits ??= this.prepareDigits();
    const { images, residues, overPrime } = this.digits;
    const count = Math.ceil((degree + 1) / e);
    const digits: Poly<unknown>[] = [];
    let rest = series;
    for (let i = 0; i < count; i++) {
      const coordinates = residues.combination(rest.subarray(0, ring.degree));
      if (!coordinates) return null;
      digits.push(this.digit(coordinates));
      if (e === 1) {
        rest = rest.subarray(ring.degree);
        continue;
      }
      coordinates.forEach((c, j) => {
        if (c !== 0)
          rest = ring.sub(rest, c === 1 ? images[j] : ring.mul(images[j], ring.fit([c])));
      });
      rest = ring.mul(ring.fit(rest.subarray(ring.degree)), overPrime);
    }
    if (rest.subarray(0, (ring.precision - count) * ring.degree).some((c) => c !== 0)) return null;
    const f = this.fromDigits(digits);
    return f.length <= degree + 1 ? f : null;
  }

  private fromDigits(digits: readonly Poly<unknown>[], power = this.prime): Poly<unknown> {
    const { constants } = this;
    if (digits.length === 1) return digits[0];
    const pairs = Array.from({ length: Math.ceil(digits.length / 2) }, (_, i) =>
      polyAdd(constants, digits[2 * i], polyMul(constants, digits[2 * i + 1] ?? [], power)),
    );
    return this.fromDigits(pairs, polyMul(constants, power, power));
  }

  private digit(coordinates: readonly number[]): Poly<unknown> {
    const { constants } = this;
    const k = constants.degree;
    return polyTrim(
      constants,
      this.prime
        .slice(1)
        .map((_, j) =>
          constants.fromCoordinates(coordinates.slice(j * k, (j + 1) * k).map(BigInt)),
        ),
    );
  }

  private prepareDigits(): { images: Series[]; residues: EchelonBasis; overPrime: Series } {
    const { ring, prime } = this;
    const size = (prime.length - 1) * this.constants.degree;
    const images = identityMatrix(size).map((row) => this.of(this.digit(row)));
    const residues = new EchelonBasis(
      ring.degree,
      ring.p,
      images.map((image) => image.subarray(0, ring.degree)),
    );
    return {
      images,
      residues,
      overPrime: ring.inv(ring.fit(this.of(prime).subarray(ring.degree))),
    };
  }
}
