import type { Program } from "@galoisjs/polys/internal";
import { sizeOfPower, sizeOfProgram } from "../fields/size.js";
import { exactValue } from "../roots/block-field.js";
import type { Ordering } from "../roots/ordering.js";
import { type Transformation, transformedRoots, transformedSize } from "../roots/transformation.js";
import type { Context, Step } from "./context.js";
import type { Position } from "./node.js";

/** The squares of the values of a basis of sign invariants. None is zero. */
export interface Squares {
  readonly programs: readonly Program[];
  readonly transformation: Transformation;
  readonly values: readonly unknown[];
}

/**
 * Tests all subgroups of index 2 at once. A sign invariant's square lies in the base field, and
 * the Galois group is in the kernel of a product of characters exactly when the product of their
 * squares is a square there. So the test is exact, and one step may divide the order by 2^r.
 */
export function testIndexTwo(context: Context, { node, ordering }: Position): Step | Squares {
  const signs = node.signs(context.characteristic);
  const squares = findSquares(context, signs.programs, ordering);
  const relations = context.base.squareRelations?.(squares.values) ?? [];
  if (relations.length === 0) return squares;
  const { transformation } = squares;
  const evidence = { kind: "squares", signs, relations, transformation } as const;
  return { above: node.group, subgroup: signs.kernel(relations), ordering, evidence };
}

/** A step of index 2^r as r steps of index 2, each with the rational value of its invariant. */
export function asResolventSteps({ place }: Context, step: Step): Step[] {
  const { evidence, ordering } = step;
  if (evidence.kind !== "squares") return [step];
  const { signs, relations, transformation } = evidence;
  return relations.map((mask, i) => {
    const program = signs.product(mask);
    const bound = sizeOfProgram(program, transformedSize(place, transformation));
    const approximation = place.approximate(bound);
    const inputs = transformedRoots(approximation, transformation);
    const value = exactValue(
      approximation,
      approximation.run(program, inputs, [ordering])[0],
      bound,
    );
    const invariant = { program, construction: "signs" };
    return {
      above: i === 0 ? step.above : signs.kernel(relations.slice(0, i)),
      subgroup: signs.kernel(relations.slice(0, i + 1)),
      ordering,
      evidence: { kind: "resolvent", invariant, transformation, value },
    };
  });
}

function findSquares(context: Context, programs: readonly Program[], ordering: Ordering): Squares {
  const transformations = context.transformations();
  for (;;) {
    const transformation = transformations.next().value;
    const values: unknown[] = [];
    for (const program of programs) {
      const value = square(context, program, transformation, ordering);
      if (context.base.field.isZero(value)) break;
      values.push(value);
    }
    if (values.length === programs.length) return { programs, transformation, values };
  }
}

function square(
  { place }: Context,
  program: Program,
  transformation: Transformation,
  ordering: Ordering,
): unknown {
  const bound = sizeOfPower(sizeOfProgram(program, transformedSize(place, transformation)), 2);
  const approximation = place.approximate(bound);
  const inputs = transformedRoots(approximation, transformation);
  const [root] = approximation.run(program, inputs, [ordering]);
  const value = approximation.recognise(approximation.ring.mul(root, root), bound);
  if (value === null) throw new UpperBoundError();
  return value;
}

/** The Galois group is not in the current group. Only a step taken without proof can cause it. */
export class UpperBoundError extends Error {
  constructor() {
    super("an invariant of the current group is not in the base field");
  }
}
