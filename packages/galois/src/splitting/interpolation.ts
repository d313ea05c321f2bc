import { buildProgram } from "@galoisjs/invariants";
import { identity, multiply, type Perm, type StabiliserChain } from "@galoisjs/perm-groups";
import { checkpoint, ringProduct } from "@galoisjs/polys";
import { polyDivideMonic } from "@galoisjs/polys/univariate";
import type { Approximation, Place } from "../fields/base-field.js";
import {
  type Size,
  sizeOfCoefficients,
  sizeOfMultiple,
  sizeOfPower,
  sizeOfProduct,
} from "../fields/size.js";
import { exactValue } from "../roots/block-field.js";
import type { Ordering } from "../roots/ordering.js";
import { fromRoots } from "../roots/polynomials.js";

/**
 * Lagrange's formula on the zeros of the ideal of relations, one variable at a time.
 *
 * The images of the first m points under the group form a tree, with d_i branches at level i. A
 * function on its leaves is a polynomial of degree below d_i in each x_i. Lagrange's denominator at
 * a leaf is a product of differences of roots, none of them twice, so it divides D, the product of
 * f' at all the roots. Hence D times each coefficient is integral, and no division is needed.
 */
export class TreeInterpolation<K, E> {
  /** D, the denominator of all that `relation` returns. */
  readonly denominator: K;
  private readonly chain: StabiliserChain;
  private readonly approximation: Approximation<K, E>;
  private readonly bound: Size;
  /** At each depth, a numbering of the roots for each node. */
  private readonly nodes: Perm[][];
  private readonly slopes: readonly E[];
  private readonly matrices = new Map<string, E[]>();

  /** The chain's base is 0, 1, ..; no relation will have more than `leaves` leaves. */
  constructor(chain: StabiliserChain, place: Place<K, E>, ordering: Ordering, leaves: number) {
    const n = chain.degree;
    const longest = Math.max(...chain.lengths);
    // Each root brings n - 1 factors, a difference of roots or a linear factor, to each term.
    const weight = sizeOfPower(sizeOfMultiple(2, place.rootSize), n * (n - 1));
    const value = sizeOfCoefficients(place.rootSize, longest);
    this.bound = sizeOfMultiple(leaves, sizeOfProduct(weight, value));
    this.approximation = place.approximate(this.bound);
    this.chain = chain;
    this.nodes = [[ordering]];
    this.slopes = identity(n).map((a) => this.differences(a, [a]));
    this.denominator = this.exact(ringProduct(this.approximation.ring, this.slopes));
  }

  /**
   * The product of T - x_j over an orbit that the stabiliser of the first `depth` points keeps.
   * Entry e lists D times the coefficient of T^e, on the monomials in lexicographic order with the
   * exponent of x_1 most significant. The leading coefficient is left out.
   */
  relation(orbit: readonly number[], depth: number): K[][] {
    const { approximation, slopes } = this;
    const leaves = this.nodesAt(depth);
    const known = new Map<string, E[]>();
    const products = leaves.map((g) => {
      const roots = orbit.map((point) => g[point]).sort((a, b) => a - b);
      const product = known.get(`${roots}`) ?? fromRoots(approximation, this.values(roots));
      known.set(`${roots}`, product);
      return product;
    });
    const levels = identity(depth).filter((level) => this.chain.lengths[level] > 1);
    const others = identity(slopes.length).filter((point) => !levels.includes(point));
    const weigh = buildProgram((b) => b.product(b.variables(identity(others.length + 1))));
    const selections = leaves.map((g, i) => [slopes.length + i, ...others.map((j) => g[j])]);
    return orbit.map((_, e) => {
      const inputs = [...slopes, ...products.map((product) => product[e])];
      const weighted = approximation.run(weigh, inputs, selections);
      return levels
        .reduceRight((values, level) => this.interpolateLevel(level, values), weighted)
        .map((value) => this.exact(value));
    });
  }

  /** Turns each node's values at its children into coefficients in the level's variable. */
  private interpolateLevel(level: number, values: readonly E[]): E[] {
    const parents = this.nodesAt(level);
    const orbit = this.chain.orbit(level);
    const d = orbit.length;
    const width = values.length / (parents.length * d);
    const dot = buildProgram((b) =>
      b.sum(orbit.map((_, j) => b.mul(b.variable(2 * j), b.variable(2 * j + 1)))),
    );
    const selections = Array.from({ length: d * width }, (_, i) => {
      const [e, column] = [Math.floor(i / width), i % width];
      return orbit.flatMap((_, j) => [j * d + e, d * d + j * width + column]);
    });
    return parents.flatMap((g, i) => {
      checkpoint();
      const roots = orbit.map((point) => g[point]);
      const matrix = roots.flatMap((root) => this.cofactor(root, roots));
      const inputs = matrix.concat(values.slice(i * d * width, (i + 1) * d * width));
      return this.approximation.run(dot, inputs, selections);
    });
  }

  /** f'(root) times the polynomial that is 1 at `root` and 0 at its siblings. */
  private cofactor(root: number, siblings: readonly number[]): E[] {
    const key = `${siblings.toSorted((a, b) => a - b)}`;
    if (!this.matrices.has(`${root}:${key}`)) {
      const { ring, roots } = this.approximation;
      const whole = fromRoots(this.approximation, this.values(siblings));
      for (const a of siblings) {
        checkpoint();
        const weight = this.differences(a, siblings);
        const { quotient } = polyDivideMonic(ring, whole, [ring.neg(roots[a]), ring.one]);
        this.matrices.set(
          `${a}:${key}`,
          quotient.map((c) => ring.mul(c, weight)),
        );
      }
    }
    return this.matrices.get(`${root}:${key}`) ?? [];
  }

  /** The product of x_a - x_b over all b but those excepted. */
  private differences(a: number, except: readonly number[]): E {
    const { ring, roots } = this.approximation;
    const factors = roots.filter((_, b) => !except.includes(b)).map((x) => ring.sub(roots[a], x));
    checkpoint();
    return ringProduct(ring, factors);
  }

  private nodesAt(depth: number): readonly Perm[] {
    for (let level = this.nodes.length - 1; level < depth; level++) {
      const steps = this.chain.orbit(level).map((point) => this.chain.transversal(level, point));
      this.nodes.push(
        steps.length === 1
          ? this.nodes[level]
          : this.nodes[level].flatMap((g) => steps.map((t) => (t ? multiply(t, g) : g))),
      );
    }
    return this.nodes[depth];
  }

  private values(roots: readonly number[]): E[] {
    return roots.map((root) => this.approximation.roots[root]);
  }

  private exact(value: E): K {
    return exactValue(this.approximation, value, this.bound);
  }
}
