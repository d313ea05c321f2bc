import type { Program } from "@galoisjs/polys";
import type { SquareWitness } from "../certificate/format.js";
import { sizeOfPower, sizeOfProgram } from "../fields/size.js";
import type { Ordering } from "../roots/ordering.js";
import type { Transformation } from "../roots/transformation.js";
import { transformedRoots, transformedSize } from "../roots/transformation.js";
import type { Position } from "../subgroups/node.js";
import type { Context } from "./context.js";
import type { Step } from "./step.js";
import { abridged, type Numbering, type Reason } from "./step.js";

/** The square of a sign invariant at the transformed roots. It is not zero. */
export interface Square {
  readonly program: Program;
  readonly transformation: Transformation;
  readonly value: unknown;
}

/**
 * Tests all subgroups of index 2 at once. A sign invariant's square lies in the base field, and
 * the Galois group is in the kernel of a product of characters exactly when the product of their
 * squares is a square there. So the test is exact, and one step may divide the order by 2^r.
 */
export function testIndexTwo(context: Context, { node, ordering }: Position): Step | Square[] {
  const signs = node.signs(context.characteristic);
  const squares = signs.programs.map((program) => findSquare(context, program, ordering));
  const relations = context.base.squareRelations?.(squares.map(({ value }) => value)) ?? [];
  if (relations.length === 0) return squares;
  const { base } = context;
  const reason: Reason = {
    gap: null,
    explain: () =>
      `A polynomial in the roots that the group changes only in sign has its square in ${base.name}, as the root of the discriminant has. Here the squares are ${squares.map(({ value }) => abridged(base, value)).join(", ")}. Where a product of them is itself a square in ${base.name}, the Galois group cannot change the sign of the matching product.`,
    witness: (numbering) => ({
      kind: "squares",
      squares: squareWitnesses(context, squares, numbering),
    }),
  };
  return { above: node.group, subgroup: signs.kernel(relations), ordering, reason };
}

export function squareWitnesses(
  { base }: Context,
  squares: readonly Square[],
  numbering: Numbering,
): SquareWitness[] {
  return squares.map(({ program, transformation, value }) => ({
    invariant: numbering.program(program),
    transformation,
    square: base.field.format(value),
  }));
}

function findSquare(context: Context, program: Program, ordering: Ordering): Square {
  const { place, base } = context;
  const transformations = context.transformations((transformation) => {
    const { ring, values } = context.roughly(program, transformation, [ordering]);
    return !ring.isZero(values[0]);
  });
  for (;;) {
    const transformation = transformations.next().value;
    const bound = sizeOfPower(sizeOfProgram(program, transformedSize(place, transformation)), 2);
    const approximation = place.approximate(bound);
    const inputs = transformedRoots(approximation, transformation);
    const [root] = approximation.run(program, inputs, [ordering]);
    const value = approximation.recognise(approximation.ring.mul(root, root), bound);
    if (value === null) throw new UpperBoundError();
    if (!base.field.isZero(value)) return { program, transformation, value };
  }
}

/** The Galois group is not in the current group. Only a step taken without proof can cause it. */
export class UpperBoundError extends Error {
  constructor() {
    super("an invariant of the current group is not in the base field");
  }
}
