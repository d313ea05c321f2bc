// Which algorithm answers which question, each at most once and only when asked.

import {
  type FreeResolution,
  freeResolution,
  type HilbertSeries,
  InputError,
  integers,
  once,
} from "@galoisjs/polys";
import { polyTrim } from "@galoisjs/polys/univariate";
import { numeratorOver } from "../molien/series.js";
import type { Action } from "./action.js";
import { degreeOf, type Form } from "./forms/form.js";
import { indecomposables } from "./generators/indecomposables.js";
import { kingGenerators } from "./generators/king.js";
import { Presentation } from "./generators/presentation.js";
import { checkLimit, RING_LIMITS } from "./limits.js";
import { degreeProduct } from "./primary/degree-vectors.js";
import { optimalPrimaries, type Primaries, symmetricPrimaries } from "./primary/primary.js";
import { generatorsByEvaluation } from "./secondary/evaluated-generators.js";
import { modularSecondaries } from "./secondary/modular.js";
import { nonModularSecondaries } from "./secondary/non-modular.js";
import type { Secondaries } from "./secondary/secondaries.js";

export type PrimaryChoice = "optimal" | "symmetric";

/** A permutation group past both of these takes the symmetric polynomials by default. */
const OPTIMAL_DEGREE = 7;
const OPTIMAL_ORDER = 64n;

export interface Structure<T> {
  primaries(): Primaries<T>;
  secondaries(): Secondaries<T>;
  generators(): readonly Form<T>[];
  hilbertSeries(): HilbertSeries;
  isCohenMacaulay(): boolean;
  depth(): number;
  presentation(): Presentation<T>;
}

export function structureOf<T>(action: Action<T>, choice?: PrimaryChoice): Structure<T> {
  const { variables: n, orbits, order } = action;
  if (choice === "symmetric" && !orbits) {
    throw new InputError(
      "only a permutation group has the symmetric polynomials as primary invariants",
    );
  }
  const molien = action.isModular ? null : action.molien;
  const isSymmetric =
    orbits && (choice ? choice === "symmetric" : n > OPTIMAL_DEGREE && order > OPTIMAL_ORDER);
  const primaries = once(() =>
    isSymmetric ? symmetricPrimaries(action) : optimalPrimaries(action),
  );
  const primaryDegrees = (): number[] =>
    isSymmetric
      ? Array.from({ length: n }, (_, i) => i + 1)
      : primaries().forms.map((f) => f.degree);
  const rank = (): bigint => degreeProduct(primaryDegrees()) / order;
  const checkedPrimaries = (): Primaries<T> => {
    checkLimit(rank(), RING_LIMITS.secondaries, "secondary invariants");
    return primaries();
  };
  const modular = once(() => modularSecondaries(action, checkedPrimaries().forms));
  const secondaries = once(() =>
    molien ? nonModularSecondaries(action, molien, checkedPrimaries()) : modular(),
  );

  const generators = once(() => {
    if (!molien)
      return indecomposables(action, [...checkedPrimaries().forms, ...modular().irreducible]);
    return generatorsByEvaluation(action, molien) ?? kingGenerators(action, molien);
  });

  const resolution = once((): FreeResolution<T> => {
    const { ring, degrees, syzygies } = modular();
    return freeResolution(ring, syzygies(), { shifts: degrees });
  });

  const hilbertSeries = once((): HilbertSeries => {
    const degrees = orbits ? Array.from({ length: n }, (_, i) => i + 1) : primaryDegrees();
    const numerator = action.molien
      ? numeratorOver(action.molien, degrees, degreeOf(degrees) - n)
      : [];
    for (const [i, shifts] of action.molien ? [] : resolution().degrees.entries()) {
      for (const d of shifts) {
        while (numerator.length <= d) numerator.push(0n);
        numerator[d] += i % 2 === 0 ? 1n : -1n;
      }
    }
    return { numerator: polyTrim(integers, numerator), denominatorDegrees: degrees };
  });

  return {
    primaries,
    secondaries,
    generators,
    hilbertSeries,
    // Outside the modular case this is the theorem of Hochster and Eagon.
    isCohenMacaulay: () => molien !== null || BigInt(modular().degrees.length) === rank(),
    // The formula of Auslander and Buchsbaum.
    depth: () => (molien ? n : n - resolution().maps.length),
    presentation: once(() => new Presentation(action, generators())),
  };
}
