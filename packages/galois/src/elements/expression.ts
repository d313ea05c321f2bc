import { type Field, InputError, parseInRing, type Ring, ringPower } from "@galoisjs/polys";

/** A constant times powers of atoms. It is never multiplied out, so a discriminant stays short. */
export interface Expression<K> {
  readonly coefficient: K;
  /** No exponent is zero. */
  readonly factors: ReadonlyMap<Atom<K>, number>;
}

/** The root at a point, or a sum of two or more terms. */
export type Atom<K> = number | readonly Expression<K>[];

/** Expressions in the roots. Like terms are not collected, so `isZero` and `equals` go by form. */
export class Expressions<K> implements Ring<Expression<K>> {
  readonly field: Field<K>;
  readonly zero: Expression<K>;
  readonly one: Expression<K>;

  constructor(field: Field<K>) {
    this.field = field;
    this.zero = this.constant(field.zero);
    this.one = this.constant(field.one);
  }

  constant(coefficient: K): Expression<K> {
    return { coefficient, factors: new Map() };
  }

  fromInteger(n: bigint): Expression<K> {
    return this.constant(this.field.fromInteger(n));
  }

  atom(atom: Atom<K>): Expression<K> {
    return { coefficient: this.field.one, factors: new Map([[atom, 1]]) };
  }

  scale(a: Expression<K>, c: K): Expression<K> {
    return this.mul(a, this.constant(c));
  }

  sum(parts: readonly Expression<K>[]): Expression<K> {
    const all = parts.flatMap((a) => {
      const inner = loneSum(a);
      return inner ? inner.map((term) => this.scale(term, a.coefficient)) : a;
    });
    const constant = all
      .filter(({ factors }) => factors.size === 0)
      .reduce((total, { coefficient }) => this.field.add(total, coefficient), this.field.zero);
    const terms = all.filter(({ factors }) => factors.size > 0);
    if (!this.field.isZero(constant)) terms.push(this.constant(constant));
    return terms.length > 1 ? this.atom(terms) : (terms[0] ?? this.zero);
  }

  add(a: Expression<K>, b: Expression<K>): Expression<K> {
    return this.sum([a, b]);
  }

  sub(a: Expression<K>, b: Expression<K>): Expression<K> {
    return this.sum([a, this.neg(b)]);
  }

  neg(a: Expression<K>): Expression<K> {
    return { ...a, coefficient: this.field.neg(a.coefficient) };
  }

  mul(a: Expression<K>, b: Expression<K>): Expression<K> {
    if (this.isZero(a) || this.isZero(b)) return this.zero;
    const factors = new Map(a.factors);
    for (const [atom, e] of b.factors) {
      const exponent = (factors.get(atom) ?? 0) + e;
      if (exponent === 0) factors.delete(atom);
      else factors.set(atom, exponent);
    }
    return { coefficient: this.field.mul(a.coefficient, b.coefficient), factors };
  }

  /** The exponent is not zero. */
  power({ coefficient, factors }: Expression<K>, exponent: number): Expression<K> {
    const base = exponent < 0 ? this.field.inv(coefficient) : coefficient;
    return {
      coefficient: ringPower(this.field, base, Math.abs(exponent)),
      factors: new Map([...factors].map(([atom, e]) => [atom, e * exponent])),
    };
  }

  /** The polynomial with these ascending coefficients, at `a`. */
  evaluate(coefficients: readonly K[], a: Expression<K>): Expression<K> {
    const terms = coefficients.map((c, k) => this.scale(k > 0 ? this.power(a, k) : this.one, c));
    return this.sum(terms.reverse());
  }

  isZero(a: Expression<K>): boolean {
    return this.field.isZero(a.coefficient);
  }

  equals(a: Expression<K>, b: Expression<K>): boolean {
    return this.format(a) === this.format(b);
  }

  /** Reads text in x1 .. xn. It has a value only if none of the `divisors` is zero at the roots. */
  parse(text: string, n: number): { value: Expression<K>; divisors: Expression<K>[] } {
    const symbols = new Map(Array.from({ length: n }, (_, i) => [`x${i + 1}`, this.atom(i)]));
    for (const [name, c] of this.field.symbols ?? []) {
      if (symbols.has(name)) throw new InputError(`${name} names both a root and a constant`);
      symbols.set(name, this.constant(c));
    }
    const divisors: Expression<K>[] = [];
    const invert = (a: Expression<K>): Expression<K> => {
      if (a.factors.size > 0) divisors.push(a);
      return this.power(a, -1);
    };
    return { value: parseInRing(text, { ring: this, symbols, invert, expands: false }), divisors };
  }

  /** Text that `parse`, and PARI, read back. With `names`, point i is written as point `names[i]`. */
  format(a: Expression<K>, names?: readonly number[]): string {
    const sum = (terms: readonly Expression<K>[]): string =>
      terms
        .map((term) => this.format(term, names))
        .reduce((text, next) =>
          next[0] === "-" ? `${text} - ${next.slice(1)}` : `${text} + ${next}`,
        );
    const constant = this.field.format(a.coefficient);
    if (a.factors.size === 0) return constant;
    const inner = loneSum(a);
    if (inner) return sum(inner.map((term) => this.scale(term, a.coefficient)));
    const product = [...a.factors]
      .map(([atom, e]) => {
        const base =
          typeof atom === "number" ? `x${(names?.[atom] ?? atom) + 1}` : `(${sum(atom)})`;
        return e === 1 ? base : `${base}^${e < 0 ? `(${e})` : e}`;
      })
      .join("*");
    if (constant === "1" || constant === "-1") return `${constant.slice(0, -1)}${product}`;
    return `${constant.includes(" ") ? `(${constant})` : constant}*${product}`;
  }
}

/** The terms of an expression that is a constant times one sum. */
function loneSum<K>({ factors }: Expression<K>): readonly Expression<K>[] | undefined {
  const [[atom, exponent] = []] = factors;
  return factors.size === 1 && exponent === 1 && typeof atom === "object" ? atom : undefined;
}

/** A function of atoms that meets each sum once, however often it is shared. */
export function onAtoms<K, T>(
  root: (point: number) => T,
  sum: (terms: readonly Expression<K>[]) => T,
): (atom: Atom<K>) => T {
  const known = new Map<Atom<K>, T>();
  return (atom) => {
    const value = known.get(atom) ?? (typeof atom === "number" ? root(atom) : sum(atom));
    known.set(atom, value);
    return value;
  };
}
