import { InputError } from "../errors.js";
import { bigInverseMod } from "../integers/gcd.js";
import { type MultivariateRing, multivariateRing } from "../multivariate/multivariate-ring.js";
import {
  overCommonDenominator,
  type Rational,
  rational,
  rationals,
} from "../rationals/rationals.js";
import type { Ring } from "../rings/ring.js";
import { inverseInTower } from "./inverse.js";
import {
  addProduct,
  coefficientsIn,
  fromTerms,
  type IntegerTerm,
  mapIntegers,
  type Nested,
  termsOf,
} from "./nested.js";
import { accumulate, lowestTerms, type Rule, reduce, type TowerElement } from "./reduce.js";

/**
 * A triangular set f_1(x1), f_2(x1, x2), .., over Q or GF(p), and the quotient ring by its ideal: a
 * tower of extensions, whose elements are normal forms. Variables and generators count from 0.
 */
export class TriangularSet implements Ring<TowerElement> {
  readonly characteristic: bigint;
  readonly zero: TowerElement = { numerator: 0n, denominator: 1n };
  readonly one: TowerElement = { numerator: 1n, denominator: 1n };
  /** Each generator in its reduced, monic form. */
  readonly rules: Rule[] = [];
  private readonly text: MultivariateRing<Rational>;
  private readonly knownTerms: IntegerTerm[][] = [];

  /** With no generators yet: `triangularSet` adds one for each variable. */
  constructor(variables: number, characteristic: bigint) {
    this.characteristic = characteristic;
    const names = Array.from({ length: variables }, (_, i) => `x${variables - i}`);
    this.text = multivariateRing(rationals, names, { order: "lex" });
  }

  /** The degree of each generator in its own variable. */
  get degrees(): number[] {
    return this.rules.map((rule) => rule.tail.length);
  }

  /** The dimension of the quotient ring: the number of zeros, with multiplicity. */
  get dimension(): bigint {
    return this.degrees.reduce((product, degree) => product * BigInt(degree), 1n);
  }

  /** A polynomial as it is written, not reduced. */
  read(text: string): TowerElement {
    const terms = this.text.terms(this.text.parse(text));
    const { numerators, denominator } = overCommonDenominator(terms.map((t) => t.coefficient));
    const numerator = fromTerms(
      terms.map((t, i) => ({ coefficient: numerators[i], exponents: t.exponents.toReversed() })),
    );
    const p = this.characteristic;
    if (p === 0n) return { numerator, denominator };
    if (denominator % p === 0n) throw new InputError(`a denominator is zero modulo ${p}`);
    const inverse = bigInverseMod(denominator, p);
    return { numerator: mapIntegers(numerator, (c) => (c * inverse) % p), denominator: 1n };
  }

  /** The normal form of a polynomial in x1 .. xn. */
  parse(text: string): TowerElement {
    return this.normalise(this.read(text));
  }

  /** Whether a polynomial is in the ideal. */
  contains(text: string): boolean {
    return this.isZero(this.parse(text));
  }

  format({ numerator, denominator }: TowerElement): string {
    const terms = termsOf(numerator, this.text.variables.length).map((term) => ({
      coefficient: rational(term.coefficient, denominator),
      exponents: term.exponents.toReversed(),
    }));
    return this.text.format(this.text.fromTerms(terms));
  }

  variable(index: number): TowerElement {
    if (!this.rules[index]) throw new InputError(`no variable at index ${index}`);
    return this.normalise({
      numerator: { variable: index, coefficients: [0n, 1n] },
      denominator: 1n,
    });
  }

  /** The terms of a generator, with its denominator cleared. */
  generatorTerms(index: number): readonly IntegerTerm[] {
    const { tail, denominator } = this.rules[index];
    const coefficients = [...tail.map((c) => mapIntegers(c, (a) => -a)), denominator];
    this.knownTerms[index] ??= termsOf({ variable: index, coefficients }, index + 1);
    return this.knownTerms[index];
  }

  /** Whether f_r is in the ideal when its r variables are replaced by these. */
  holdsAt(variables: readonly number[]): boolean {
    if (variables.length === 0 || variables.length > this.rules.length) {
      throw new InputError(`there is no generator in ${variables.length} variables`);
    }
    if (variables.some((v) => !this.rules[v])) throw new InputError("no such variable");
    const terms = this.generatorTerms(variables.length - 1).map(({ coefficient, exponents }) => {
      const moved = new Array<number>(this.rules.length).fill(0);
      for (let i = 0; i < variables.length; i++) moved[variables[i]] += exponents[i];
      return { coefficient, exponents: moved };
    });
    const permuted = { numerator: fromTerms(terms), denominator: 1n };
    return reduce(this.rules, this.characteristic, permuted).numerator === 0n;
  }

  fromInteger(n: bigint): TowerElement {
    return this.normalise({ numerator: n, denominator: 1n });
  }

  add(a: TowerElement, b: TowerElement): TowerElement {
    const copy = accumulate(this.zero, a.numerator, 1n, a.denominator);
    return this.normalise(accumulate(copy, b.numerator, 1n, b.denominator));
  }

  neg(a: TowerElement): TowerElement {
    return this.mul(a, { numerator: -1n, denominator: 1n });
  }

  sub(a: TowerElement, b: TowerElement): TowerElement {
    return this.add(a, this.neg(b));
  }

  mul(a: TowerElement, b: TowerElement): TowerElement {
    return this.normalise({
      numerator: addProduct(0n, a.numerator, b.numerator),
      denominator: a.denominator * b.denominator,
    });
  }

  /** Null for zero and for a zero divisor. */
  inverse(a: TowerElement): TowerElement | null {
    return inverseInTower(this, a);
  }

  isZero(a: TowerElement): boolean {
    return a.numerator === 0n;
  }

  equals(a: TowerElement, b: TowerElement): boolean {
    return this.isZero(this.sub(a, b));
  }

  /** The normal forms of the coefficients of `a` in a variable no earlier than its main one. */
  coefficients(a: TowerElement, variable: number): TowerElement[] {
    return coefficientsIn(a.numerator, variable).map((c: Nested) =>
      this.mul({ numerator: c, denominator: a.denominator }, this.one),
    );
  }

  private normalise(owned: TowerElement): TowerElement {
    return lowestTerms(reduce(this.rules, this.characteristic, owned));
  }
}
