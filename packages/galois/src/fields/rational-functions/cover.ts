import {
  checkpoint,
  finiteField,
  functionField,
  type Rational,
  type RationalFunction,
  squarefreePart,
  type ZPoly,
} from "@galoisjs/polys";
import { inverseModP, residueOf } from "@galoisjs/polys/integers";
import { PadicRoots } from "@galoisjs/polys/padic";
import { factorDegreesModP, polyTrim } from "@galoisjs/polys/univariate";
import type { Json } from "../../certificate/format.js";
import type { Equation, Place } from "../base-field.js";
import { FiniteFunctionEquation, finiteFunctionBase } from "../finite-functions/index.js";
import { SeriesPlace } from "../finite-functions/place.js";
import type { MonicEquation } from "../monic-equation.js";
import { RationalEquation } from "../rationals/equation.js";
import { rationalBase } from "../rationals/index.js";
import type { RationalPlace } from "../rationals/place.js";
import { discriminantInT, specialise } from "./discriminant.js";
import { KroneckerPlace } from "./place.js";

type Element = RationalFunction<Rational>;

/** A polynomial over Q(t) at a value of t where it is unramified. */
interface Fibre {
  readonly point: string;
  /** Over Q. Its only places are primes at which the polynomial over Q(t) has good reduction. */
  readonly equation: Equation;
  /** The polynomial over GF(p)(t), with the same roots, for a place of `equation` above p. */
  reduce(place: Place): { readonly equation: Equation; readonly place: Place };
  /** The same roots again, for the polynomial over Q(t). */
  genericPlace(place: Place): Place<Element>;
  describe(): Json;
}

/**
 * A monic polynomial over Z[t], as a cover of the line. If the branch points, with infinity, stay
 * distinct modulo p, then the cover modulo p has the same geometric monodromy group (Grothendieck's
 * specialisation of the tame fundamental group). That group and the group of any unramified
 * rational fibre generate the Galois group over Q(t).
 */
export class Cover {
  readonly equation: MonicEquation<Element>;
  readonly scale: Element;
  readonly monic: readonly ZPoly[];
  private knownDiscriminant?: ZPoly;
  private branchPoints?: ZPoly;

  constructor(equation: MonicEquation<Element>, scale: Element) {
    this.equation = equation;
    this.scale = scale;
    this.monic = equation.scaled(scale).map(({ num }) => num.map((c) => c.num));
  }

  discriminant(): ZPoly {
    this.knownDiscriminant ??= discriminantInT(this.monic);
    return this.knownDiscriminant;
  }

  /** Small integers first. */
  *points(seed: number): Generator<bigint, never> {
    for (let k = seed % 5; ; k++) {
      checkpoint();
      yield BigInt(k % 2 ? (k + 1) / 2 : -k / 2);
    }
  }

  /** An unramified fibre in which each factor stays irreducible, as most do by Hilbert's theorem. */
  chooseFibre(seed: number): Fibre {
    const points = this.points(seed + 2);
    for (;;) {
      const fibre = this.fibre(points.next().value);
      if (fibre?.equation.factors().length === this.equation.factors().length) return fibre;
    }
  }

  private fibre(point: bigint): Fibre | null {
    if (specialise([this.discriminant()], point)[0] === 0n) return null;
    const special = specialise(this.monic, point);
    const equation = new RationalEquation(rationalBase, special, {
      accepts: (p) => this.isGoodPrime(p),
    });
    const roots = (place: Place): PadicRoots => unscaledRoots(special, place as RationalPlace);
    return {
      point: String(point),
      equation,
      describe: (): Json => ({
        scale: this.equation.base.field.format(this.scale),
        point: String(point),
      }),
      reduce: (place) => this.reduce(point, roots(place)),
      genericPlace: (place) => new KroneckerPlace(this, point, roots(place)),
    };
  }

  private isGoodPrime(p: number): boolean {
    const discriminant = this.discriminant();
    if (residueOf(discriminant[discriminant.length - 1], p) === 0) return false;
    this.branchPoints ??= squarefreePart(discriminant);
    return this.branchPoints.length === 1 || factorDegreesModP(this.branchPoints, p) !== null;
  }

  /** The cover over GF(p)(t), with its roots at t = point in the order of the given ones. */
  private reduce(
    point: bigint,
    { p, modulus, residues }: PadicRoots,
  ): { equation: Equation; place: Place } {
    const constants = finiteField(p);
    const field = functionField(constants);
    const polynomial = this.monic.map((c) =>
      field.element(polyTrim(constants, c.map(constants.fromInteger))),
    );
    const equation = new FiniteFunctionEquation(finiteFunctionBase(`GF(${p})(t)`, field), {
      polynomial,
      variable: "x",
    });
    const constant = (c: number): number[] => modulus.slice(1).map((_, i) => (i === 0 ? c : 0));
    const where = {
      modulus,
      generator: constant(0),
      point: constant(residueOf(point, p)),
      roots: residues,
    };
    return {
      equation,
      place: new SeriesPlace(
        equation,
        field.one,
        [constants.fromInteger(-point), constants.one],
        where,
      ),
    };
  }
}

/** A place over Q holds the roots of its own model. These are the roots of `monic`, in that order. */
function unscaledRoots(monic: ZPoly, { padic, source }: RationalPlace): PadicRoots {
  const { p, modulus } = padic;
  const [inverse, shift] = [
    inverseModP(residueOf(source.model.scale, p), p),
    residueOf(source.model.shift, p),
  ];
  const residues = padic.residues.map((root) =>
    root.map((c, i) => residueOf(((i === 0 ? c + p - shift : c) % p) * inverse, p)),
  );
  return new PadicRoots(monic, p, { modulus, residues });
}
