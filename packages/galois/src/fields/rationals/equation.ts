import {
  checkpoint,
  discriminant,
  factorOverZ,
  formatPolynomial,
  InputError,
  type ParsedPolynomial,
  type Rational,
  type ZPoly,
} from "@galoisjs/polys";
import { isSquare, nextPrime } from "@galoisjs/polys/integers";
import { PadicRoots } from "@galoisjs/polys/padic";
import { factorDegreesModP } from "@galoisjs/polys/univariate";
import type { BaseField, Equation, Reduction } from "../base-field.js";
import { chooseModel, modelPolynomial } from "./model.js";
import { RationalPlace, type Source } from "./place.js";

/** Primes above the degree never divide the degree of the roots' ring. */
export function firstPrime(degree: number, seed: number): number {
  return nextPrime(degree + 4 + ((seed * 19) % 101));
}

interface Options {
  readonly asRead?: ParsedPolynomial<Rational>;
  /** Which primes may be places. */
  accepts?(p: number): boolean;
}

/** A primitive, squarefree polynomial over Z with a positive leading coefficient. */
export class RationalEquation implements Equation<Rational> {
  readonly base: BaseField<Rational>;
  readonly polynomial: ZPoly;
  readonly degree: number;
  private readonly options: Options;
  private knownSource?: Source;
  private knownFactors?: RationalEquation[];

  constructor(base: BaseField<Rational>, polynomial: ZPoly, options: Options = {}) {
    this.base = base;
    this.polynomial = polynomial;
    this.degree = polynomial.length - 1;
    this.options = options;
  }

  get text(): string {
    return formatPolynomial(
      this.options.asRead?.coefficients ?? this.polynomial,
      this.options.asRead?.variable,
    );
  }

  coefficients(): Rational[] {
    return this.polynomial.map((num) => ({ num, den: 1n }));
  }

  factors(): readonly RationalEquation[] {
    if (!this.knownFactors) {
      const factors = factorOverZ(this.polynomial).factors.map(({ factor }) => factor);
      this.knownFactors =
        factors.length === 1
          ? [this]
          : factors.map((factor) => new RationalEquation(this.base, factor));
    }
    return this.knownFactors;
  }

  *reductions(seed: number): Iterator<Reduction<Rational>> {
    for (let p = firstPrime(this.degree, seed); ; p = nextPrime(p)) {
      const cycleType = this.cycleType(p);
      const prime = p;
      if (cycleType) yield { name: String(p), cycleType, cost: 1, open: () => this.open(prime) };
      else checkpoint();
    }
  }

  /** False for a prime that may not be a place, even if the polynomial stays squarefree there. */
  accepts(p: number): boolean {
    return this.polynomial[this.degree] % BigInt(p) !== 0n && this.options.accepts?.(p) !== false;
  }

  private cycleType(p: number): number[] | null {
    return this.options.accepts?.(p) === false ? null : factorDegreesModP(this.polynomial, p);
  }

  isEven(): boolean {
    return isSquare(discriminant(this.polynomial));
  }

  open(p: number): RationalPlace {
    const source = this.source();
    return new RationalPlace(source, new PadicRoots(source.monic, p));
  }

  /** The model that every place has. */
  source(): Source {
    if (this.knownSource) return this.knownSource;
    const model = chooseModel(this.polynomial);
    const monic = modelPolynomial(this.polynomial, model);
    if (!monic) throw new InputError("the scale does not make the roots integral");
    const factors = (): ZPoly[] => this.factors().map((factor) => factor.polynomial);
    this.knownSource = { model, monic, factors };
    return this.knownSource;
  }
}
