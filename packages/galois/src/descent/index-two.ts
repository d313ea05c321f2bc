import type { Program } from "@galoisjs/polys/internal";
import { sizeOfPower, sizeOfProgram } from "../fields/size.js";
import type { Ordering } from "../roots/ordering.js";
import { transformedRoots, transformedSize } from "../roots/transformation.js";
import type { Context, Square, Step } from "./context.js";
import type { Position } from "./node.js";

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
  const evidence = { kind: "squares", squares } as const;
  return { above: node.group, subgroup: signs.kernel(relations), ordering, evidence };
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
