import {
  type AlgebraicNumber,
  checkpoint,
  finiteField,
  functionField,
  once,
  type Poly,
  type RationalFunction,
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
import { NumberFieldPlace, type Prime } from "../number-fields/place.js";
import { RationalEquation } from "../rationals/equation.js";
import { rationalBase } from "../rationals/index.js";
import type { RationalPlace } from "../rationals/place.js";
import type { Constants } from "./constants.js";
import { discriminantInT, distinctRoots, type InT, overZ, specialise } from "./discriminant.js";
import { KroneckerPlace } from "./place.js";

type Element = RationalFunction<unknown>;

/** A polynomial over K(t) at a value of t where it is unramified. */
export interface Fibre {
  readonly point: string;
  /** Over K. Its only places are primes at which the polynomial over K(t) has good reduction. */
  readonly equation: Equation;
  prime(place: Place): Prime;
  /** The polynomial over GF(p)(t), with the same roots, for a place of `equation` above p. */
  reduce(place: Place): { readonly equation: Equation; readonly place: SeriesPlace };
  /** The same roots again, for the polynomial over K(t). */
  genericPlace(place: Place): Place<Element>;
  describe(): Json;
}

const rationalPrime = (p: number): Prime => ({ name: `${p}`, p, root: 0 });

/**
 * A monic polynomial over Z[g][t], as a cover of the line. If the branch points, with infinity, stay
 * distinct modulo a prime, then the cover there has the same geometric monodromy group
 * (Grothendieck's specialisation of the tame fundamental group). That group and the group of any
 * unramified fibre over K generate the Galois group over K(t).
 */
export class Cover {
  readonly equation: MonicEquation<Element>;
  readonly constants: Constants;
  readonly scale: Element;
  readonly monic: readonly InT[];

  constructor(equation: MonicEquation<Element>, constants: Constants, scale: Element) {
    this.equation = equation;
    this.constants = constants;
    this.scale = scale;
    this.monic = this.modelOf(equation);
  }

  /** The factor of `monic` that belongs to a factor of the equation. */
  modelOf(factor: MonicEquation<Element>): InT[] {
    return factor.scaled(this.scale).map(({ num }) => num.map(this.constants.toNumber));
  }

  readonly discriminant = once((): InT => discriminantInT(this.constants.field, this.monic));

  /** Its roots are those of the discriminant, and so hold the finite branch points. */
  readonly critical = once(() => distinctRoots(this.constants.field, this.discriminant()));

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

  /** For coefficients whose denominators the prime does not divide. */
  modulo({ p, root }: Prime, f: Poly<AlgebraicNumber>): bigint[] {
    return f.map(this.constants.numbers.order.embedding(BigInt(root), BigInt(p)));
  }

  private fibre(point: bigint): Fibre | null {
    const { field, numbers, isRational } = this.constants;
    if (field.isZero(specialise(field, [this.discriminant()], point)[0])) return null;
    const special = specialise(field, this.monic, point);
    const whole = isRational && overZ(special);
    const equation = whole
      ? new RationalEquation(rationalBase, whole, { accepts: (p) => this.isGood(rationalPrime(p)) })
      : numbers.restricted(special, (prime) => this.isGood(prime));
    const prime = (place: Place): Prime =>
      place instanceof NumberFieldPlace ? place.prime : rationalPrime(Number(place.name));
    // Over a number field, a polynomial over Z[g] is its own model.
    const roots = (place: Place): PadicRoots =>
      whole ? unscaledRoots(whole, place as RationalPlace) : (place as NumberFieldPlace).residues;
    return {
      point: String(point),
      equation,
      prime,
      describe: (): Json => ({
        scale: this.equation.base.field.format(this.scale),
        point: String(point),
      }),
      reduce: (place) => this.reduce(prime(place), point, roots(place)),
      genericPlace: (place) => new KroneckerPlace(this, prime(place), point, roots(place)),
    };
  }

  private isGood(prime: Prime): boolean {
    const [critical, { order }] = [this.critical(), this.constants.numbers];
    return (
      critical.every((c) => order.isIntegralAt(prime.p, c)) &&
      this.modulo(prime, this.discriminant().slice(-1))[0] !== 0n &&
      (critical.length === 1 || factorDegreesModP(this.modulo(prime, critical), prime.p) !== null)
    );
  }

  /** The cover over GF(p)(t), with its roots at t = point in the order of the given ones. */
  private reduce(
    prime: Prime,
    point: bigint,
    { p, modulus, residues }: PadicRoots,
  ): { equation: Equation; place: SeriesPlace } {
    const constants = finiteField(p);
    const field = functionField(constants);
    const polynomial = this.monic.map((c) =>
      field.element(polyTrim(constants, this.modulo(prime, c).map(constants.fromInteger))),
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
