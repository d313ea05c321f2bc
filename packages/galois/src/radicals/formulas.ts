import { checkpoint, type Rational, rational, rationals, ringPower } from "@galoisjs/polys";
import type { Complex, ComplexField } from "@galoisjs/polys/complex";
import { bigAbs, bigGcd, integerRoot, nextPrime } from "@galoisjs/polys/integers";
import { overCommonDenominator } from "@galoisjs/polys/univariate";

/** A rational times powers of nodes, which are in the order of their making. */
export interface Formula {
  readonly coefficient: Rational;
  readonly factors: readonly Factor[];
}

export type Factor = readonly [node: FormulaNode, exponent: number];

type Shape =
  /** The generator of a number field. */
  | {
      readonly kind: "generator";
      readonly index: 1;
      readonly parts: readonly [];
      readonly name: string;
    }
  /** The principal root. */
  | { readonly kind: "radical"; readonly index: number; readonly parts: readonly [Formula] }
  /** A name for its one part, which is a primitive root of unity of order `index`. */
  | { readonly kind: "unity"; readonly index: number; readonly parts: readonly [Formula] }
  /** Its parts have coprime integer coefficients, and the first is positive. */
  | { readonly kind: "sum"; readonly index: 1; readonly parts: readonly Formula[] };

export type FormulaNode = Shape & { readonly id: number; readonly value: Complex };

/** A longer sum stays whole inside another, where it can be shared. */
const LONGEST_FLATTENED = 3;
const TRIAL_DIVISION = 2000;

export const constant = (coefficient: Rational): Formula => ({ coefficient, factors: [] });

export function scaled(a: Formula, num: bigint, den = 1n): Formula {
  return { coefficient: rationals.mul(a.coefficient, rational(num, den)), factors: a.factors };
}

const monomialKey = ({ factors }: Formula): string =>
  factors.map(([node, exponent]) => `${node.id}^${exponent}`).join();

const isSumFree = ({ factors }: Formula): boolean =>
  factors.every(([node]) => node.kind !== "sum" && node.parts.every(isSumFree));

export function product(...formulas: readonly Formula[]): Formula {
  const exponents = new Map<FormulaNode, number>();
  let coefficient = rationals.one;
  const include = (formula: Formula, times: number): void => {
    const base = times < 0 ? rationals.inv(formula.coefficient) : formula.coefficient;
    coefficient = rationals.mul(coefficient, ringPower(rationals, base, Math.abs(times)));
    for (const [node, e] of formula.factors) {
      exponents.set(node, (exponents.get(node) ?? 0) + e * times);
    }
  };
  for (const formula of formulas) include(formula, 1);

  // A radical's power is traded for its radicand, latest first, unless that puts a sum below the line.
  const factors: Factor[] = [];
  while (exponents.size > 0) {
    let [node, exponent] = [...exponents].reduce((a, b) => (a[0].id > b[0].id ? a : b));
    exponents.delete(node);
    const wraps = Math.floor(exponent / node.index);
    if (node.kind === "unity") exponent -= wraps * node.index;
    if (node.kind === "radical" && wraps !== 0) {
      const [radicand] = node.parts;
      const cancels = radicand.factors.every(
        (factor) =>
          isSumFree({ coefficient, factors: [factor] }) ||
          (exponents.get(factor[0]) ?? 0) + wraps * factor[1] >= 0,
      );
      if (wraps > 0 || cancels) {
        include(radicand, wraps);
        exponent -= wraps * node.index;
      }
    }
    if (exponent !== 0) factors.unshift([node, exponent]);
  }
  return { coefficient, factors };
}

export function power(a: Formula, exponent: number): Formula {
  const base = exponent < 0 ? rationals.inv(a.coefficient) : a.coefficient;
  return {
    coefficient: ringPower(rationals, base, Math.abs(exponent)),
    factors: a.factors.map(([node, e]) => [node, e * exponent]),
  };
}

/** The greatest c that trial division finds with c^index dividing the positive n. */
function rootPart(n: bigint, index: number): bigint {
  let [rest, root] = [n, 1n];
  for (let p = 2; p < TRIAL_DIVISION && rest > 1n; p = nextPrime(p)) {
    for (let count = 1; rest % BigInt(p) === 0n; count++) {
      rest /= BigInt(p);
      if (count % index === 0) root *= BigInt(p);
    }
  }
  const last = integerRoot(rest, index);
  return last ** BigInt(index) === rest ? root * last : root;
}

/** Makes nodes, each shape once, and evaluates them as it goes. */
export class Formulas {
  private readonly complex: ComplexField;
  private readonly generator?: FormulaNode;
  private readonly nodes = new Map<string, FormulaNode>();

