import { checkpoint, type Program } from "@galoisjs/polys";
import type { Approximation } from "../fields/base-field.js";
import type { Ordering } from "./ordering.js";
import { type Transformation, transformedRoots } from "./transformation.js";

/** One call of a kernel takes this many orderings, so that a long list can be stopped. */
const ORDERINGS_AT_ONCE = 256;

/** Gives `visit` the value of a program at the transformed roots, under each ordering in turn. */
export function forEachValue<E>(
  approximation: Approximation<unknown, E>,
  program: Program,
  transformation: Transformation,
  orderings: readonly Ordering[],
  visit: (value: E, ordering: Ordering) => void,
): void {
  const inputs = transformedRoots(approximation, transformation);
  for (let start = 0; start < orderings.length; start += ORDERINGS_AT_ONCE) {
    checkpoint();
    const batch = orderings.slice(start, start + ORDERINGS_AT_ONCE);
    const values = approximation.run(program, inputs, batch);
    for (let i = 0; i < batch.length; i++) visit(values[i], batch[i]);
  }
}
