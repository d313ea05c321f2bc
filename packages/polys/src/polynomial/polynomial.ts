import { withinCapacity } from "../control/capacity.js";
import { checkRing } from "../control/checks.js";
import { InputError, LimitError } from "../errors.js";
import { factorOverZ } from "../factor/over-z.js";
import { factorOver } from "../fields/factor/over-field.js";
import { zGcd } from "../integer-polynomials/gcd.js";
import { integers } from "../integer-polynomials/integers.js";
import type { ZPoly } from "../integer-polynomials/multiply.js";
import { zResultant } from "../integer-polynomials/resultant.js";
import { checkedElements, type Described, isSameRing } from "../rationals/arguments.js";
import {
  overCommonDenominator,
  type Rational,
  rational,
  rationals,
} from "../rationals/rationals.js";
import { parsePolynomialOver } from "../reading/parse-polynomial.js";
import { ringPower } from "../rings/power.js";
import type { Field, Ring } from "../rings/ring.js";
import { formatPolynomial } from "../text/format.js";
import { checkVariableName, isPlainName } from "../text/tokens.js";
import { polyDivide, polyGcd, polyMonic, polyResultant } from "../univariate/euclid.js";
import {
  type Poly,
  polyAdd,
  polyCompose,
  polyDerivative,
  polyEvaluate,
  polyMul,
  polynomialRing,
  polySub,
  polyTrim,
} from "../univariate/polynomial-ring.js";
import { fromFraction, ringName, type Scalar, toElement } from "./coefficients.js";

/** A polynomial over the same ring, text such as `"x^2 + 1"`, or a constant. */
export type Operand<T> = Polynomial<T> | Scalar<T>;

export interface PolynomialFactorisation<T> {
  /** The leading coefficient; over Z, the content with that sign. */
  readonly unit: T;
  /** Irreducible, by ascending degree: monic over a field, and primitive over Z. */
  readonly factors: { readonly factor: Polynomial<T>; readonly multiplicity: number }[];
}

/** A power or a composition past this degree would fill the memory before it failed. */
const MAX_DEGREE = 1_000_000;

function checkDegree(degree: number): void {
  if (degree > MAX_DEGREE)
    throw new LimitError(`the degree ${degree} is past the limit of ${MAX_DEGREE}`);
}

/** Marks the lists that this package has made, which need neither a check nor a copy. */
export const OWN = /* @__PURE__ */ Symbol();

/**
 * An immutable polynomial in one variable, over Z or a field. `polynomial` makes one.
 *
 * @example
 * ```js
 * import { polynomial } from "@galoisjs/polys";
 *
 * const f = polynomial("x^2 - 2");
 * console.log(`${f.compose("x + 1").multiply(3)}`); // 3*x^2 + 6*x - 3
 * console.log(f.derivative()); // Polynomial(2*x over Q)
 * ```
 */
export class Polynomial<T = Rational> {
  /** From the constant term up, with no trailing zeros. A copy: the methods do not read it. */
  readonly coefficients: Poly<T>;
  readonly variable: string;
  readonly #ring: Ring<T>;
  readonly #list: Poly<T>;

  /** From elements just as the ring holds them. `polynomial` also takes text and integers. */
  constructor(elements: Poly<T>, ring: Ring<T>, variable?: string);
  /** @internal */
  constructor(elements: Poly<T>, ring: Ring<T>, variable: string, origin: typeof OWN);
  constructor(elements: Poly<T>, ring: Ring<T>, variable = "x", origin?: typeof OWN) {
    if (origin !== OWN) {
      if (ring !== integers) checkRing(ring, "inv");
      checkVariableName(variable);
      if (!isPlainName(variable) || (ring as Described).symbols?.has(variable))
        throw new InputError(`${variable} cannot be the variable over ${ringName(ring)}`);
    }
    this.#ring = ring;
    this.#list = origin === OWN ? elements : polyTrim(ring, checkedElements(ring, elements));
    this.coefficients = this.#list.slice();
    this.variable = variable;
    Object.freeze(this);
  }

