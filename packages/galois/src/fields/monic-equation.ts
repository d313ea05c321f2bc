import {
  type Field,
  factorOver,
  formatPolynomialOver,
  InputError,
  type Poly,
  parsePolynomialOver,
  type Ring,
} from "@galoisjs/polys";
import {
  polyDerivative,
  polyDivideMonic,
  polyEvaluate,
  polyGcd,
  polyMonic,
  polyMul,
} from "@galoisjs/polys/univariate";
import type { BaseField, Equation, Reduction } from "./base-field.js";

export function checkHasRoots(coefficientCount: number): void {
  if (coefficientCount === 0) throw new InputError("the zero polynomial has no Galois group");
  if (coefficientCount === 1)
    throw new InputError("a constant has no roots: the degree must be at least 1");
}

/** A monic separable polynomial, and the text that it came from. */
export interface Monic<K> {
  readonly polynomial: Poly<K>;
  readonly variable: string;
  readonly text?: string;
}

/** What all base fields but Q have in common. `make` gives the equation of a monic polynomial. */
export function generalBase<K>(
  name: string,
  field: Field<K>,
  make: (base: BaseField<K>, monic: Monic<K>) => Equation<K>,
  extras: Pick<BaseField<K>, "placeCost" | "squareRelations">,
): BaseField<K> {
  const variable = field.symbols?.has("x") ? "X" : "x";
  const base: BaseField<K> = {
    name,
    field,
    isFinite: "order" in field,
    format: (polynomial) => formatPolynomialOver(polynomial, field, variable),
    equation: (text) => make(base, readMonic(field, text)),
    ...extras,
  };
  return base;
}

function readMonic<K>(field: Field<K>, input: string): Monic<K> {
  const { coefficients, variable } = parsePolynomialOver(input, field);
  checkHasRoots(coefficients.length);
  const text = formatPolynomialOver(coefficients, field, variable);
  const f = polyMonic(field, coefficients);
  const repeated = polyGcd(field, f, polyDerivative(field, f));
  if (repeated.length === 1 || field.characteristic === 0n) {
    return { polynomial: polyDivideMonic(field, f, repeated).quotient, variable, text };
  }
  const factors = factorOver(f, field).factors.map(({ factor }) => factor);
  const inseparable = factors.find((factor) => polyDerivative(field, factor).length === 0);
  if (inseparable) {
    throw new InputError(
      `the polynomial is inseparable, so it has no Galois group: ${formatPolynomialOver(inseparable, field, variable)} is irreducible and its derivative is zero`,
    );
  }
  return { polynomial: factors.reduce((a, b) => polyMul(field, a, b)), variable, text };
}

export abstract class MonicEquation<K> implements Equation<K> {
  readonly base: BaseField<K>;
  readonly degree: number;
  private readonly monic: Monic<K>;
  private knownFactors?: this[];

  constructor(base: BaseField<K>, monic: Monic<K>) {
    this.base = base;
    this.monic = monic;
    this.degree = monic.polynomial.length - 1;
  }

  abstract reductions(seed: number): Iterator<Reduction<K>>;

  isEven(): boolean | undefined {
    return undefined;
  }

  get text(): string {
    const { text, polynomial, variable } = this.monic;
    return text ?? formatPolynomialOver(polynomial, this.base.field, variable);
  }

  coefficients(): Poly<K> {
    return this.monic.polynomial;
  }

  factors(): readonly this[] {
    if (!this.knownFactors) {
      const { factors } = factorOver(this.monic.polynomial, this.base.field);
      const Same = this.constructor as new (base: BaseField<K>, monic: Monic<K>) => this;
      const { variable } = this.monic;
      this.knownFactors =
        factors.length === 1
          ? [this]
          : factors.map(({ factor }) => new Same(this.base, { polynomial: factor, variable }));
    }
    return this.knownFactors;
  }

  /** The monic polynomial whose roots are `scale` times ours. */
  scaled(scale: K): K[] {
    const { field } = this.base;
    const result = [...this.monic.polynomial];
    for (let i = this.degree - 1, power = scale; i >= 0; i--, power = field.mul(power, scale)) {
      result[i] = field.mul(result[i], power);
    }
    return result;
  }

  /** Which of the model's roots, at any precision, belong to each factor. */
  partsOf<E>(scale: K, ring: Ring<E>, roots: readonly E[], embed: (integer: K) => E): number[][] {
    const all = roots.map((_, i) => i);
    if (this.factors().length === 1) return [all];
    return this.factors().map((factor) => {
      const coefficients = factor.scaled(scale).map(embed);
      return all.filter((i) => ring.isZero(polyEvaluate(ring, coefficients, roots[i])));
    });
  }
}
