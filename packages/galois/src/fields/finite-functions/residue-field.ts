import { type FiniteField, factorOver, finiteField, type Poly, ringPower } from "@galoisjs/polys";
import {
  FiniteSeriesRing,
  factorDegreesOverFinite,
  factorSquarefreeOverFinite,
  rootsInExtension,
  smallIrreducible,
  smallPrimeField,
} from "@galoisjs/polys/internal";
import {
  factorDegreesModP,
  polyDerivative,
  polyEvaluate,
  polyGcd,
  polyMul,
} from "@galoisjs/polys/univariate";

/** The roots at a place, all as coordinates in one field GF(p)[y]/(modulus). */
export interface ResidueRoots {
  readonly modulus: readonly number[];
  /** The image of the generator of the constants. */
  readonly generator: readonly number[];
  /** The image of t. */
  readonly point: readonly number[];
  readonly roots: readonly (readonly number[])[];
}

interface Extension {
  readonly field: FiniteField;
  readonly generator: unknown;
}

const extensions = new WeakMap<FiniteField, Extension[]>();

function rootOf(field: FiniteField, f: Poly<unknown>): unknown {
  return field.neg(factorSquarefreeOverFinite(field, f)[0][0]);
}

/** The extension of this degree, with the image there of the generator of the constants. */
function extension(constants: FiniteField, degree: number): Extension {
  if (degree === 1 && constants.degree > 1) {
    const coordinates = constants.modulus.slice(1).map((_, i) => BigInt(i === 1));
    return { field: constants, generator: constants.fromCoordinates(coordinates) };
  }
  const known = extensions.get(constants) ?? [];
  extensions.set(constants, known);
  if (!known[degree]) {
    const field = finiteField(constants.order ** BigInt(degree));
    known[degree] = { field, generator: rootOf(field, constants.modulus.map(field.fromInteger)) };
  }
  return known[degree];
}

/** The residue field of a monic irreducible polynomial in t, with a polynomial reduced there. */
export class ResidueField {
  private readonly field: FiniteField;
  private readonly generator: unknown;
  private readonly point: unknown;
  private readonly reduced: Poly<unknown>;

  constructor(constants: FiniteField, prime: Poly<unknown>, monic: readonly Poly<unknown>[]) {
    const { field, generator } = extension(constants, prime.length - 1);
    const embed = (c: unknown): unknown =>
      polyEvaluate(field, constants.coordinates(c).map(field.fromInteger), generator);
    this.field = field;
    this.generator = generator;
    this.point = rootOf(field, prime.map(embed));
    this.reduced = monic.map((c) => polyEvaluate(field, c.map(embed), this.point));
  }

  /** Null if the reduction has a repeated root. */
  cycleType(): number[] | null {
    const { field, reduced } = this;
    if (field.degree === 1) return factorDegreesModP(reduced as Poly<number>, Number(field.order));
    if (polyGcd(field, reduced, polyDerivative(field, reduced)).length > 1) return null;
    return factorDegreesOverFinite(field, reduced);
  }

  /** The roots in the extension of degree `order`, among those of the norm to GF(p). */
  roots(order: number): ResidueRoots {
    const { field } = this;
    const p = Number(field.characteristic);
    const modulus = smallIrreducible(p, field.degree * order);
    const digits = (c: unknown): number[] => field.coordinates(c).map(Number);
    let [norm, conjugate] = [this.reduced, this.reduced];
    for (let i = 1; i < field.degree; i++) {
      conjugate = conjugate.map((c) => ringPower(field, c, p));
      norm = polyMul(field, norm, conjugate);
    }
    const prime = smallPrimeField(p);
    const factors = factorOver(
      norm.map((c) => digits(c)[0]),
      prime,
    ).factors.map(({ factor }) => factor);

    const large = new FiniteSeriesRing(p, modulus, 1);
    const image = large.fit(rootsInExtension([field.modulus.map(Number)], modulus, p)[0]);
    const embed = (c: unknown): number[] => [
      ...polyEvaluate(
        large,
        digits(c).map((digit) => large.fit([digit])),
        image,
      ),
    ];
    const f = this.reduced.map((c) => large.fit(embed(c)));
    const roots = rootsInExtension(factors, modulus, p).filter((root) =>
      large.isZero(polyEvaluate(large, f, large.fit(root))),
    );
    return { modulus, generator: embed(this.generator), point: embed(this.point), roots };
  }
}
