import { checkpoint } from "../control/checkpoint.js";
import { checkList, checkRing } from "../control/checks.js";
import { checkOptions, OPTION } from "../control/options.js";
import { InputError, LimitError } from "../errors.js";
import { integers } from "../integer-polynomials/integers.js";
import { isPolynomialValue, isSameRing, type PolynomialValue } from "../rationals/arguments.js";
import { rationals } from "../rationals/rationals.js";
import { ringPower } from "../rings/power.js";
import type { Field, Ring } from "../rings/ring.js";
import { parseInRing } from "../text/evaluate.js";
import { formatPolynomial, formatTerms } from "../text/format.js";
import {
  checkedSparse,
  Printable,
  type SparsePolynomial,
  sparseAdd,
  sparseMul,
  TermSum,
} from "./arithmetic.js";
import { MAX_VARIABLES, type MonomialOrder, Monomials } from "./monomials.js";

export interface MultivariateOptions {
  /** By default `"grevlex"`. */
  readonly order?: MonomialOrder;
  /** The degree of each variable; by default 1. */
  readonly weights?: readonly number[];
}

export interface Term<T> {
  readonly coefficient: T;
  readonly exponents: readonly number[];
}

/** Polynomials in many variables over a field. */
export interface MultivariateRing<T> extends Ring<SparsePolynomial<T>> {
  readonly field: Field<T>;
  readonly variables: readonly string[];
  readonly packing: Monomials;
  /** The variable at an index, from 0. */
  variable(index: number): SparsePolynomial<T>;
  constant(c: T): SparsePolynomial<T>;
  scale(f: SparsePolynomial<T>, c: T): SparsePolynomial<T>;
  /** The terms, largest first. */
  terms(f: SparsePolynomial<T>): Term<T>[];
  /** The sum of terms given in any order. */
  fromTerms(terms: Iterable<Term<T>>): SparsePolynomial<T>;
  /** The largest weighted degree of a term; -1 for zero. */
  degree(f: SparsePolynomial<T>): number;
  isHomogeneous(f: SparsePolynomial<T>): boolean;
  /** The value of f in any ring, given the variables' values and the map of coefficients. */
  evaluate<V>(f: SparsePolynomial<T>, target: Ring<V>, values: readonly V[], embed: (c: T) => V): V;
  /** From text, or from a `Polynomial` over the same field in one of the variables. */
  parse(text: string | PolynomialValue<T>): SparsePolynomial<T>;
  /** Text that `parse`, and PARI, read back. */
  format(f: SparsePolynomial<T>): string;
}

function variableNames<T>(field: Field<T>, variables: number | readonly string[]): string[] {
  const count =
    typeof variables === "number"
      ? variables
      : Array.isArray(variables) || typeof variables === "string"
        ? variables.length
        : -1;
  if (!Number.isInteger(count) || count < 0) {
    throw new InputError("the variables are a count, or a list of names");
  }
  if (count > MAX_VARIABLES) {
    throw new LimitError(`${count} variables are past the limit of ${MAX_VARIABLES}`);
  }
  const names =
    typeof variables === "number"
      ? Array.from({ length: count }, (_, i) => `x${i + 1}`)
      : [...variables];
  names.forEach((name, i) => {
    if (!/^[A-Za-z]+\d*$/.test(name)) throw new InputError(`"${name}" cannot name a variable`);
    if (names.indexOf(name) < i || field.symbols?.has(name)) {
      throw new InputError(`the name "${name}" is used twice`);
    }
  });
  return names;
}

/** Horner's rule in one variable after another, on terms that agree in the earlier ones. */
function evaluateTerms<T, V>(
  terms: readonly Term<T>[],
  index: number,
  target: Ring<V>,
  values: readonly V[],
  embed: (c: T) => V,
): V {
  if (index === values.length) return embed(terms[0].coefficient);
  checkpoint();
  const groups = new Map<number, Term<T>[]>();
  for (const term of terms) {
    const group = groups.get(term.exponents[index]);
    if (group) group.push(term);
    else groups.set(term.exponents[index], [term]);
  }
  const sorted = [...groups].sort(([a], [b]) => b - a);
  let sum = target.zero;
  sorted.forEach(([exponent, group], k) => {
    sum = target.add(sum, evaluateTerms(group, index + 1, target, values, embed));
    const gap = exponent - (sorted[k + 1]?.[0] ?? 0);
    if (gap > 0) sum = target.mul(sum, ringPower(target, values[index], gap));
  });
  return sum;
}

