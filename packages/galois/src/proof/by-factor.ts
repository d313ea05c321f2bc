import {
  type Size,
  sizeOfCoefficients,
  sizeOfMultiple,
  sizeOfProduct,
  sizeOfProgram,
} from "../fields/size.js";
import { type Ordering, reorder } from "../roots/ordering.js";
import { fromRoots } from "../roots/polynomials.js";
import { areCoprime } from "../roots/separation.js";
import { type Transformation, transformedRoots, transformedSize } from "../roots/transformation.js";
import type { BlockResolvent } from "../subgroups/block-resolvent.js";
import type { Failure } from "./claim.js";
import type { Context } from "./context.js";
import type { Reason } from "./step.js";
import { afterTransforming } from "./step.js";

/** The bounds on the two factors of the resolvent, and on the error in their product. */
export function factorSizes(
  { place, characteristic }: Context,
  resolvent: BlockResolvent,
  transformation: Transformation,
): { factors: Size[]; error: Size } {
  const value = sizeOfProgram(
    resolvent.program(characteristic),
    transformedSize(place, transformation),
  );
  const { kept, others } = resolvent.conjugates();
  const factors = [kept, others].map(({ length }) => sizeOfCoefficients(value, length));
  return {
    factors,
    error: sizeOfMultiple(
      kept.length + 2,
      sizeOfProduct(...factors.map((size) => place.widen(size))),
    ),
  };
}

/**
 * The resolvent of all the conjugates is over R. If the products over the subgroup's orbit and
 * over the rest are small polynomials over R, to enough digits, they are its exact factors. If no
 * value of one is near a root of the other, the Galois group keeps the orbit.
 */
export function proveByFactor(
  context: Context,
  resolvent: BlockResolvent,
  ordering: Ordering,
): Reason | Failure {
  const program = resolvent.program(context.characteristic);
  const { kept, others } = resolvent.conjugates();
  const lists = [kept, others].map((list) => list.map((points) => reorder(points, ordering)));
  const areApart = (transformation: Transformation): boolean => {
    const { ring, values } = context.roughly(program, transformation, lists.flat());
    return values
      .slice(kept.length)
      .every((other) => kept.every((_, i) => !ring.equals(values[i], other)));
  };
  const transformations = context.transformations(areApart);
  for (;;) {
    const transformation = transformations.next().value;
    const sizes = factorSizes(context, resolvent, transformation);
    const approximation = context.place.approximate(sizes.error);
    const inputs = transformedRoots(approximation, transformation);
    const values = lists.map((list) => approximation.run(program, inputs, list));
    if (!areCoprime(approximation, values[0], values[1])) continue;
    const factors = values.map((list) => fromRoots(approximation, list));
    const isExact = factors.every((factor, i) =>
      factor.every((c) => approximation.recognise(c, sizes.factors[i]) !== null),
    );
    if (!isExact) return "refuted";
    return {
      gap: null,
      explain: () =>
        `The subgroup already differs on ${resolvent.support.length} roots, of one or two blocks. An invariant of those alone has ${resolvent.degree} conjugates, the roots of a resolvent over ${context.base.name}. That resolvent has an exact factor with one root for each image of those blocks, so the Galois group keeps this choice.${afterTransforming(transformation)}`,
      witness: (numbering) => ({
        kind: "factor",
        ...numbering.group(resolvent.stabiliser()),
        invariant: numbering.program(program, resolvent.support),
        transformation,
      }),
    };
  }
}
