import { buildProgram } from "@galoisjs/invariants";
import { identity, inverse, multiply, type Perm, PermGroup } from "@galoisjs/perm-groups";
import { checkpoint, factorOver, InputError, type Poly, Random, ringPower } from "@galoisjs/polys";
import { polyDerivative, polyDivideMonic, polyGcd, polyMonic } from "@galoisjs/polys/univariate";
import type { Approximation, Equation } from "../fields/base-field.js";
import { type Size, sizeOfPower, sizeOfProduct, sizeOfSum } from "../fields/size.js";
import { type Integral, numberingsOf, productOverCosets, TRIAL_SIZE } from "./conjugates.js";
import { type Atom, type Expression, Expressions, onAtoms } from "./expression.js";
import { type Cosets, distinctImages } from "./images.js";
import { type Integers, integersAt } from "./integers.js";
import type { NumberedRoots, Roots } from "./numbered-roots.js";

/** The value of an expression at the roots. None of its divisors may be zero there. */
export class RootElement<K> {
  private readonly numbered: NumberedRoots<K>;
  private readonly roots: Roots<K>;
  private readonly expressions: Expressions<K>;
  private readonly integers: Integers<K>;
  /** The value is `above` over `below`, over the constant `denominator`. */
  private readonly above: Integral<K>;
  private readonly below?: Integral<K>;
  private readonly denominator: K;
  /** Those of a subgroup that fixes `above` and `below` by their form. */
  private readonly cosets: Cosets;

  /** The expression may have up to `limit` images under the group. */
  constructor(numbered: NumberedRoots<K>, expression: Expression<K>, limit: number) {
    const { field } = numbered.equation.base;
    this.numbered = numbered;
    this.roots = numbered.roots();
    this.expressions = new Expressions(field);
    this.integers = integersAt(field, this.roots.place);
    const whole = this.withIntegralAtoms(expression);
    const below = this.commonDivisor([whole]);
    this.denominator = this.integers.denominator(whole.coefficient);
    const above = this.expressions.scale(this.expressions.mul(whole, below), this.denominator);
    this.cosets = distinctImages(field, [above, below], numbered.group, limit);
    this.above = this.integral(above);
    if (below.factors.size > 0) this.below = this.integral(below);
  }

  /** Reads text in x1 .. xn, and only then asks for the roots under the Galois group. */
  static read<K>(
    { base, degree }: Equation<K>,
    solved: () => NumberedRoots<K>,
    text: string,
    limit: number,
  ): RootElement<K> {
    const expressions = new Expressions(base.field);
    const { value, divisors } = expressions.parse(text, degree);
    const numbered = solved();
    // The innermost come first, so each has a value by the time that it is tested.
    for (const divisor of divisors) {
      if (!new RootElement(numbered, divisor, limit).isZero()) continue;
      throw new InputError(`division by zero: ${expressions.format(divisor)} is 0 at the roots`);
    }
    return new RootElement(numbered, value, limit);
  }

  /** The monic polynomial with one root for each image: a power of the minimal polynomial. */
  resolvent(): Poly<K> {
    const { field } = this.expressions;
    const f = polyMonic(field, productOverCosets(this.roots, this.cosets, this.above, this.below));
    if (field.equals(this.denominator, field.one)) return f;
    const scale = field.inv(this.denominator);
    return f.map((c, i) => field.mul(c, ringPower(field, scale, f.length - 1 - i)));
  }

  minimalPolynomial(): Poly<K> {
    const { field } = this.expressions;
    const f = this.resolvent();
    if (this.ties(TRIAL_SIZE).length === 1) return f;
    const derivative = polyDerivative(field, f);
    // The characteristic divides the exponent.
    if (derivative.length === 0) return factorOver(f, field).factors[0].factor;
    return polyDivideMonic(field, f, polyGcd(field, f, derivative)).quotient;
  }

  /**
   * Values that differ in an approximation do differ. If some agree, the exact minimal polynomial
   * says how many are equal to the first, and the precision grows until just so many agree with it.
   */
  stabiliser(): PermGroup {
    const { group } = this.numbered;
    const { representatives, positionOf } = this.cosets;
    let tied = this.ties(TRIAL_SIZE);
    const index = tied.length > 1 ? this.minimalPolynomial().length - 1 : representatives.length;
    for (let k = 2; tied.length * index > representatives.length; k *= 2) {
      tied = this.ties(sizeOfPower(TRIAL_SIZE, k));
    }
    if (index === 1) return group;
    const random = new Random();
    let H = new PermGroup(group.degree, []);
    while (H.order() * BigInt(index) < group.order()) {
      const g = group.random(random);
      const formal = multiply(g, inverse(representatives[positionOf(g)]));
      const h = multiply(formal, representatives[tied[random.below(tied.length)]]);
      if (!H.contains(h)) H = new PermGroup(group.degree, [...H.generators, h]);
    }
    return H;
  }

