import { identity, type PermGroup } from "@galoisjs/perm-groups";
import { discriminant, type Field, type Poly, type Rational } from "@galoisjs/polys";
import { bigGcd, bigInverseMod, primeDivisors } from "@galoisjs/polys/integers";
import type { Padic, UnramifiedRing } from "@galoisjs/polys/padic";
import { polyEvaluate, polyMul } from "@galoisjs/polys/univariate";
import { integersAt } from "../elements/integers.js";
import { checkedDegree, tooLarge } from "../elements/limit.js";
import { provedRoots } from "../elements/numbered-roots.js";
import type { Approximation, BaseField, Place } from "../fields/base-field.js";
import { rationalBase } from "../fields/rationals/index.js";
import { ONE } from "../fields/size.js";
import { solutionOf } from "../galois-group.js";
import type { Ordering } from "../roots/ordering.js";
import { coordinatesOf } from "../splitting/complex-roots.js";

/** The splitting field of a polynomial, together with the roots of unity that its radicals need. */
export interface CyclotomicClosure {
  readonly group: PermGroup;
  readonly field: Field<unknown>;
  readonly place: Place<unknown, Padic>;
  readonly ordering: Ordering;
  /** The roots of the place, taken back from its model. */
  rootsIn(approximation: Approximation<unknown, Padic>): Padic[];
  /** The points that are roots of the polynomial. */
  readonly roots: readonly number[];
  /** For each odd prime that divides the order of the group, ascending, a root of unity's point. */
  readonly unity: ReadonlyMap<number, number>;
}

const WHAT = "the field of the roots and their roots of unity";

/** For the polynomial f of a model, over Q or a number field, whose Galois group has this order. */
export function cyclotomicClosure(
  base: BaseField,
  f: Poly<unknown>,
  order: number,
  limit: number,
): CyclotomicClosure {
  const { field } = base;
  // To adjoin a root of unity of order p takes radicals for the primes of p - 1 in turn.
  const needed = new Set(primeDivisors(order));
  for (const p of needed) for (const q of primeDivisors(p - 1)) needed.add(q);
  const primes = [...needed].filter((p) => p > 2).sort((a, b) => a - b);
  if (base === rationalBase) checkLeastDegree(f as Poly<Rational>, order, primes, limit);

  const cyclotomic = (p: number): Poly<unknown> => new Array<unknown>(p).fill(field.one);
  const whole = base.equation(
    base.format(primes.map(cyclotomic).reduce((a, b) => polyMul(field, a, b), f)),
  );
  const { group, roots } = provedRoots(solutionOf(whole, {}));
  checkedDegree(WHAT, group.order(), limit);
  const { ordering } = roots();
  const place = roots().place as Place<unknown, Padic>;
  // Both are rational integers, and the prime does not divide the scale.
  const [shift, scale] = place.model.map((c) => coordinatesOf(field, c)[0].num);
  const rootsIn = (approximation: Approximation<unknown, Padic>): Padic[] => {
    const ring = approximation.ring as UnramifiedRing;
    const [a, b] = [shift, bigInverseMod(scale, ring.modulus)].map((c) => ring.fromInteger(c));
    return approximation.roots.map((root) => ring.mul(ring.sub(root, a), b));
  };

  // The roots are distinct modulo the prime, so any precision tells whose each one is.
  const rough = place.approximate(ONE);
  const values = rootsIn(rough);
  const embed = integersAt(field, place).embedding(rough);
  const pointsOf = (factor: Poly<unknown>): number[] => {
    const coefficients = factor.map(embed);
    return identity(group.degree).filter((point) =>
      rough.ring.isZero(polyEvaluate(rough.ring, coefficients, values[ordering[point]])),
    );
  };
  const unity = new Map(primes.map((p) => [p, pointsOf(cyclotomic(p))[0]]));
  return { field, group, place, ordering, rootsIn, roots: pointsOf(f), unity };
}

/** Over Q the two fields meet within the roots of unity whose primes ramify in the splitting field. */
function checkLeastDegree(
  f: Poly<Rational>,
  order: number,
  primes: readonly number[],
  limit: number,
): void {
  const degreeOf = (list: readonly number[]): bigint =>
    list.reduce((n, p) => n * BigInt(p - 1), 1n);
  const ramified = discriminant(f.map((c) => c.num));
  const shared = degreeOf(primes.filter((p) => ramified % BigInt(p) === 0n));
  const least = (BigInt(order) * degreeOf(primes)) / bigGcd(BigInt(order), shared);
  if (least > limit) throw tooLarge(`${WHAT} has degree at least ${least}`, limit);
}
