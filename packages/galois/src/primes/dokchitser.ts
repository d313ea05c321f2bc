// Dokchitser and Dokchitser, "Identifying Frobenius elements in Galois groups". For a polynomial h,
// the sums of h(a) σ(a) over the roots a, for σ in one class, are the roots of a polynomial over Z.
// Modulo p, that of the class of Frobenius vanishes at the trace of h(x) x^p.

import { buildProgram } from "@galoisjs/invariants";
import { conjugate, type Perm, type PermGroup, permKey } from "@galoisjs/perm-groups";
import { integers, type ZPoly } from "@galoisjs/polys";
import {
  convolution,
  polyDerivative,
  polyDivideMonic,
  polyEvaluate,
} from "@galoisjs/polys/univariate";
import { Cache } from "../cache.js";
import type { RationalPlace } from "../fields/rationals/place.js";
import { sizeOfCoefficients, sizeOfMultiple, sizeOfProduct } from "../fields/size.js";
import { exactValue } from "../roots/block-field.js";
import { type Ordering, reorder } from "../roots/ordering.js";
import { fromRoots } from "../roots/polynomials.js";
import { type Transformation, transformedRoots, transformedSize } from "../roots/transformation.js";

/** Each fails only at the few primes that divide a resultant, unless the roots have relations. */
const ATTEMPTS = 4;
const KEPT_POLYNOMIALS = 2000;

export class ClassPolynomials {
  private readonly known = new Cache<string, ZPoly>(KEPT_POLYNOMIALS);

  constructor(
    private readonly group: PermGroup,
    private readonly place: RationalPlace,
    private readonly ordering: Ordering,
  ) {}

  /** The one of these classes that holds Frobenius at an unramified p; null if no h tells. */
  choose(representatives: readonly Perm[], p: bigint): Perm | null {
    const f = this.place.source.monic;
    const times = (a: ZPoly, b: ZPoly): ZPoly =>
      polyDivideMonic(integers, convolution(a, b), f).remainder.map((c) => c % p);
    let power: ZPoly = [1n];
    for (const bit of p.toString(2)) power = times(power, bit === "1" ? [0n, ...power] : power);
    // The trace of g is the top coefficient of g f' modulo f.
    const weighted = times(power, polyDerivative(integers, f));
    let open = representatives;
    for (let attempt = 0; attempt < ATTEMPTS && open.length > 1; attempt++) {
      const h = this.transformation(attempt);
      const trace = times(weighted, h.map(BigInt))[f.length - 2] ?? 0n;
      open = open.filter((g) => polyEvaluate(integers, this.polynomial(g, h), trace) % p === 0n);
    }
    return open.length === 1 ? open[0] : null;
  }

  /** With h = x, a class and its inverse would have one polynomial. */
  private transformation(attempt: number): Transformation {
    const degree = attempt === 0 ? 2 : this.group.degree - 1;
    return Array.from({ length: degree + 1 }, (_, i) => (i + 1) ** attempt % 7 || 1);
  }

  private polynomial(representative: Perm, h: Transformation): ZPoly {
    return this.known.get(`${permKey(representative)} ${h}`, () => {
      const { place, ordering, group } = this;
      const n = group.degree;
      const members = new Map([[permKey(representative), representative]]);
      for (const g of members.values()) {
        for (const image of group.generators.map((x) => conjugate(g, x)))
          members.set(permKey(image), image);
      }
      const size = sizeOfMultiple(n, sizeOfProduct(transformedSize(place, h), place.rootSize));
      const bound = sizeOfCoefficients(size, members.size);
      const approximation = place.approximate(bound);
      const program = buildProgram((builder) =>
        builder.sum(
          ordering.map((_, i) => builder.mul(builder.variable(i), builder.variable(n + i))),
        ),
      );
      const sums = approximation.run(
        program,
        [...approximation.roots, ...transformedRoots(approximation, h)],
        [...members.values()].map((g) => [
          ...reorder(g, ordering),
          ...ordering.map((root) => n + root),
        ]),
      );
      return fromRoots(approximation, sums).map((c) => exactValue(approximation, c, bound).num);
    });
  }
}