/** The ring of polynomials in the named variables, or in `x1 … xn` when given a count. */
export function multivariateRing<T>(
  field: Field<T>,
  variables: number | readonly string[],
  options: MultivariateOptions = {},
): MultivariateRing<T> {
  checkOptions("multivariateRing", options, { order: OPTION.checkedLater, weights: OPTION.list });
  checkRing(field, "inv");
  const names = variableNames(field, variables);
  const packing = new Monomials(names.length, options.order, options.weights);
  const format = (f: SparsePolynomial<T>): string => ring.format(f);
  const shown = (f: SparsePolynomial<T>): SparsePolynomial<T> => new Printable(f, format);
  const zero = shown({ monomials: [], coefficients: [] });
  const constant = (c: T) =>
    field.isZero(c) ? zero : shown({ monomials: [0n], coefficients: [c] });
  const formatMonomial = (exponents: readonly number[]): string =>
    exponents.flatMap((e, i) => (e === 0 ? [] : e === 1 ? names[i] : `${names[i]}^${e}`)).join("*");
  const ring: MultivariateRing<T> = {
    field,
    variables: names,
    packing,
    zero,
    one: constant(field.one),
    constant,
    fromInteger: (n) => constant(field.fromInteger(n)),
    variable(index) {
      if (packing.units[index] === undefined) throw new InputError(`no variable at index ${index}`);
      return shown({ monomials: [packing.units[index]], coefficients: [field.one] });
    },
    add: (f, g) => shown(sparseAdd(field, checkedSparse(f), checkedSparse(g))),
    sub: (f, g) => ring.add(f, ring.neg(g)),
    mul: (f, g) => shown(sparseMul(field, packing, checkedSparse(f), checkedSparse(g))),
    neg: (f) =>
      shown({ ...checkedSparse(f), coefficients: f.coefficients.map((c) => field.neg(c)) }),
    scale: (f, c) =>
      field.isZero(c)
        ? zero
        : shown({ ...checkedSparse(f), coefficients: f.coefficients.map((a) => field.mul(a, c)) }),
    isZero: (f) => checkedSparse(f).monomials.length === 0,
    equals: (f, g) =>
      checkedSparse(f).monomials.length === checkedSparse(g).monomials.length &&
      f.monomials.every(
        (m, i) => m === g.monomials[i] && field.equals(f.coefficients[i], g.coefficients[i]),
      ),
    terms: (f) =>
      checkedSparse(f).monomials.map((m, i) => ({
        coefficient: f.coefficients[i],
        exponents: packing.unpack(m),
      })),
    fromTerms(terms) {
      if (typeof terms?.[Symbol.iterator] !== "function")
        throw new InputError("expected a list of terms");
      const sum = new TermSum(field);
      for (const term of terms) sum.add(packing.pack(term?.exponents), term.coefficient);
      return shown(sum.finish());
    },
    degree: (f) =>
      checkedSparse(f).monomials.reduce((most, m) => Math.max(most, packing.degree(m)), -1),
    isHomogeneous: (f) =>
      new Set(checkedSparse(f).monomials.map((m) => packing.degree(m))).size <= 1,
    evaluate(f, target, values, embed) {
      checkList(target, values);
      if (values.length !== names.length) {
        throw new InputError(`expected ${names.length} values, but found ${values.length}`);
      }
      return evaluateTerms(ring.terms(f), 0, target, values, embed);
    },
    parse(given) {
      const isHere = (own: Ring<unknown>): boolean =>
        [field, integers, rationals].some((R) => isSameRing(own, R));
      if (isPolynomialValue(given) && !isHere(given.ring))
        throw new InputError("the polynomial is over another field");
      const text = isPolynomialValue(given) ? formatPolynomial(given) : given;
      const symbols = new Map(names.map((name, i) => [name, ring.variable(i)]));
      for (const [name, c] of field.symbols ?? []) symbols.set(name, constant(c));
      const invert = (f: SparsePolynomial<T>) =>
        f.monomials[0] === 0n ? constant(field.inv(f.coefficients[0])) : null;
      return parseInRing(text, { ring, symbols, invert });
    },
    format: (f) =>
      formatTerms(
        ring
          .terms(f)
          .map((term) => [field.format(term.coefficient), formatMonomial(term.exponents)]),
      ),
  };
  return ring;
}
