import {
  factorOverZ,
  formatPolynomial,
  InputError,
  type Rational,
  type ZPoly,
} from "@galoisjs/polys";
import {
  checkpoint,
  factorDegreesModP,
  isPrime,
  isSquare,
  nextPrime,
  PadicRoots,
  zDiscriminant,
} from "@galoisjs/polys/internal";
import { asBigint, asInteger, asList, asRecord } from "../../certificate/shapes.js";
import type { BaseField, Equation, Json, Reduction } from "../base-field.js";
import { chooseModel, type Model, modelPolynomial } from "./model.js";
import { RationalPlace, type Source } from "./place.js";

const LARGEST_PRIME = 2 ** 26;

interface AsRead {
  readonly coefficients: readonly Rational[];
  readonly variable: string;
}

/** A primitive, squarefree polynomial over Z with a positive leading coefficient. */
export class RationalEquation implements Equation<Rational> {
  readonly base: BaseField<Rational>;
  readonly polynomial: ZPoly;
  readonly degree: number;
  private readonly asRead: AsRead | undefined;
  private knownFactors?: RationalEquation[];

  constructor(base: BaseField<Rational>, polynomial: ZPoly, asRead?: AsRead) {
    this.base = base;
    this.polynomial = polynomial;
    this.degree = polynomial.length - 1;
    this.asRead = asRead;
  }

  get text(): string {
    return formatPolynomial(this.asRead?.coefficients ?? this.polynomial, this.asRead?.variable);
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
          : factors.sort(byCoefficients).map((factor) => new RationalEquation(this.base, factor));
    }
    return this.knownFactors;
  }

  /** Primes above the degree: none of them divides the degree of the roots' ring. */
  *reductions(seed: number): Iterator<Reduction<Rational>> {
    for (let p = nextPrime(this.degree + 4 + ((seed * 19) % 101)); ; p = nextPrime(p)) {
      const cycleType = factorDegreesModP(this.polynomial, p);
      const prime = p;
      if (cycleType) yield { name: String(p), cycleType, open: () => this.open(prime) };
      else checkpoint();
    }
  }

  cycleTypeAt(name: string): readonly number[] | null {
    const p = /^[1-9]\d*$/.test(name) ? Number(name) : 0;
    return p < LARGEST_PRIME && isPrime(p) ? factorDegreesModP(this.polynomial, p) : null;
  }

  hasSquareDiscriminant(): boolean {
    return isSquare(zDiscriminant(this.polynomial));
  }

  open(p: number): RationalPlace {
    const source = this.source(chooseModel(this.polynomial));
    return new RationalPlace(source, new PadicRoots(source.monic, p));
  }

  restorePlace(description: Json): RationalPlace {
    const fields = asRecord(description, "the place");
    const p = asInteger(fields.prime, "the prime");
    if (p <= this.degree || !this.cycleTypeAt(String(p))) {
      throw new InputError(`${p} is not an unramified prime above the degree`);
    }
    const scale = asBigint(fields.scale, "the scale");
    if (scale % BigInt(p) === 0n) throw new InputError("the prime divides the scale");
    const source = this.source({ scale, shift: asBigint(fields.shift, "the shift") });
    const residues = (value: unknown): number[] =>
      asList(value, "a polynomial modulo the prime").map((c) => asInteger(c, "a coefficient"));
    const given = {
      modulus: residues(fields.modulus),
      residues: asList(fields.roots, "the roots").map(residues),
    };
    const padic = new PadicRoots(source.monic, p, given);
    if (padic.degree % p === 0) throw new InputError("the prime divides the degree of the modulus");
    return new RationalPlace(source, padic);
  }

  private source(model: Model): Source {
    const monic = modelPolynomial(this.polynomial, model);
    if (!monic) throw new InputError("the scale does not make the roots integral");
    return { model, monic, factors: () => this.factors().map((factor) => factor.polynomial) };
  }
}

function byCoefficients(f: ZPoly, g: ZPoly): number {
  if (f.length !== g.length) return f.length - g.length;
  const i = f.findLastIndex((c, j) => c !== g[j]);
  return f[i] < g[i] ? -1 : 1;
}