  /** Over a number field, `constants` has the value of its generator. */
  constructor(complex: ComplexField, constants: ReadonlyMap<string, Complex>) {
    this.complex = complex;
    for (const [name, value] of constants) {
      this.generator = { kind: "generator", index: 1, parts: [], name, id: 0, value };
      this.nodes.set(name, this.generator);
    }
  }

  /** The element of the base field with these coordinates on the powers of its generator. */
  element(coordinates: readonly Rational[]): Formula {
    const { generator } = this;
    if (!generator) return constant(coordinates[0]);
    return this.sum(
      coordinates.map((coefficient, k) => ({
        coefficient,
        factors: k > 0 ? [[generator, k]] : [],
      })),
    );
  }

  private value({ coefficient, factors }: Formula): Complex {
    const C = this.complex;
    let [above, below] = [C.from(coefficient.num), C.from(coefficient.den)];
    for (const [node, exponent] of factors) {
      const value = ringPower(C, node.value, Math.abs(exponent));
      if (exponent > 0) above = C.mul(above, value);
      else below = C.mul(below, value);
    }
    return C.equals(below, C.one) ? above : C.div(above, below);
  }

  sum(formulas: readonly Formula[]): Formula {
    const like = new Map<string, Formula>();
    for (const part of formulas.flatMap(summands)) {
      const key = monomialKey(part);
      const before = like.get(key)?.coefficient ?? rationals.zero;
      like.set(key, { ...part, coefficient: rationals.add(before, part.coefficient) });
    }
    const last = ({ factors }: Formula): number => factors.at(-1)?.[0].id ?? -1;
    const terms = [...like]
      .filter(([, term]) => term.coefficient.num !== 0n)
      .sort(([k, a], [l, b]) => last(a) - last(b) || (k < l ? -1 : 1))
      .map(([, term]) => term);
    if (terms.length <= 1) return terms[0] ?? constant(rationals.zero);
    const { numerators, denominator } = overCommonDenominator(terms.map((t) => t.coefficient));
    const content = numerators.reduce(bigGcd) * (numerators[0] < 0n ? -1n : 1n);
    const parts = terms.map((term) => scaled(term, denominator, content));
    return scaled(this.node({ kind: "sum", index: 1, parts }), content, denominator);
  }

  unity(order: number, definition: Formula): Formula {
    return this.node({ kind: "unity", index: order, parts: [definition] });
  }

  /**
   * Some root of `a`, of prime index. Powers come out from under the sign. No radicand but a rational
   * is left near the negative axis, where rounding could change the principal root.
   */
  root(a: Formula, index: number): Formula {
    const { num, den } = a.coefficient;
    const outside: Formula = {
      coefficient: rational(rootPart(bigAbs(num), index), rootPart(den, index)),
      factors: a.factors.map(([node, e]) => [node, Math.trunc(e / index)]),
    };
    const inside = product(a, power(outside, -index));
    const radical = (radicand: Formula): Formula =>
      radicand.factors.length === 0 && rationals.equals(radicand.coefficient, rationals.one)
        ? radicand
        : this.node({ kind: "radical", index, parts: [radicand] });
    const { re, im } = this.value(inside);
    const isNearCut = re.isNegative() && im.abs().mul(1000).lt(re.abs());
    if (!isNearCut || (index === 2 && inside.factors.length === 0)) {
      return product(outside, radical(inside));
    }
    const minusOne = constant(rational(-1n));
    return product(
      outside,
      index === 2 ? radical(minusOne) : minusOne,
      radical(scaled(inside, -1n)),
    );
  }

  private node(shape: Shape): Formula {
    const parts = shape.parts.map((a) => `${rationals.format(a.coefficient)} ${monomialKey(a)}`);
    const key = `${shape.kind} ${shape.index} ${parts.join("+")}`;
    let node = this.nodes.get(key);
    if (!node) {
      checkpoint();
      const C = this.complex;
      const total = shape.parts.map((part) => this.value(part)).reduce((a, b) => C.add(a, b));
      const value = shape.kind === "radical" ? C.root(total, shape.index) : total;
      node = { ...shape, id: this.nodes.size, value };
      this.nodes.set(key, node);
    }
    return { coefficient: rationals.one, factors: [[node, 1]] };
  }
}

function summands(a: Formula): readonly Formula[] {
  if (a.factors.length !== 1) return [a];
  const [[node, exponent]] = a.factors;
  if (node.kind !== "sum" || exponent !== 1 || node.parts.length > LONGEST_FLATTENED) return [a];
  return node.parts.map((part) => scaled(part, a.coefficient.num, a.coefficient.den));
}
