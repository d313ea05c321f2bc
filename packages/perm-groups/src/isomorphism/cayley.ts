import { checkpoint } from "@galoisjs/polys";
import { chainOf, type PermGroup } from "../groups/group.js";
import { orbitLeaders } from "../orbits/orbits.js";
import { identity, type Perm, permKey } from "../permutations/perm.js";

/** The multiplication table of a group of order below 2^16. Elements are numbers, and 0 is the identity. */
export class CayleyTable {
  readonly inverses: Uint16Array;
  /** For each element, the least of its conjugacy class. */
  readonly leaders: readonly number[];
  /** The product x y is at `y * order + x`. */
  private readonly products: Uint16Array;

  /** `generators` act regularly, by multiplication on the right. */
  constructor(
    readonly order: number,
    readonly generators: readonly Perm[],
  ) {
    const products = new Uint16Array(order * order);
    products.set(identity(order));
    this.inverses = new Uint16Array(order);
    const reached = [0];
    for (const y of reached) {
      checkpoint();
      for (const g of generators) {
        const z = g[y];
        if (z === 0 || products[z * order] !== 0) continue;
        reached.push(z);
        for (let x = 0; x < order; x++) products[z * order + x] = g[products[y * order + x]];
        this.inverses[z] = products.indexOf(0, z * order) - z * order;
      }
    }
    this.products = products;
    const actions = generators.map((g) => g.map((_, x) => this.conjugate(x, g[0])));
    this.leaders = orbitLeaders(order, actions);
  }

  multiply(x: number, y: number): number {
    return this.products[y * this.order + x];
  }

  conjugate(x: number, y: number): number {
    return this.multiply(this.inverses[y], this.multiply(x, y));
  }

  commutator(x: number, y: number): number {
    return this.multiply(this.inverses[x], this.conjugate(x, y));
  }

  /** The subgroup that some elements generate, in an order that depends only on their relations. */
  span(elements: readonly number[]): number[] {
    const seen = new Uint8Array(this.order);
    seen[0] = 1;
    const members = [0];
    for (const x of members) {
      for (const g of elements) {
        const y = this.multiply(x, g);
        if (seen[y] === 0) members.push(y);
        seen[y] = 1;
      }
    }
    return members;
  }

  /**
   * The injective homomorphism that takes `elements` to `images` in `target`, on the subgroup that
   * they generate and -1 elsewhere; null if there is none.
   */
  embedding(
    elements: readonly number[],
    target: CayleyTable,
    images: readonly number[],
  ): Int32Array | null {
    const map = new Int32Array(this.order).fill(-1);
    map[0] = 0;
    const members = [0];
    for (const x of members) {
      for (let i = 0; i < elements.length; i++) {
        const y = this.multiply(x, elements[i]);
        const image = target.multiply(map[x], images[i]);
        if (map[y] === image) continue;
        if (map[y] >= 0 || image === 0) return null;
        map[y] = image;
        members.push(y);
      }
    }
    return map;
  }
}

/** An element is known by its images of the base, so no permutation is multiplied. */
export function cayleyTableOf(G: PermGroup): CayleyTable {
  const elements = [chainOf(G).base];
  const numbers = new Map([[permKey(elements[0]), 0]]);
  const generators = G.perms.map((): number[] => []);
  for (const images of elements) {
    for (const [j, g] of G.perms.entries()) {
      const product = images.map((point) => g[point]);
      const key = permKey(product);
      if (!numbers.has(key)) numbers.set(key, elements.push(product) - 1);
      generators[j].push(numbers.get(key) as number);
    }
  }
  return new CayleyTable(elements.length, generators);
}
