// Linear algebra over Q and number fields by way of primes: Chinese remainders, rational
// reconstruction, and a check that the caller supplies.

import { checkpoint } from "../control/checkpoint.js";
import { inverseMatrix, vectorTimesMatrix } from "../linear/matrices-mod-p.js";
import { mapRow, type SparseRow, sparseRow } from "../linear/sparse-rows.js";
import { chineseRemainder } from "../modular/large-primes.js";
import { powerModP } from "../modular/prime-arithmetic.js";
import { reconstructAll } from "../rationals/reconstruction.js";
import type { Field } from "../rings/ring.js";
import {
  absoluteDegree,
  asNumberField,
  type Reduction,
  reductionsByPrime,
  UnluckyPrime,
} from "./reductions.js";

/** Rows in a canonical form. Only results of one `shape`, such as their pivots, are combined. */
export interface ShapedRows<S> {
  readonly shape: string;
  readonly rows: SparseRow<S>[];
}

export type Computation<T> = <S>(field: Field<S>, reduce: (a: T) => S) => ShapedRows<S>;

/** Split primes are too rare to be worth it after this many others in a row. */
const MAX_PRIME_GAP = 1500;

/** The coordinates over Q of each entry of some rows, known modulo a growing product of primes. */
class Remainders {
  primes = 0;
  nextAttempt = 1;
  private modulus = 1n;
  private readonly rows: Map<number, bigint[]>[] = [];

  constructor(private readonly degree: number) {}

  /** Takes the rows at every prime above one p, and interpolates their coordinates. */
  absorb(reductions: readonly Reduction<unknown>[], images: readonly SparseRow<number>[][]): void {
    const { degree, modulus } = this;
    const p = Number(reductions[0].field.order);
    const powers = reductions.map((_, k) => reductions.map(({ root }) => powerModP(root, k, p)));
    const interpolation = inverseMatrix(powers, p) ?? [];
    const extend = chineseRemainder(modulus, p);
    const zeros = new Array<number>(degree).fill(0);
    images[0].forEach((_, i) => {
      checkpoint();
      this.rows[i] ??= new Map();
      const known = this.rows[i];
      const values = new Map<number, number[]>();
      images.forEach((rows, k) => {
        rows[i].columns.forEach((column, position) => {
          const entry = values.get(column) ?? [...zeros];
          entry[k] = rows[i].values[position];
          values.set(column, entry);
          if (!known.has(column)) known.set(column, new Array<bigint>(degree).fill(0n));
        });
      });
      for (const [column, entry] of known) {
        const atRoots = values.get(column) ?? zeros;
        const image = degree === 1 ? atRoots : vectorTimesMatrix(atRoots, interpolation, p);
        for (let k = 0; k < degree; k++) entry[k] = extend(entry[k], image[k]);
      }
    });
    this.modulus *= BigInt(p);
    this.primes++;
  }

  reconstruct<T>(field: Field<T>): SparseRow<T>[] | null {
    const { degree, modulus } = this;
    const numberField = asNumberField(field);
    const result: SparseRow<T>[] = [];
    for (const row of this.rows) {
      checkpoint();
      const entries = [...row].sort(([a], [b]) => a - b);
      const fractions = reconstructAll(
        entries.flatMap(([, entry]) => entry),
        modulus,
      );
      if (fractions === null) return null;
      const values = entries.map(
        (_, k) =>
          (numberField?.fromCoordinates(fractions.slice(k * degree, (k + 1) * degree)) ??
            fractions[k]) as T,
      );
      const columns = entries.map(([column]) => column);
      result.push(mapRow(field, sparseRow(columns, values), (c) => c));
    }
    return result;
  }
}

/**
 * The rows that `compute` gives over `field`. Over Q and number fields it runs modulo primes until
 * `check` accepts the lifted rows; over other fields, or if split primes run out, it runs directly.
 */
export function liftRows<T>(
  field: Field<T>,
  compute: Computation<T>,
  check: (rows: SparseRow<T>[]) => boolean,
): SparseRow<T>[] {
  const degree = absoluteDegree(field);
  const byShape = new Map<string, Remainders>();
  let gap = 0;
  for (const reductions of degree > 0 ? reductionsByPrime(field) : []) {
    gap = reductions.length === degree ? 0 : gap + 1;
    if (gap > MAX_PRIME_GAP) break;
    if (gap > 0) continue;
    let images: ShapedRows<number>[];
    try {
      images = reductions.map((reduction) => compute(reduction.field, reduction.reduce));
    } catch (error) {
      if (error instanceof UnluckyPrime) continue;
      throw error;
    }
    const { shape } = images[0];
    if (images.some((image) => image.shape !== shape)) continue;
    const known = byShape.get(shape) ?? new Remainders(degree);
    byShape.set(shape, known);
    known.absorb(
      reductions,
      images.map((image) => image.rows),
    );
    if (known.primes < known.nextAttempt) continue;
    known.nextAttempt = Math.ceil(1.15 * known.primes);
    const rows = known.reconstruct(field);
    if (rows !== null && check(rows)) return rows;
  }
  return compute(field, (a) => a).rows;
}
