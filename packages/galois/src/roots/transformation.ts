import type { Program, Step } from "@galoisjs/polys";
import { Cache } from "../cache.js";
import type { Approximation, Place } from "../fields/base-field.js";
import { type Size, sizeOfProduct, sizeOfSum } from "../fields/size.js";

/** A Tschirnhausen transformation: ascending coefficients, as `Approximation.constant` reads them. */
export type Transformation = readonly number[];

export const NO_TRANSFORMATION: Transformation = [0, 1];

export function isTrivial(transformation: Transformation): boolean {
  return transformation.length === 2 && transformation[0] === 0 && transformation[1] === 1;
}

export function transformedSize(place: Place, transformation: Transformation): Size {
  if (isTrivial(transformation)) return place.rootSize;
  const top = transformation.length - 1;
  let size = place.constantSize(transformation[top]);
  for (let i = top - 1; i >= 0; i--) {
    size = sizeOfProduct(size, place.rootSize);
    if (transformation[i] !== 0) size = sizeOfSum(size, place.constantSize(transformation[i]));
  }
  return size;
}

const known = new WeakMap<Approximation, WeakMap<Transformation, readonly unknown[]>>();

/** The images of all the roots, in their order. */
export function transformedRoots<E>(
  approximation: Approximation<unknown, E>,
  transformation: Transformation,
): readonly E[] {
  const { roots } = approximation;
  if (isTrivial(transformation)) return roots;
  const cache = known.get(approximation) ?? new WeakMap<Transformation, readonly unknown[]>();
  known.set(approximation, cache);
  const cached = cache.get(transformation);
  if (cached) return cached as readonly E[];
  const inputs = [...roots, ...transformation.map((c) => approximation.constant(c))];
  const constants = transformation.map((_, i) => roots.length + i);
  const perms = roots.map((_, i) => [i, ...constants]);
  const images = approximation.run(horner(transformation.length), inputs, perms);
  cache.set(transformation, images);
  return images;
}

/** A kernel compiles each program once, and a descent uses few lengths. */
const hornerPrograms = new Cache<number, Program>(32);

/** The polynomial in the first variable whose coefficients are the next `length`. */
function horner(length: number): Program {
  return hornerPrograms.get(length, () => {
    const steps: Step[] = [
      ["x", 1],
      ["x", length + 1],
    ];
    for (let variable = length; variable >= 2; variable--) {
      const last = steps.length - 1;
      steps.push(["*", last, 0], ["x", variable], ["+", last + 1, last + 2]);
    }
    return steps;
  });
}
