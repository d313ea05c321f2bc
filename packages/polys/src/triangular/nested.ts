import { bigGcd } from "../integers/gcd.js";

/**
 * A polynomial over Z, as a polynomial in its last variable over the earlier ones. In a tower of
 * three quartics, a product takes a seventh of the time that sparse terms and a normal form take.
 */
export type Nested = bigint | Branch;

export interface Branch {
  readonly variable: number;
  /** Ascending. Once tidied by `branch`, there are at least two and the last is not zero. */
  readonly coefficients: Nested[];
}

export interface IntegerTerm {
  readonly coefficient: bigint;
  /** Of x1, x2, ..; those left off are zero. */
  readonly exponents: readonly number[];
}

export const mainVariable = (f: Nested): number => (typeof f === "bigint" ? -1 : f.variable);

/** The coefficients of f in a variable that is no earlier than its main one. */
export function coefficientsIn(f: Nested, variable: number): Nested[] {
  return typeof f !== "bigint" && f.variable === variable ? f.coefficients : [f];
}

export function branch(variable: number, coefficients: Nested[]): Nested {
  while (coefficients.at(-1) === 0n) coefficients.pop();
  return coefficients.length > 1 ? { variable, coefficients } : (coefficients[0] ?? 0n);
}

/** sum + f g, not tidied. It overwrites `sum`, and shares nothing with f or g. */
export function addProduct(sum: Nested, f: Nested, g: Nested): Nested {
  if (f === 0n || g === 0n) return sum;
  const variable = Math.max(mainVariable(f), mainVariable(g));
  if (typeof sum !== "bigint" && sum.variable > variable) {
    sum.coefficients[0] = addProduct(sum.coefficients[0], f, g);
    return sum;
  }
  if (variable < 0) return (sum as bigint) + (f as bigint) * (g as bigint);
  const out = coefficientsIn(sum, variable);
  const [a, b] = [coefficientsIn(f, variable), coefficientsIn(g, variable)];
  while (out.length < a.length + b.length - 1) out.push(0n);
  for (let i = 0; i < a.length; i++) {
    const c = a[i];
    if (c === 0n) continue;
    for (let j = 0; j < b.length; j++) {
      out[i + j] =
        variable === 0
          ? (out[i + j] as bigint) + (c as bigint) * (b[j] as bigint)
          : addProduct(out[i + j], c, b[j]);
    }
  }
  return mainVariable(sum) === variable ? sum : { variable, coefficients: out };
}

/** A tidy copy, with `change` applied to each integer. */
export function mapIntegers(f: Nested, change: (c: bigint) => bigint): Nested {
  if (typeof f === "bigint") return f === 0n ? f : change(f);
  return branch(
    f.variable,
    f.coefficients.map((c) => mapIntegers(c, change)),
  );
}

/** The gcd of a positive `start` and all the integers in f. */
export function commonFactor(f: Nested, start: bigint): bigint {
  if (start === 1n) return start;
  if (typeof f === "bigint") return f % start === 0n ? start : bigGcd(f, start);
  return f.coefficients.reduce<bigint>((factor, c) => commonFactor(c, factor), start);
}

export function fromTerms(terms: Iterable<IntegerTerm>): Nested {
  const insert = (sum: Nested, term: IntegerTerm, below: number): Nested => {
    let variable = below - 1;
    while (variable > mainVariable(sum) && !term.exponents[variable]) variable--;
    if (variable < 0) return (sum as bigint) + term.coefficient;
    const coefficients = coefficientsIn(sum, variable);
    const exponent = term.exponents[variable] ?? 0;
    while (coefficients.length <= exponent) coefficients.push(0n);
    coefficients[exponent] = insert(coefficients[exponent], term, variable);
    return { variable, coefficients };
  };
  let sum: Nested = 0n;
  for (const term of terms) {
    sum = insert(sum, term, Math.max(term.exponents.length, mainVariable(sum) + 1));
  }
  return sum;
}

export function termsOf(f: Nested, variables: number): IntegerTerm[] {
  const terms: IntegerTerm[] = [];
  const exponents = new Array<number>(variables).fill(0);
  const visit = (node: Nested): void => {
    if (typeof node === "bigint") {
      if (node !== 0n) terms.push({ coefficient: node, exponents: [...exponents] });
      return;
    }
    for (let e = node.coefficients.length - 1; e >= 0; e--) {
      exponents[node.variable] = e;
      visit(node.coefficients[e]);
    }
  };
  visit(f);
  return terms;
}
