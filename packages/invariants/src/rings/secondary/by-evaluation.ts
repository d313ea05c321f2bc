// Secondary invariants over the symmetric polynomials with no Gröbner basis, after Borie and Thiéry.
// Where the coordinates are the n-th roots of unity in some order, the symmetric polynomials of
// degrees 1 to n - 1 vanish and the last is a constant, so products are taken point by point.
import { identity, type Perm } from "@galoisjs/perm-groups";
import { type Field, Random } from "@galoisjs/polys";
import { arrangements, unitsModulo } from "../evaluation/arrangements.js";
import { Values } from "../evaluation/values.js";
import { fitsWorkspace, type Workspace, withWorkspace } from "../evaluation/workspace.js";
import { basisForm, type Form } from "../forms/form.js";
import type { OrbitBasis } from "../forms/orbit-basis.js";
import { UnluckyPrime } from "../residues.js";
import { type Secondaries, SecondarySystem } from "./secondaries.js";

export interface Evaluation<T> {
  readonly secondaries: Secondaries<T>;
  /** The degrees whose symmetric polynomial is a polynomial in invariants of lower degrees. */
  readonly decomposable: readonly number[];
}

/** An invariant, as addresses in the workspace. */
interface Element {
  /**
   * Its values at the points; and then at the probes, which are the d-th roots of unity and zeros,
   * for d from n - 1 down to its degree.
   */
  readonly values: readonly number[];
  /** For an irreducible one, the same as factors; null for a product. */
  readonly factors: number[] | null;
}

/** Whether the n-th roots of unity are distinct over the field, and its prime is small enough. */
export function canEvaluate<T>(field: Field<T>, n: number): boolean {
  const p = field.characteristic;
  return p === 0n || (fitsWorkspace(p) && BigInt(n) % p !== 0n);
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
  workspace: Workspace,
  points: readonly Perm[],
  field: Field<T>,
  orbits: OrbitBasis,
  counts: readonly number[],
): Evaluation<T> {
  const n = orbits.group.degree;
  // The probe with d roots is zero on the symmetric polynomials below degree d, and not on the next.
  const sites = identity(n).map(
    (k) => new Values(workspace, k === 0 ? points : [identity(n - k)], n - k),
  );
  const one = sites[0].ofSum([new Array<number>(n).fill(0)]);
  const system = new SecondarySystem<T, Element>({ values: [one], factors: null });
  const spans = identity(n).map(() => workspace.span(sites[0].width));
  spans[0].add(one, 1);
  const decomposable: number[] = [];

  for (let degree = 1; degree < counts.length; degree++) {
    const span = spans[degree % n];
    const needed = sites.slice(0, Math.max(1, n + 1 - degree));
    const multiply = ([f, g]: readonly [Element, Element]): Element => ({
      values: needed.map((site, k) => site.multiply((f.factors as number[])[k], g.values[k])),
      factors: null,
    });
    const imageOf = ({ row }: Form<T>): Element => {
      const monomials = orbits.monomials(degree, row.columns[0]);
      return { values: needed.map((site) => site.ofSum(monomials)), factors: [] };
    };
    // A dependence among products that leaves a tag writes this degree's symmetric polynomial in
    // them. Below degree n the tag is the probe; in degree n it is the multiple of the constant.
    let isOpen = degree <= n;
    const accept = ({ values, factors }: Element): boolean => {
      if (span.add(values[0], degree < n ? workspace.read(values[n - degree], 0) : 0)) {
        factors?.push(...values.map((f, k) => sites[k].factor(f)));
        return true;
      }
      if (isOpen && factors === null && span.tag() !== 0) {
        isOpen = false;
        decomposable.push(degree);
      }
      // Elements are offered one at a time, so this was the last to be made.
      workspace.top = values[0];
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
      return withWorkspace(p, (workspace) => evaluateAt(workspace, points, field, orbits, counts));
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
