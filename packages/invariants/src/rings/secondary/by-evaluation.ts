// Secondary invariants over the symmetric polynomials with no Gröbner basis, after Borie and Thiéry.
// Where the coordinates are the n-th roots of unity in some order, the symmetric polynomials of
// degrees 1 to n - 1 vanish and the last is a constant, so products are taken point by point.
import {
  multiply,
  type Perm,
  type PermGroup,
  rightCosets,
  symmetricGroup,
} from "@galoisjs/perm-groups";
import { chainOf, permKey } from "@galoisjs/perm-groups/internal";
import { checkpoint, type Field } from "@galoisjs/polys";
import { powerModP, primeDivisors } from "@galoisjs/polys/integers";
import { residue, smallPrimeOf } from "@galoisjs/polys/internal";
import { SparseEchelon, toSparse } from "@galoisjs/polys/linear";
import { basisForm, type Form } from "../forms/form.js";
import type { OrbitBasis } from "../forms/orbit-basis.js";
import { type Secondaries, SecondarySystem } from "./secondaries.js";

/** One order of the roots for each class under the group and under scaling by a root of unity. */
function arrangements(group: PermGroup): Perm[] {
  const n = group.degree;
  const chain = chainOf(group);
  const rotation = Array.from({ length: n }, (_, i) => (i + 1) % n);
  const seen = new Set<string>();
  return rightCosets(symmetricGroup(n), group).filter((coset) => {
    const known = seen.size;
    for (let s = coset; !seen.has(permKey(chain.leastInCoset(s))); s = multiply(s, rotation)) {
      seen.add(permKey(chain.leastInCoset(s)));
    }
    return seen.size > known;
  });
}

function primitiveRoot(n: number, p: number): number {
  for (let base = 1; ; base++) {
    const root = powerModP(base, (p - 1) / n, p);
    if (primeDivisors(n).every((q) => powerModP(root, n / q, p) !== 1)) return root;
  }
}

/** Whether a field is, or has reductions onto, a small prime field with the n-th roots of unity. */
export function canEvaluate<T>(field: Field<T>, n: number): boolean {
  const p = smallPrimeOf(field);
  return field.characteristic === 0n || (p > n && (p - 1) % n === 0);
}

/** `residues` is GF(p) with p = 1 modulo the degree, and `counts` is the Molien numerator. */
export function secondariesByEvaluation<T>(
  field: Field<T>,
  residues: Field<number>,
  orbits: OrbitBasis,
  counts: readonly number[],
): Secondaries<T> {
  const n = orbits.group.degree;
  const p = smallPrimeOf(residues);
  const points = arrangements(orbits.group);
  const root = primitiveRoot(n, p);
  const powers = Array.from({ length: n }, (_, e) => powerModP(root, e, p));
  const valuesOf = ({ degree, row }: Form<T>): Int32Array => {
    const sums = new Float64Array(points.length);
    for (const exponents of orbits.monomials(degree, row.columns[0])) {
      checkpoint();
      for (let k = 0; k < points.length; k++) {
        const point = points[k];
        let e = 0;
        for (let i = 0; i < n; i++) e += exponents[i] * point[i];
        sums[k] += powers[e % n];
      }
    }
    return Int32Array.from(sums, (sum) => residue(sum, p));
  };
  // The monomials under the staircase (n - 1, ..., 0) span the polynomials over the symmetric ones.
  const meetsStaircase = (exponents: readonly number[]): boolean =>
    exponents.toSorted((a, b) => a - b).every((e, i) => e <= i);

  // The primary invariant of degree n is a constant here, so it links degrees that differ by n.
  const echelons = powers.map(() => new SparseEchelon(residues, points.length));
  const system = new SecondarySystem<T, Int32Array>(new Int32Array(points.length).fill(1));
  echelons[0].add(toSparse(residues, system.elements[0]));
  counts.forEach((count, degree) => {
    if (degree === 0) return;
    system.fill(degree, {
      count,
      batch: 1,
      products: (pairs) => pairs.map(([f, g]) => f.map((value, k) => residue(value * g[k], p))),
      images: (forms) => forms.map(valuesOf),
      candidates: () =>
        orbits
          .representatives(degree)
          .flatMap((e, i) => (meetsStaircase(e) ? basisForm(field, degree, i) : [])),
      accept: (values) => echelons[degree % n].add(toSparse(residues, values)),
    });
  });
  return system;
}
