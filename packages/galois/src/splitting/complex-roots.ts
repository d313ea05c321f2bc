import { identity } from "@galoisjs/perm-groups";
import {
  type AlgebraicNumber,
  checkpoint,
  type Field,
  InputError,
  type NumberField,
  once,
  type Rational,
  rationals,
  ringProduct,
} from "@galoisjs/polys";
import {
  type Complex,
  type ComplexRoot,
  complexField,
  complexRoots,
  roundRoot,
} from "@galoisjs/polys/complex";
import { factorial } from "@galoisjs/polys/integers";
import { normOfPolynomial } from "@galoisjs/polys/internal";
import { overCommonDenominator, polyEvaluate, polyMonic } from "@galoisjs/polys/univariate";
import { checkedDegree } from "../elements/limit.js";
import { integerPolynomial, type NumberedRoots } from "../elements/numbered-roots.js";
import type { Equation } from "../fields/base-field.js";
import { sizeOfMultiple, sizeOfPower } from "../fields/size.js";
import { exactValue } from "../roots/block-field.js";
import type { Relation } from "./relations.js";

/** The same numbers, in the same order, to any number of digits. */
export type ComplexList = (digits: number) => ComplexRoot[];

/** An element of Q or of a number field, on the powers of the generator. */
export function coordinatesOf<K>(field: Field<K>, c: K): Rational[] {
  if ((field as Field<unknown>) === rationals) return [c as Rational];
  return (field as Field<unknown> as NumberField).coordinates(c as AlgebraicNumber);
}

const FIRST_DIGITS = 40;

/**
 * An equation over Q or a number field, in the complex numbers. The field's generator goes to the
 * largest real root of its polynomial or, if there is none, to the last by real and imaginary part.
 */
export class Embedding {
  /** The roots, the real ones first, and each kind by real and then imaginary part. */
  readonly sorted: ComplexList;
  private readonly field: Field<unknown>;
  /** The generator, if there is one. */
  private readonly given: ComplexList;

  /** `what` is wanted of the embedding, for the error over any other field. */
  constructor(equation: Equation, what: string) {
    const { field, name } = equation.base;
    const f = integerPolynomial(equation);
    this.field = field;
    if (f) {
      this.given = () => [];
      this.sorted = (digits) => complexRoots(f, { digits });
      return;
    }
    if (!("kind" in field) || field.kind !== "number-field") {
      const cause =
        field.characteristic > 0n
          ? `has characteristic ${field.characteristic}`
          : "holds a variable";
      throw new InputError(
        `${what} need Q or a number field: ${name} ${cause}, so the roots are not complex numbers`,
      );
    }
    const K = field as NumberField;
    const monic = polyMonic(K, equation.coefficients() as AlgebraicNumber[]);
    const norm = once(() => normOfPolynomial(K, monic));
    const relation = monic.map((coefficient, e) => ({ coefficient, exponents: [e] }));
    this.given = chosenFrom(
      (digits) => complexRoots(K.modulus, { digits }),
      (all) => [all.findLast(({ real }) => real) ?? all[all.length - 1]],
    );
    this.sorted = chosenFrom(
      (digits) => complexRoots(norm(), { digits }),
      (all, digits) => this.satisfying(all, relation, [], digits),
    );
  }

  /** The value of each name in the field. */
  constants(digits: number): Map<string, Complex> {
    const names = [...(this.field.symbols?.keys() ?? [])];
    return new Map(names.map((name) => [name, this.given(digits)[0]]));
  }

  /** The roots in an order that satisfies the relations, so that the group acts as it is printed. */
  numbered(
    roots: NumberedRoots<unknown>,
    relations: () => readonly Relation<unknown>[],
    limit: number,
  ): ComplexList {
    const n = roots.group.degree;
    const index = factorial(n) / roots.group.order();
    if (index === 1n) return chosenFrom(this.sorted, (all) => all);
    if (index === 2n && this.field === rationals && roots.group.isEven()) {
      return chosenFrom(this.sorted, (all) => evenOrder(roots, all));
    }
    checkedDegree("the splitting field", roots.group.order(), limit);
    return chosenFrom(this.sorted, (all, digits) => {
      const chosen: ComplexRoot[] = [];
      for (const relation of relations()) {
        const free = all.filter((root) => !chosen.includes(root));
        const possible = this.satisfying(free, relation, chosen, digits);
        if (!possible) return null;
        chosen.push(possible[0]);
      }
      return chosen;
    });
  }

