// Secondary invariants over the symmetric polynomials with no Gröbner basis, after Borie and Thiéry.
// Where the coordinates are the n-th roots of unity in some order, the symmetric polynomials of
// degrees 1 to n - 1 vanish and the last is a constant, so products are taken point by point.
import { identity } from "@galoisjs/perm-groups";
import { type Field, Random } from "@galoisjs/polys";
import { arrangements, unitsModulo } from "../evaluation/arrangements.js";
import { canEvaluateModulo, Values } from "../evaluation/values.js";
import { basisForm, type Form } from "../forms/form.js";
import type { OrbitBasis } from "../forms/orbit-basis.js";
import { UnluckyPrime } from "../residues.js";
import { type Secondaries, SecondarySystem } from "./secondaries.js";

export interface Evaluation<T> {
  readonly secondaries: Secondaries<T>;
  /** The degrees whose symmetric polynomial is a polynomial in invariants of lower degrees. */
  readonly decomposable: readonly number[];
}

interface Element {
  readonly values: Float64Array;
  /** The values at the d-th roots of unity and zeros, for d from n - 1 down to its degree. */
  readonly probes: readonly Float64Array[];
  readonly isProduct: boolean;
}

/** Whether the n-th roots of unity are distinct over the field, and its prime is small enough. */
export function canEvaluate<T>(field: Field<T>, n: number): boolean {
  return canEvaluateModulo(field.characteristic, n);
}

/** The most vectors that one span must hold: the constant links degrees that differ by n. */
function largestRank(counts: readonly number[], n: number): number {
  const ranks = new Array<number>(n).fill(0);
  for (const [degree, count] of counts.entries()) ranks[degree % n] += count;
  return Math.max(...ranks);
}

/** The monomials under the staircase (n - 1, ..., 0) span the polynomials over the symmetric ones. */
function meetsStaircase(exponents: readonly number[]): boolean {
  return exponents.toSorted((a, b) => a - b).every((e, i) => e <= i);
}

function evaluateAt<T>(
  values: Values,
  field: Field<T>,
  p: number,
  orbits: OrbitBasis,
  counts: readonly number[],
): Evaluation<T> {
  const n = orbits.group.degree;
  // The probe with d roots is zero on the symmetric polynomials below degree d, and not on the next.
  const probes = identity(n - 1).map((k) => new Values([identity(n - 1 - k)], n - 1 - k, p));
  const one = [new Array<number>(n).fill(0)];
  const system = new SecondarySystem<T, Element>({
    values: values.ofSum(one),
    probes: [],
    isProduct: false,
  });
  const spans = identity(n).map(() => values.span());
  spans[0].add(system.elements[0].values, 1);
  const decomposable: number[] = [];

  for (let degree = 1; degree < counts.length; degree++) {
    const span = spans[degree % n];
    const later = probes.slice(0, Math.max(0, n - degree));
    const multiply = ([f, g]: readonly [Element, Element]): Element => ({
      values: values.multiply(f.values, g.values),
      probes: later.map((probe, k) => probe.multiply(f.probes[k], g.probes[k])),
      isProduct: true,
    });
    const imageOf = ({ row }: Form<T>): Element => {
      const monomials = orbits.monomials(degree, row.columns[0]);
      return {
        values: values.ofSum(monomials),
        probes: later.map((probe) => probe.ofSum(monomials)),
        isProduct: false,
      };
    };
    // A dependence among products that leaves a tag writes this degree's symmetric polynomial in
    // them. Below degree n the tag is the probe; in degree n it is the multiple of the constant.
    let isOpen = degree <= n;
    const accept = (element: Element): boolean => {
      const tag = degree < n ? element.probes[n - 1 - degree][0] : 0;
      if (span.add(element.values, tag)) return true;
      if (isOpen && element.isProduct && span.tag !== 0) {
        isOpen = false;
        decomposable.push(degree);
      }
      return false;
    };
    const tried = system.fill(degree, {
      count: counts[degree],
      batch: 1,
      products: (pairs) => pairs.map(multiply),
      images: (forms) => forms.map(imageOf),
      candidates: () =>
        orbits
          .representatives(degree)
          .flatMap((e, i) => (meetsStaircase(e) ? basisForm(field, degree, i) : [])),
      accept,
    });
    const untried = isOpen ? system.pairsIn(degree).slice(tried) : [];
    for (const pair of untried) if (isOpen) accept(multiply(pair));
  }
  return { secondaries: system, decomposable };
}

/**
 * `counts` is the Molien numerator, or its start, and the work is modulo p. A few points more than
 * the ranks need are nearly always enough. Reaching the counts proves that they were: no invariant
 * outside the ideal vanishes on them, so every choice is the one that all points would give.
 */
export function secondariesByEvaluation<T>(
  field: Field<T>,
  p: number,
  orbits: OrbitBasis,
  counts: readonly number[],
  firstPoints = pointsFor(counts, orbits.group.degree),
): Evaluation<T> {
  const { group } = orbits;
  const rng = new Random(1);
  for (let wanted = firstPoints; ; wanted *= 2) {
    const points = arrangements(group, wanted, rng);
    try {
      return evaluateAt(new Values(points, group.degree, p), field, p, orbits, counts);
    } catch (error) {
      if (!(error instanceof UnluckyPrime) || points.length < wanted) throw error;
    }
  }
}

/**
 * A point gives φ(n) coordinates. Some invariants vanish at most points, so a rank that is a large
 * part of the whole needs them all; a margin of a half takes them all by then.
 */
function pointsFor(counts: readonly number[], n: number): number {
  return Math.ceil((1.5 * largestRank(counts, n)) / unitsModulo(n).length) + 16;
}
