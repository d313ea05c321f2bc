import { buildProgram } from "@galoisjs/invariants";
import { identity, multiply, type Perm, power as permPower } from "@galoisjs/perm-groups";
import { checkpoint, type Program } from "@galoisjs/polys";
import type { Padic } from "@galoisjs/polys/padic";
import type { Approximation, Place } from "../fields/base-field.js";
import {
  type Size,
  sizeOfMultiple,
  sizeOfPower,
  sizeOfProduct,
  sizeOfSum,
} from "../fields/size.js";
import { conjugatesOf, sizeOfFunction } from "../fixed-fields/invariants.js";
import { exactValue } from "../roots/block-field.js";
import { coordinatesOf } from "../splitting/complex-roots.js";
import type { CyclotomicClosure } from "./cyclotomic-closure.js";
import { type Formula, type Formulas, power, product, scaled } from "./formulas.js";
import type { CyclicStep } from "./series.js";

/**
 * An algebraic integer of the field at some level of the tower, as all its conjugates. Entry g + N k,
 * where N is the degree one level down, is the image under s^k, for that level's automorphism s, and
 * then under embedding g of the level below.
 */
type Conjugates = readonly Padic[];

/** The radical r of a step, with r^s = z^character r for the step's root of unity z. */
interface Kummer {
  readonly character: number;
  /** r^0 .. r^p, under the embeddings with k = 0. */
  readonly powers: readonly Conjugates[];
  readonly formula: Formula;
}

interface Unity {
  readonly zeta: Conjugates;
  readonly powers: readonly Padic[];
  readonly exponents: readonly number[];
}

const MULTIPLY: Program = [
  ["x", 1],
  ["x", 2],
  ["*", 0, 1],
];

/** Bounds every element that `KummerTower` meets, and the difference of any two. */
export function towerBound(place: Place, steps: readonly CyclicStep[]): Size {
  let size = place.rootSize;
  for (const { prime, generator } of steps.toReversed()) {
    const radical = sizeOfMultiple(prime, sizeOfFunction(place, generator));
    const term = sizeOfProduct(sizeOfMultiple(prime, size), sizeOfPower(radical, prime - 1));
    size = sizeOfSum(term, sizeOfPower(radical, prime));
  }
  return sizeOfMultiple(2, size);
}

/**
 * Writes algebraic integers in radicals, by Lagrange's resolvents.
 *
 * In a step of degree p, an element is the mean of its p resolvents, and each resolvent times a power
 * of the step's radical is an algebraic integer of the field below. At the bottom these lie in the
 * base field, and are read off p-adically. Each step is a field extension of full degree, so every choice of
 * branches is an embedding, and takes the formulas to the roots in some order.
 */
export class KummerTower {
  private readonly steps: readonly CyclicStep[];
  private readonly approximation: Approximation<unknown, Padic>;
  private readonly bound: Size;
  private readonly formulas: Formulas;
  private readonly closure: CyclotomicClosure;
  private readonly roots: readonly Padic[];
  /** At each level, a numbering of the roots for each embedding. */
  private readonly embeddings: Perm[][];
  private readonly radicals: Kummer[] = [];
  private readonly unities: Unity[] = [];
  private readonly known = new Map<string, { element: Conjugates; formula: Formula }>();

  constructor(closure: CyclotomicClosure, steps: readonly CyclicStep[], formulas: Formulas) {
    this.steps = steps;
    this.closure = closure;
    this.formulas = formulas;
    this.bound = towerBound(closure.place, steps);
    this.approximation = closure.place.approximate(this.bound);
    this.roots = closure.rootsIn(this.approximation);
    this.embeddings = [[closure.ordering]];
    steps.forEach(({ prime, automorphism }, level) => {
      const powers = identity(prime).map((k) => permPower(automorphism, k));
      this.embeddings.push(
        powers.flatMap((s) => this.embeddings[level].map((g) => multiply(s, g))),
      );
    });
  }

  root(point: number): Formula {
    return this.express(this.rootAt(point, this.steps.length));
  }

  private rootAt(point: number, level: number): Conjugates {
    return this.embeddings[level].map((g) => this.roots[g[point]]);
  }

  private express(given: Conjugates): Formula {
    const { element, level } = this.lowest(given);
    if (level === 0) {
      const exact = exactValue(this.approximation, element[0], this.bound);
      return this.formulas.element(coordinatesOf(this.closure.field, exact));
    }
    const radical = this.radicalAt(level);
    const known = this.recall(element);
    if (known) return known;
    const { prime } = this.steps[level - 1];
    const terms = this.resolvents(element, level).flatMap((resolvent, j) => {
      if (this.isZero(resolvent)) return [];
      if (j === 0) return this.express(resolvent);
      const e = identity(prime).findIndex((e) => (j + e * radical.character) % prime === 0);
      const fixed = this.times(resolvent, radical.powers[e]);
      return product(this.expressTwisted(fixed, level), power(radical.formula, -e));
    });
    const formula = scaled(this.formulas.sum(terms), 1n, BigInt(prime));
    this.known.set(`${element[0]}`, { element, formula });
    return formula;
  }