  /**
   * Exactly d of the `free` numbers satisfy a relation of degree d, given the earlier roots. Null
   * unless error bounds rule out all the others, which proves the choice.
   *
   * Each number has a relative error below 10^(1 - digits), so a term of total degree t has one below
   * 2t times that. The 20 further digits of the arithmetic keep its rounding far smaller.
   */
  private satisfying(
    free: ComplexRoot[],
    relation: Relation<unknown>,
    earlier: readonly ComplexRoot[],
    digits: number,
  ): ComplexRoot[] | null {
    const k = earlier.length;
    const degree = relation.reduce((most, term) => Math.max(most, term.exponents[k]), 0);
    if (degree === free.length) return free;
    const C = complexField(digits + 20);
    const powers: Complex[][] = [...earlier, ...this.given(digits)].map((value) => [C.one, value]);
    const times = (product: Complex, e: number, j: number): Complex => {
      if (e === 0) return product;
      const row = powers[j];
      while (row.length <= e) row.push(C.mul(row[row.length - 1], row[1]));
      return C.mul(product, row[e]);
    };
    const terms = relation.flatMap(({ coefficient, exponents }) =>
      coordinatesOf(this.field, coefficient).map((c, j) => ({
        c,
        e: exponents[k],
        others: [...exponents.slice(0, k), j],
      })),
    );
    const { numerators } = overCommonDenominator(terms.map(({ c }) => c));
    const coefficients = new Array<Complex>(degree + 1).fill(C.zero);
    const sizes = [...coefficients];
    let total = 1;
    terms.forEach(({ e, others }, i) => {
      checkpoint();
      const value = others.reduce(times, C.from(numerators[i]));
      coefficients[e] = C.add(coefficients[e], value);
      sizes[e] = C.add(sizes[e], C.from(value.re.abs().add(value.im.abs())));
      total = Math.max(
        total,
        others.reduce((a, b) => a + b, e),
      );
    });
    const possible = free.filter((root) => {
      const size = polyEvaluate(C, sizes, C.from(C.abs(root))).re;
      return C.abs(polyEvaluate(C, coefficients, root)).lte(size.mul(`${3 * total}e${1 - digits}`));
    });
    if (possible.length < degree) throw new Error("too few complex roots satisfy a relation");
    return possible.length === degree ? possible : null;
  }
}

/**
 * Under An, the order in which the product of the differences has its exact sign. The roots are so
 * far apart that the product is off by much less than its size.
 */
function evenOrder({ roots }: NumberedRoots<unknown>, all: ComplexRoot[]): ComplexRoot[] {
  const { place, ordering } = roots();
  const n = all.length;
  const pairs = identity(n).flatMap((j) => identity(j).map((i) => [i, j]));
  const bound = sizeOfPower(sizeOfMultiple(2, place.rootSize), pairs.length);
  const approximation = place.approximate(bound);
  const { ring } = approximation;
  const x = ordering.map((root) => approximation.roots[root]);
  const product = ringProduct(
    ring,
    pairs.map(([i, j]) => ring.sub(x[i], x[j])),
  );
  const exact = exactValue(approximation, product, bound) as Rational;
  const C = complexField(FIRST_DIGITS);
  const { re } = ringProduct(
    C,
    pairs.map(([i, j]) => C.sub(all[i], all[j])),
  );
  return re.isNegative() === exact.num < 0n ? all : [...all.slice(0, -2), all[n - 1], all[n - 2]];
}

/** Every two numbers of a list are made this many of their error bounds apart. */
const SEPARATION = 1e9;

/**
 * The numbers that `choose` takes from a list, at the first precision that tells them all apart and
 * at which it does not return null. The choice is made once, and is followed to more digits.
 */
function chosenFrom(
  source: ComplexList,
  choose: (all: ComplexRoot[], digits: number) => ComplexRoot[] | null,
): ComplexList {
  const isNear = (a: ComplexRoot, b: ComplexRoot, errors: number): boolean => {
    const reach = a.error.add(b.error).mul(errors);
    return a.re.sub(b.re).abs().lte(reach) && a.im.sub(b.im).abs().lte(reach);
  };
  const first = once(() => {
    for (let working = FIRST_DIGITS; ; working *= 2) {
      const all = source(working);
      const isApart = all.every((a, i) => {
        checkpoint();
        return all.every((b, j) => j >= i || !isNear(a, b, SEPARATION));
      });
      const chosen = isApart && choose(all, working);
      if (chosen) return { chosen, working };
    }
  });
  return (digits) => {
    const { chosen, working } = first();
    if (digits <= working) return chosen.map((root) => roundRoot(root, digits));
    const all = source(digits);
    return chosen.map((root) => all.filter((other) => isNear(root, other, 2))[0]);
  };
}
