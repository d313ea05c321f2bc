import { identity, type PermGroup } from "@galoisjs/perm-groups";
import type { Rational, ZPoly } from "@galoisjs/polys";
import {
  bigGcd,
  type Padic,
  polyEvaluate,
  primeDivisors,
  zDiscriminant,
  zMul,
  zSquarefreePart,
} from "@galoisjs/polys/internal";
import type { Place } from "../fields/base-field.js";
import { RationalEquation } from "../fields/rationals/equation.js";
import { rationalBase } from "../fields/rationals/index.js";
import { ONE } from "../fields/size.js";
import { labelledRoots } from "../labelled-roots.js";
import type { Ordering } from "../roots/ordering.js";
import { checkedDegree, tooLarge } from "../splitting/limit.js";

/** The splitting field of a polynomial, together with the roots of unity that its radicals need. */
export interface CyclotomicClosure {
  readonly group: PermGroup;
  readonly place: Place<Rational, Padic>;
  readonly ordering: Ordering;
  /** The points that are roots of the polynomial. */
  readonly roots: readonly number[];
  /** For each odd prime that divides the order of the group, ascending, a root of unity's point. */
  readonly unity: ReadonlyMap<number, number>;
}

const WHAT = "the field of the roots and their roots of unity";

/** For a monic, squarefree f whose Galois group has this order. */
export function cyclotomicClosure(f: ZPoly, order: number, limit: number): CyclotomicClosure {
  // To adjoin a root of unity of order p takes radicals for the primes of p - 1 in turn.
  const needed = new Set(primeDivisors(order));
  for (const p of needed) for (const q of primeDivisors(p - 1)) needed.add(q);
  const primes = [...needed].filter((p) => p > 2).sort((a, b) => a - b);
  // The two fields meet within the roots of unity whose primes ramify in the splitting field.
  const degreeOf = (list: readonly number[]): bigint =>
    list.reduce((n, p) => n * BigInt(p - 1), 1n);
  const discriminant = zDiscriminant(f);
  const shared = degreeOf(primes.filter((p) => discriminant % BigInt(p) === 0n));
  const least = (BigInt(order) * degreeOf(primes)) / bigGcd(BigInt(order), shared);
  if (least > limit) throw tooLarge(`${WHAT} has degree at least ${least}`, limit);

  const cyclotomic = (p: number): ZPoly => new Array<bigint>(p).fill(1n);
  const whole = zSquarefreePart(primes.map(cyclotomic).reduce((a, b) => zMul(a, b), f));
  const { group, roots } = labelledRoots(new RationalEquation(rationalBase, whole), 0);
  checkedDegree(WHAT, group.order(), limit);
  const labelled = roots();
  const { ordering } = labelled;
  const place = labelled.place as Place<Rational, Padic>;

  // The roots are distinct modulo the prime, so any precision tells whose each one is.
  const { ring, roots: values } = place.approximate(ONE);
  const shift = ring.fromInteger(place.model[0].num);
  const pointsOf = (factor: ZPoly): number[] => {
    const coefficients = factor.map((c) => ring.fromInteger(c));
    return identity(group.degree).filter((point) =>
      ring.isZero(polyEvaluate(ring, coefficients, ring.sub(values[ordering[point]], shift))),
    );
  };
  const unity = new Map(primes.map((p) => [p, pointsOf(cyclotomic(p))[0]]));
  return { group, place, ordering, roots: pointsOf(f), unity };
}
