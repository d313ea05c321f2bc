import type { Approximation, Place } from "../fields/base-field.js";
import { sizeOfMultiple, sizeOfPower } from "../fields/size.js";
import type { Incidence } from "./incidence.js";
import { type Transformation, transformedRoots, transformedSize } from "./transformation.js";

// The two kinds of structure on the roots that the Galois group can be proved to keep.

/** From this many sets on, their sums behave like random walks. */
const MANY_SETS = 20;

/** How a set of roots becomes one value: the sum, or the product, of their transforms. */
export interface SetValue {
  readonly combine: "sum" | "product";
  readonly transformation: Transformation;
}

/** A root meets the sets that hold it. `orbits` are the roots of factors over the base field. */
export function setIncidence(
  place: Place,
  sets: readonly (readonly number[])[],
  orbits: readonly (readonly number[])[],
  { combine, transformation }: SetValue,
): Incidence {
  const term = transformedSize(place, transformation);
  const { length } = sets[0];
  const meets: number[][] = place.frobenius.map(() => []);
  sets.forEach((set, j) => {
    for (const root of set) meets[root].push(j);
  });
  return {
    valueCount: sets.length,
    valueSize: combine === "sum" ? sizeOfMultiple(length, term) : sizeOfPower(term, length),
    ...(combine === "sum" &&
      sets.length >= MANY_SETS &&
      term.bits > 0 && { typicalSize: sizeOfMultiple(Math.sqrt(length / 2), term) }),
    values<E>(approximation: Approximation<unknown, E>): E[] {
      const { ring } = approximation;
      const terms = transformedRoots(approximation, transformation);
      const join = (a: E, b: E): E => (combine === "sum" ? ring.add(a, b) : ring.mul(a, b));
      return sets.map((set) => set.map((root) => terms[root]).reduce(join));
    },
    orbits: orbits
      .map((roots) => ({ roots, meets: roots.map((root) => meets[root]) }))
      .filter((orbit) => orbit.meets[0].length > 0),
  };
}

/** The i-th of `roots`, those of one factor, meets the roots at the positions `neighbours[i]`. */
export function graphIncidence(
  place: Place,
  roots: readonly number[],
  neighbours: readonly (readonly number[])[],
): Incidence {
  return {
    valueCount: roots.length,
    valueSize: place.rootSize,
    values: (approximation) => roots.map((root) => approximation.roots[root]),
    orbits: [{ roots, meets: neighbours }],
  };
}
