import {
  type FunctionField,
  finiteField,
  functionField,
  parseElement,
  type RationalFunction,
} from "@galoisjs/polys";
import { fieldOf, invert } from "./arithmetic/finite-fields.js";
import { evaluate, type List, productOfAll, scaleRoots, trim } from "./arithmetic/polynomials.js";
import { type Claims, demand } from "./claims.js";
import { asRationalFunctions, type Equation, factorsOf } from "./equation.js";
import type { Numbers, PadicPlace } from "./fields/base.js";
import { finiteFunctionField } from "./fields/finite-functions.js";
import { discriminantInT, isWhole, keepsRootsApart } from "./fields/rational-functions.js";
import { seriesCompletion } from "./fields/series.js";
import { Roots } from "./roots.js";

/** A polynomial over K(t), with an unramified fibre and a prime of good reduction. */
export interface Cover {
  readonly field: FunctionField;
  readonly numbers: Numbers<unknown>;
  readonly place: PadicPlace<unknown>;
  /** Of the product of the factors' models, which are monic over Z[a][t]. */
  readonly discriminant: List<unknown>;
  /** The model of each factor, modulo the prime. */
  readonly reductions: readonly (readonly List<bigint>[])[];
  /** The points of each factor. */
  readonly parts: readonly (readonly number[])[];
  /** The roots of the reduction, over GF(p)(t). */
  readonly geometric: Roots;
  /** The same roots, of the fibre over K. */
  arithmetic(): Roots;
}

/** Reads the `fibre` and the `place` of a proof. Point i is the root at position `order[i]`. */
export function readCover(
  { over, factors, degree }: Equation,
  proof: Claims,
  order: readonly number[],
): Cover {
  const { field, numbers } = asRationalFunctions(over) ?? {};
  demand(field && numbers, "the proof has no method that fits its field");
  const fibre = proof.record("fibre");
  const [scale, point] = [parseElement(fibre.text("scale"), field), fibre.bigint("point")];
  const scaled = factors.map((f) => scaleRoots(field, f as List<RationalFunction<unknown>>, scale));
  const [cover, ...models] = [productOfAll(field, scaled), ...scaled].map((f) => {
    demand(
      f.every((c) => isWhole(numbers, c)),
      "the scale does not make the roots integral",
    );
    return f.map(({ num }) => num);
  });

  const place = numbers.readPlace(proof.record("place"));
  const { p, modulus, reduce } = place;
  const discriminant = discriminantInT(numbers, cover);
  const [factor, shift] = [place.scale, place.shift].map(reduce);
  demand(
    p > degree && factor && shift !== null && keepsRootsApart(numbers.field, discriminant, place),
    `the cover does not have good reduction at ${p}`,
  );
  const [reduced, ...reductions] = [cover, ...models].map((f) =>
    f.map((c) => c.map((a) => reduce(a) as bigint)),
  );

  const residueField = fieldOf(p, modulus);
  const { fromInteger } = residueField;
  const overFactor = invert(residueField, fromInteger(factor));
  const residues = place.residues.map((root) =>
    residueField.mul(residueField.sub(root, fromInteger(shift)), overFactor),
  );
  const constants = finiteField(p);
  const functions = functionField(constants);
  const where = { modulus, degree: 1, generator: residueField.zero, point: fromInteger(point) };
  const completion = seriesCompletion(constants, where);
  // The place holds distinct roots, so the cover is unramified at the point.
  const geometric = new Roots(
    finiteFunctionField(functions),
    factorsOf(
      functions,
      reduced.map((c) => functions.element(trim(constants, c.map(constants.fromInteger)))),
    ),
    { scale: functions.one, shift: functions.zero, residues, completion },
    order,
  );
  const parts = reductions.map((model) => {
    const f = model.map((c) => evaluate(residueField, c.map(fromInteger), where.point));
    return order.flatMap((position, i) =>
      residueField.isZero(evaluate(residueField, f, residues[position])) ? i : [],
    );
  });
  const arithmetic = (): Roots => {
    const K = numbers.field;
    const special = cover.map((c) => evaluate(K, c, K.fromInteger(point)));
    return new Roots(numbers, factorsOf(K, special), place, order);
  };
  return { field, numbers, place, discriminant, reductions, parts, geometric, arithmetic };
}
