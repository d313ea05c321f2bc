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

/** Secondary invariants, found one degree after another. */
export class SecondarySystem<T, V> implements Secondaries<T> {
  readonly irreducible: Form<T>[] = [];
  readonly products: (readonly number[])[] = [[]];
  readonly degrees: number[] = [0];
  readonly elements: V[];
  private readonly indices = new Map<string, number>([["", 0]]);

  constructor(one: V) {
    this.elements = [one];
  }

  fill(degree: number, layer: Layer<T, V>): void {
    if (layer.count === 0) return;
    reportProgress(
      `secondary invariants: ${this.degrees.length} so far, ${layer.count} to find in degree ${degree}`,
    );
    const wanted = this.degrees.length + layer.count;
    const offer = <C>(
      items: readonly C[],
      evaluate: (batch: C[]) => V[],
      factorsOf: (item: C) => readonly number[],
    ): void => {
      for (
        let start = 0;
        start < items.length && this.degrees.length < wanted;
        start += layer.batch
      ) {
        const batch = items.slice(start, start + layer.batch);
        for (const [k, element] of evaluate(batch).entries()) {
          if (this.degrees.length === wanted || !layer.accept(element)) continue;
          const factors = factorsOf(batch[k]);
          this.indices.set(factors.join(), this.products.push(factors) - 1);
          this.degrees.push(degree);
          this.elements.push(element);
        }
      }
    };
    const elementOf = (factors: readonly number[]): V =>
      this.elements[this.indices.get(factors.join()) ?? 0];
    offer(
      this.productsIn(degree),
      (batch) =>
        layer.products(
          batch.map((factors) => [elementOf(factors.slice(0, 1)), elementOf(factors.slice(1))]),
        ),
      (factors) => factors,
    );
    if (this.degrees.length === wanted) return;
    offer(
      layer.candidates(),
      (batch) => layer.images(batch),
      (form) => [this.irreducible.push(form) - 1],
    );
    if (this.degrees.length < wanted) throw new UnluckyPrime();
  }

  /**
   * The power products of this degree whose proper divisors are all secondary invariants, ascending
   * in a monomial order. Any other product is a combination of smaller ones.
   */
  private productsIn(degree: number): number[][] {
    const found: number[][] = [];
    this.products.forEach((factors, j) => {
      for (let k = 0; factors.length > 0 && k <= factors[0]; k++) {
        if (this.degrees[j] + this.irreducible[k].degree !== degree) continue;
        const product = [k, ...factors];
        if (factors.every((_, i) => this.indices.has(product.toSpliced(i + 1, 1).join())))
          found.push(product);
      }
    });
    return found.sort((a, b) => {
      let k = 1;
      while (k < a.length && a[a.length - k] === b[b.length - k]) k++;
      return a[a.length - k] - b[b.length - k];
    });
  }
}
