import { PermGroup } from "@galoisjs/perm-groups";
import { finiteField, functionField, parseElement, rational, rationals } from "@galoisjs/polys";
import { fieldOf, invert } from "../arithmetic/finite-fields.js";
import { evaluate, type List, productOfAll, scaleRoots, trim } from "../arithmetic/polynomials.js";
import { integers } from "../arithmetic/rings.js";
import { demand } from "../claims.js";
import { asRationalFunctions, factorsOf } from "../equation.js";
import { finiteFunctionField } from "../fields/finite-functions.js";
import {
  discriminantInT,
  type FunctionOfT,
  keepsRootsApart,
  overZ,
} from "../fields/rational-functions.js";
import { rationalField, readRationalPlace } from "../fields/rationals.js";
import { seriesCompletion } from "../fields/series.js";
import { Roots } from "../roots.js";
import { followChain, readRootOrder } from "./descent.js";
import type { Method } from "./method.js";

/** Over Q(t): the join of the groups of one fibre over Q and of the reduction over GF(p)(t). */
export const checkFibre: Method = ({ over, factors, degree }, proof) => {
  const field = asRationalFunctions(over);
  demand(field, "the proof has no method that fits its field");
  const fibre = proof.record("fibre");
  const [scale, point] = [parseElement(fibre.text("scale"), field), fibre.bigint("point")];
  const scaled = factors.map((factor) => scaleRoots(field, factor as List<FunctionOfT>, scale));
  const [cover, ...models] = [productOfAll(field, scaled), ...scaled].map((f) =>
    f.map((c) => {
      const coefficients = overZ(c);
      demand(coefficients, "the scale does not make the roots integral");
      return coefficients;
    }),
  );
  const atPoint = (f: readonly bigint[][]): bigint[] => f.map((c) => evaluate(integers, c, point));

  const place = readRationalPlace(proof.record("place"));
  const { p, modulus } = place;
  const order = readRootOrder(proof, degree);
  const special = atPoint(cover).map((c) => rational(c));
  // The place holds distinct roots of the fibre, so the cover is unramified at the point.
  const arithmetic = new Roots(rationalField, factorsOf(rationals, special), place, order);
  demand(
    p > degree && place.scale.num % p !== 0n && keepsRootsApart(discriminantInT(cover), p),
    `the cover does not have good reduction at ${p}`,
  );

  const residueField = fieldOf(p, modulus);
  const [factor, shift, t] = [place.scale.num, place.shift.num, point].map(
    residueField.fromInteger,
  );
  const residues = place.residues.map((root) =>
    residueField.mul(residueField.sub(root, shift), invert(residueField, factor)),
  );
  const constants = finiteField(p);
  const functions = functionField(constants);
  const reduced = cover.map((c) =>
    functions.element(trim(constants, c.map(constants.fromInteger))),
  );
  const where = { modulus, degree: 1, generator: residueField.zero, point: t };
  const completion = seriesCompletion(constants, where);
  const geometric = new Roots(
    finiteFunctionField(functions),
    factorsOf(functions, reduced),
    { scale: functions.one, shift: functions.zero, residues, completion },
    order,
  );

  const generators = [
    followChain(arithmetic, proof.record("arithmetic")),
    followChain(geometric, proof.record("geometric")),
  ].flatMap((group) => group.generators);
  const parts = models.map((model) => {
    const f = atPoint(model).map(residueField.fromInteger);
    return order.flatMap((position, i) =>
      residueField.isZero(evaluate(residueField, f, residues[position])) ? i : [],
    );
  });
  return { group: new PermGroup(degree, generators), parts };
};
