// The loop of Kemper and Steel's Algorithm 5. Secondary invariants are a basis of the invariants
// modulo the primary ones; each method is one way to compute in that quotient.

import { reportProgress } from "@galoisjs/polys";
import type { Form } from "../forms/form.js";
import { UnluckyPrime } from "../residues.js";

/** One degree of the quotient, whose elements are held as values of type V. */
export interface Layer<T, V> {
  /** How many secondary invariants have this degree. */
  readonly count: number;
  products(pairs: readonly (readonly [V, V])[]): V[];
  images(forms: readonly Form<T>[]): V[];
  /** Invariants that span the layer, together with the products. */
  candidates(): readonly Form<T>[];
  /** Takes an element if it is independent of those taken so far. */
  accept(element: V): boolean;
  /** How many elements are best worked out together. */
  readonly batch: number;
}

export interface Secondaries<T> {
  readonly irreducible: readonly Form<T>[];
  /** Each secondary invariant, as the ascending indices of its irreducible factors. */
  readonly products: readonly (readonly number[])[];
  readonly degrees: readonly number[];
}

/** A power product, with the number of the secondary invariant that is left without each factor. */
interface Product {
  readonly factors: readonly number[];
  readonly quotients: readonly number[];
}

/** A monomial order: the largest factors decide. */
function ascending({ factors: a }: Product, { factors: b }: Product): number {
  let k = 1;
  while (k < a.length && a[a.length - k] === b[b.length - k]) k++;
  return a[a.length - k] - b[b.length - k];
}

/** Secondary invariants, found one degree after another. */
export class SecondarySystem<T, V> implements Secondaries<T> {
  readonly irreducible: Form<T>[] = [];
  readonly products: (readonly number[])[] = [[]];
  readonly degrees: number[] = [0];
  readonly elements: V[];
  private readonly quotients: (readonly number[])[] = [[]];
  /** `multiples[j][k]` is the number of secondary j times irreducible k, if that is a secondary. */
  private readonly multiples: (number | undefined)[][] = [[]];
  /** The numbers of the secondary invariants of each positive degree. */
  private readonly byDegree: (number[] | undefined)[] = [];

  constructor(one: V) {
    this.elements = [one];
  }

  /** Finds the secondary invariants of a degree, and returns how many products it tried. */
  fill(degree: number, layer: Layer<T, V>): number {
    if (layer.count === 0) return 0;
    reportProgress(
      `secondary invariants: ${this.degrees.length} so far, ${layer.count} to find in degree ${degree}`,
    );
    const wanted = this.degrees.length + layer.count;
    const offer = <C>(
      items: readonly C[],
      evaluate: (batch: C[]) => V[],
      productOf: (item: C) => Product,
    ): number => {
      let tried = 0;
      while (tried < items.length && this.degrees.length < wanted) {
        for (const element of evaluate(items.slice(tried, tried + layer.batch))) {
          if (this.degrees.length === wanted) break;
          if (layer.accept(element)) this.adopt(degree, productOf(items[tried]), element);
          tried++;
        }
      }
      return tried;
    };
    const tried = offer(
      this.productsIn(degree),
      (batch) => layer.products(batch.map((product) => this.halves(product))),
      (product) => product,
    );
    if (this.degrees.length === wanted) return tried;
    offer(
      layer.candidates(),
      (batch) => layer.images(batch),
      (form) => ({ factors: [this.irreducible.push(form) - 1], quotients: [0] }),
    );
    if (this.degrees.length < wanted) throw new UnluckyPrime();
    return tried;
  }

  /** The products that `fill` tries in a degree, in its order, each as two factors. */
  pairsIn(degree: number): (readonly [V, V])[] {
    return this.productsIn(degree).map((product) => this.halves(product));
  }

  private halves({ factors, quotients }: Product): readonly [V, V] {
    return [this.elements[this.multiples[0][factors[0]] ?? 0], this.elements[quotients[0]]];
  }

  private adopt(degree: number, { factors, quotients }: Product, element: V): void {
    const index = this.products.push(factors) - 1;
    this.degrees.push(degree);
    this.elements.push(element);
    this.quotients.push(quotients);
    this.multiples.push([]);
    this.byDegree[degree] ??= [];
    this.byDegree[degree].push(index);
    for (let i = 0; i < factors.length; i++) this.multiples[quotients[i]][factors[i]] = index;
  }

  /**
   * The power products of this degree whose proper divisors are all secondary invariants, ascending
   * in a monomial order. Any other product is a combination of smaller ones.
   */
  private productsIn(degree: number): Product[] {
    const found: Product[] = [];
    for (let k = 0; k < this.irreducible.length; k++) {
      for (const j of this.byDegree[degree - this.irreducible[k].degree] ?? []) {
        const quotients = k <= this.products[j][0] && this.quotientsOf(j, k);
        if (quotients) found.push({ factors: [k].concat(this.products[j]), quotients });
      }
    }
    return found.sort(ascending);
  }

  /** The quotients of secondary j times irreducible k, if all are secondary invariants. */
  private quotientsOf(j: number, k: number): number[] | null {
    const lower = this.quotients[j];
    const quotients = [j];
    for (let i = 0; i < lower.length; i++) {
      const quotient = this.multiples[lower[i]][k];
      if (quotient === undefined) return null;
      quotients.push(quotient);
    }
    return quotients;
  }
}