  /** As a root of unity times a known element or, failing that, the one with fewest conjugates. */
  private expressTwisted(element: Conjugates, level: number): Formula {
    const { prime } = this.steps[level - 1];
    const point = this.closure.unity.get(prime);
    if (point === undefined) return this.express(element);
    const { ring } = this.approximation;
    const { zeta, powers, exponents } = this.unityAt(point, level);
    // Times z^k, entry g equals the first just when it was the first times z^(k (1 - exponents[g])).
    const firsts = powers.map((z) => ring.mul(element[0], z));
    const matches = element.map((value) => firsts.findIndex((first) => ring.equals(first, value)));
    const merits = firsts.map((first, k) =>
      this.known.has(`${first}`) || this.known.has(`${ring.neg(first)}`)
        ? Number.POSITIVE_INFINITY
        : matches.filter((m, g) => m === (k * (prime + 1 - exponents[g])) % prime).length,
    );
    const k = merits.indexOf(Math.max(...merits));
    const twist = exponents.map((c) => powers[(c * k) % prime]);
    const unity = this.formulas.unity(prime, this.express(zeta));
    return product(this.express(k > 0 ? this.times(element, twist) : element), power(unity, -k));
  }

  /** A step's root of unity z, its powers, and which of them each embedding below takes it to. */
  private unityAt(point: number, level: number): Unity {
    if (this.unities[level]) return this.unities[level];
    const { ring } = this.approximation;
    const zeta = this.rootAt(point, level - 1);
    const powers = [ring.one];
    while (powers.length < this.steps[level - 1].prime) {
      powers.push(ring.mul(powers[powers.length - 1], zeta[0]));
    }
    const exponents = zeta.map((value) => powers.findIndex((z) => ring.equals(z, value)));
    this.unities[level] = { zeta, powers, exponents };
    return this.unities[level];
  }

  private radicalAt(level: number): Kummer {
    if (this.radicals[level]) return this.radicals[level];
    const { prime, generator } = this.steps[level - 1];
    const element = conjugatesOf(this.approximation, generator, this.embeddings[level]);
    const resolvents = this.resolvents(element, level);
    const character = resolvents.findIndex((resolvent, j) => j > 0 && !this.isZero(resolvent));
    const r = resolvents[character];
    const powers = [r.map(() => this.approximation.ring.one), r];
    while (powers.length <= prime) powers.push(this.times(powers[powers.length - 1], r));
    const formula = this.formulas.root(this.express(powers[prime]), prime);
    this.radicals[level] = { character, powers, formula };
    return this.radicals[level];
  }

  /** Entry j is the sum over k of z^(-jk) times the image under s^k. */
  private resolvents(element: Conjugates, level: number): Conjugates[] {
    const { ring } = this.approximation;
    const { prime } = this.steps[level - 1];
    const count = element.length / prime;
    const below = element.slice(0, count);
    const point = this.closure.unity.get(prime);
    checkpoint();
    if (point === undefined) {
      return [
        below.map((value, g) => ring.add(value, element[g + count])),
        below.map((value, g) => ring.sub(value, element[g + count])),
      ];
    }
    // Horner's rule in z^(-j), which is the variable after the images.
    const horner = buildProgram((b) =>
      b.variables(identity(prime)).reduceRight((sum, x) => b.add(b.mul(sum, b.variable(prime)), x)),
    );
    const { powers, exponents } = this.unityAt(point, level);
    const selections = identity(prime).flatMap((j) =>
      exponents.map((c, g) => [
        ...identity(prime).map((k) => g + count * k),
        element.length + ((c * (prime - j)) % prime),
      ]),
    );
    const values = this.approximation.run(horner, [...element, ...powers], selections);
    return identity(prime).map((j) => values.slice(j * count, (j + 1) * count));
  }

  /** The element at the lowest level that holds it. */
  private lowest(given: Conjugates): { element: Conjugates; level: number } {
    const { ring } = this.approximation;
    const level = this.embeddings.findIndex(({ length }) =>
      given.every((value, i) => i < length || ring.equals(value, given[i % length])),
    );
    return { element: given.slice(0, this.embeddings[level].length), level };
  }

  /** The formula of this element or its negative, if one has been found. */
  private recall(element: Conjugates): Formula | undefined {
    const { ring } = this.approximation;
    for (const sign of [1n, -1n]) {
      const signed = (value: Padic): Padic => (sign > 0n ? value : ring.neg(value));
      const entry = this.known.get(`${signed(element[0])}`);
      const isSame =
        entry?.element.length === element.length &&
        element.every((value, i) => ring.equals(signed(value), entry.element[i]));
      if (isSame) return scaled(entry.formula, sign);
    }
    return undefined;
  }

  private times(a: Conjugates, b: Conjugates): Conjugates {
    checkpoint();
    const pairs = a.map((_, i) => [i, a.length + i]);
    return this.approximation.run(MULTIPLY, [...a, ...b], pairs);
  }

  private isZero(element: Conjugates): boolean {
    return element.every((value) => this.approximation.ring.isZero(value));
  }
}