  private isZero(): boolean {
    const approximation = this.roots.place.approximate(TRIAL_SIZE);
    const [value] = this.above.conjugates(approximation, [this.roots.ordering]);
    return approximation.ring.isZero(value) && this.expressions.field.isZero(this.resolvent()[0]);
  }

  /** The images whose values agree with the first, at this precision. */
  private ties(size: Size): number[] {
    const approximation = this.roots.place.approximate(size);
    const { ring } = approximation;
    const numberings = numberingsOf(this.cosets, this.roots);
    const a = this.above.conjugates(approximation, numberings);
    const b = this.below?.conjugates(approximation, numberings);
    return identity(a.length).filter((i) =>
      b ? ring.equals(ring.mul(a[i], b[0]), ring.mul(a[0], b[i])) : ring.equals(a[i], a[0]),
    );
  }

  /** The same value, where a root stands for itself times the model's scale and no sum divides. */
  private withIntegralAtoms(expression: Expression<K>): Expression<K> {
    const { expressions: R, integers } = this;
    const { field } = R;
    const unscale = field.inv(this.roots.place.model[1]);
    const ofTerm = ({ coefficient, factors }: Expression<K>): Expression<K> =>
      [...factors].reduce(
        (a, [atom, e]) => R.mul(a, R.power(ofAtom(atom), e)),
        R.constant(coefficient),
      );
    const ofAtom = onAtoms<K, Expression<K>>(
      (point) => R.scale(R.atom(point), unscale),
      (terms) => {
        checkpoint();
        const parts = terms.map(ofTerm);
        const denominator = parts.reduce(
          (d, { coefficient }) => field.mul(d, integers.denominator(field.mul(d, coefficient))),
          field.one,
        );
        const divisor = R.scale(this.commonDivisor(parts), denominator);
        return R.mul(R.atom(parts.map((part) => R.mul(part, divisor))), R.power(divisor, -1));
      },
    );
    return ofTerm(expression);
  }

  /** The least product of atoms that clears the negative exponents of all the terms. */
  private commonDivisor(terms: readonly Expression<K>[]): Expression<K> {
    const factors = new Map<Atom<K>, number>();
    for (const [atom, e] of terms.flatMap((term) => [...term.factors])) {
      if (-e > (factors.get(atom) ?? 0)) factors.set(atom, -e);
    }
    return { ...this.expressions.one, factors };
  }

  /** An expression with integral constants, as a program whose inputs are the roots and then those. */
  private integral(expression: Expression<K>): Integral<K> {
    const { integers } = this;
    const { field } = this.expressions;
    const { model, rootSize } = this.roots.place;
    const n = this.numbered.group.degree;
    const constants: K[] = [];
    const inputs = new Map<string, number>();
    type Node = { readonly node: number; readonly size: Size };
    let size = rootSize;
    const program = buildProgram((b) => {
      const constant = (c: K): Node => {
        const text = field.format(c);
        if (text === "1") return { node: b.constant(1), size: integers.size(c) };
        if (!inputs.has(text)) inputs.set(text, n + constants.push(c) - 1);
        return { node: b.variable(inputs.get(text) ?? 0), size: integers.size(c) };
      };
      const sum = (parts: readonly Node[]): Node => ({
        node: b.sum(parts.map(({ node }) => node)),
        size: parts.map((part) => part.size).reduce(sizeOfSum),
      });
      const ofTerm = ({ coefficient, factors }: Expression<K>): Node =>
        [...factors].reduce((product, [atom, e]) => {
          const base = ofAtom(atom);
          return {
            node: b.mul(product.node, b.power(base.node, e)),
            size: sizeOfProduct(product.size, sizeOfPower(base.size, e)),
          };
        }, constant(coefficient));
      const ofAtom = onAtoms<K, Node>(
        (point) => {
          const root = { node: b.variable(point), size: rootSize };
          return field.isZero(model[0]) ? root : sum([root, constant(field.neg(model[0]))]);
        },
        (terms) => sum(terms.map(ofTerm)),
      );
      const whole = ofTerm(expression);
      size = whole.size;
      return whole.node;
    });
    const rest = constants.map((_, i) => n + i);
    return {
      size,
      conjugates<E>(approximation: Approximation<K, E>, numberings: readonly Perm[]): E[] {
        checkpoint();
        const embedded = rest.length > 0 ? constants.map(integers.embedding(approximation)) : [];
        const selections = numberings.map((numbering) => [...numbering, ...rest]);
        return approximation.run(program, [...approximation.roots, ...embedded], selections);
      },
    };
  }
}
