import { checkpoint } from "../control/checkpoint.js";
import { Random } from "../control/random.js";
import { isIrreducibleOverFinite } from "../finite-fields/cantor-zassenhaus.js";
import { type CountedField, finiteExtension } from "../finite-fields/quotient-field.js";
import type { Field } from "../rings/ring.js";
import { polyDivideMonic } from "../univariate/euclid.js";
import { type Poly, polyEvaluate, polyTrim } from "../univariate/polynomial-ring.js";

/** A monic irreducible of K[t], with its residue field. */
export interface Place<T, R = unknown> {
  readonly modulus: Poly<T>;
  readonly field: Field<R>;
  reduce(f: Poly<T>): R;
  /** The polynomial of least degree with this residue. */
  lift(residue: R): Poly<T>;
}

export function isFiniteField<T>(field: Field<T>): field is CountedField<T> {
  return "kind" in field && field.kind === "finite";
}

function linearPlace<T>(field: Field<T>, point: T): Place<T, T> {
  return {
    modulus: [field.neg(point), field.one],
    field,
    reduce: (f) => polyEvaluate(field, f, point),
    lift: (residue) => polyTrim(field, [residue]),
  };
}

function higherPlace<T>(field: CountedField<T>, modulus: Poly<T>): Place<T, Poly<T>> {
  return {
    modulus,
    field: finiteExtension(field, modulus, "t"),
    reduce: (f) => polyDivideMonic(field, f, modulus).remainder,
    lift: (residue) => residue,
  };
}

/** Distinct places without end: of degree 1 for as long as K has points, and then of higher degrees. */
export function* places<T>(field: Field<T>): Generator<Place<T>, never> {
  if (!isFiniteField(field)) {
    for (let k = 0n; ; k = k > 0n ? -k : 1n - k) yield linearPlace(field, field.fromInteger(k));
  }
  const rng = new Random();
  for (let degree = 1; ; degree++) {
    const seen = new Set<string>();
    for (let tries = 3n * field.order ** BigInt(degree); tries > 0n; tries--) {
      checkpoint();
      const low = Array.from({ length: degree }, () => field.random(rng));
      const key = low.map((c) => field.format(c)).join();
      if (seen.has(key)) continue;
      seen.add(key);
      const modulus = [...low, field.one];
      if (degree === 1) yield linearPlace(field, low[0]);
      else if (isIrreducibleOverFinite(field, modulus)) yield higherPlace(field, modulus);
    }
  }
}