  /** The ring of the coefficients. */
  get ring(): Ring<T> {
    return this.#ring;
  }

  /** -1 for the zero polynomial. */
  get degree(): number {
    return this.#list.length - 1;
  }

  get leadingCoefficient(): T {
    return this.#list[this.degree] ?? this.#ring.zero;
  }

  add(other: Operand<T>): Polynomial<T> {
    return this.#combine(other, polyAdd);
  }

  subtract(other: Operand<T>): Polynomial<T> {
    return this.#combine(other, polySub);
  }

  multiply(other: Operand<T>): Polynomial<T> {
    return this.#combine(other, polyMul);
  }

  negate(): Polynomial<T> {
    return this.#make((ring, f) => polySub(ring, [], f));
  }

  power(exponent: number | bigint): Polynomial<T> {
    if (!(typeof exponent === "bigint" || Number.isSafeInteger(exponent)) || exponent < 0)
      throw new InputError("the exponent must be an integer that is not negative");
    checkDegree(this.degree * Number(exponent));
    return this.#make((ring, f) => ringPower(polynomialRing(ring), f, exponent));
  }

  /** Division with remainder. Over Z, the quotient must have integer coefficients. */
  divide(divisor: Operand<T>): { quotient: Polynomial<T>; remainder: Polynomial<T> } {
    const g = this.#operand(divisor);
    const quotient =
      this.#ring === integers
        ? this.over(rationals).divide(g.over(rationals)).quotient.over(this.#ring)
        : this.#combine(g, (field, a, b) => polyDivide(field, a, b).quotient);
    return { quotient, remainder: this.subtract(quotient.multiply(g)) };
  }

  /** This polynomial at `inner`, in the variable of that. */
  compose(inner: Operand<T>): Polynomial<T> {
    const g = this.#operand(inner);
    checkDegree(Math.max(this.degree, 0) * g.degree);
    return (g.degree > 0 ? g : this).#make((ring) => polyCompose(ring, this.#list, g.#list));
  }

  evaluate(point: Scalar<T>): T {
    return withinCapacity(() => polyEvaluate(this.#ring, this.#list, toElement(this.#ring, point)));
  }

  derivative(): Polynomial<T> {
    return this.#make(polyDerivative);
  }

  /** Divided by its leading coefficient; zero stays zero. Over Z the division must be exact. */
  monic(): Polynomial<T> {
    if (this.#ring === integers) return this.over(rationals).monic().over(this.#ring);
    return this.#make(polyMonic);
  }

  /** Monic over a field, and with a positive leading coefficient over Z. */
  gcd(other: Operand<T>): Polynomial<T> {
    return this.#combine(other, (field, f, g) =>
      this.#ring === integers ? (zGcd(f as ZPoly, g as ZPoly) as Poly<T>) : polyGcd(field, f, g),
    );
  }

  resultant(other: Operand<T>): T {
    const [f, g] = [this.#list, this.#partner(other).#list];
    return withinCapacity(() => {
      if (this.#ring === integers) return zResultant(f as ZPoly, g as ZPoly) as T;
      if ((this.#ring as Described) !== rationals || f.length === 0 || g.length === 0)
        return polyResultant(this.#ring as Field<T>, f, g);
      const [a, b] = [f, g].map((h) => overCommonDenominator(h as Poly<Rational>));
      const scale = a.denominator ** BigInt(g.length - 1) * b.denominator ** BigInt(f.length - 1);
      return rational(zResultant(a.numerators, b.numerators), scale) as T;
    });
  }

  discriminant(): T {
    const n = this.degree;
    if (n < 1) throw new InputError("a constant has no discriminant");
    if (this.#ring === integers)
      return fromFraction(this.#ring, this.over(rationals).discriminant());
    const field = this.#ring as Field<T>;
    // In characteristic p the derivative may fall short of the degree n - 1.
    const slope = this.derivative();
    const lead = this.leadingCoefficient;
    const scale = field.mul(ringPower(field, lead, n - 1 - slope.degree), field.inv(lead));
    return field.mul(this.resultant(slope), n % 4 < 2 ? scale : field.neg(scale));
  }

  factor(): PolynomialFactorisation<T> {
    const found =
      this.#ring === integers
        ? factorOverZ(this.#list as ZPoly)
        : factorOver(this.#list, this.#ring as Field<T>);
    return {
      unit: "unit" in found ? found.unit : (found.content as T),
      factors: found.factors.map(({ factor, multiplicity }) => ({
        factor: this.#make(() => factor as Poly<T>),
        multiplicity,
      })),
    };
  }

  /** Over Z, whether it is irreducible over Q. */
  isIrreducible(): boolean {
    return this.degree > 0 && this.factor().factors[0].factor.degree === this.degree;
  }

  equals(other: Operand<T>): boolean {
    const g = this.#operand(other);
    if (g.degree > 0 && g.variable !== this.variable) return false;
    return polynomialRing(this.#ring).equals(this.#list, g.#list);
  }

  /** Its image over another ring: from Z or Q, from GF(p) to above it, or from K to K(t). */
  over<S>(ring: Ring<S>): Polynomial<S> {
    checkRing(ring);
    const [from, to]: Described[] = [this.#ring, ring];
    const isPrime = from.modulus?.length === 2 && from.kind === "finite";
    let image: (c: T) => unknown;
    if (isSameRing(from, to)) image = (c) => c;
    else if (from === integers || from === rationals) image = (c) => toElement(ring, c as bigint);
    else if (to.constants && isSameRing(from, to.constants))
      image = (c) => ({ num: polyTrim(from, [c]), den: [from.one] });
    else if (isPrime && from.characteristic === to.characteristic)
      image = (c) => ring.fromInteger(BigInt(`${c}` || 0));
    else throw new InputError(`there is no natural map from ${ringName(from)} to ${ringName(to)}`);
    return new Polynomial(this.#list.map(image) as S[], ring, this.variable);
  }

  /** Text that `polynomial` and PARI read. It does not name the ring. */
  toString(): string {
    return formatPolynomial({
      coefficients: this.#list,
      variable: this.variable,
      ring: this.#ring,
    });
  }

  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Polynomial(${this} over ${ringName(this.#ring)})`;
  }

  /** Each use of a field's members is behind a test for Z. */
  #make(work: (ring: Field<T>, f: Poly<T>) => Poly<T>): Polynomial<T> {
    const list = withinCapacity(() => work(this.#ring as Field<T>, this.#list));
    return new Polynomial(list, this.#ring, this.variable, OWN);
  }

  #operand(value: Operand<T>): Polynomial<T> {
    if (typeof value === "string") return readPolynomial(value, this.#ring);
    if (!(value instanceof Polynomial))
      return this.#make((ring) => polyTrim(ring, [toElement(ring, value)]));
    if (isSameRing(value.#ring, this.#ring)) return value;
    throw new InputError(
      `the polynomials are over different rings, ${ringName(this.#ring)} and ${ringName(value.#ring)}: move one with \`over\``,
    );
  }

  /** An operand in the same variable, unless one of the two is constant. */
  #partner(value: Operand<T>): Polynomial<T> {
    const g = this.#operand(value);
    if (this.degree < 1 || g.degree < 1 || g.variable === this.variable) return g;
    throw new InputError(
      `the polynomials are in different variables, ${this.variable} and ${g.variable}`,
    );
  }

  #combine(
    other: Operand<T>,
    operation: (ring: Field<T>, f: Poly<T>, g: Poly<T>) => Poly<T>,
  ): Polynomial<T> {
    const g = this.#partner(other);
    const named = this.degree < 1 && g.degree > 0 ? g : this;
    return named.#make((ring) => operation(ring, this.#list, g.#list));
  }
}

export function readPolynomial<T>(text: string, ring: Ring<T>): Polynomial<T> {
  if (ring === integers) return readPolynomial(text, rationals).over(ring);
  const read = withinCapacity(() => parsePolynomialOver(text, ring as Field<T>));
  return new Polynomial(read.coefficients, ring, read.variable, OWN);
}
