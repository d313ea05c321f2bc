import { ONE, type Size, sizeOfPower, sizeOfProgram, sizeOfSum } from "../fields/size.js";
import { forEachValue } from "../roots/conjugate-values.js";
import { type Ordering, reorder } from "../roots/ordering.js";
import { transformedRoots, transformedSize } from "../roots/transformation.js";
import type { Claim, Failure } from "./claim.js";
import type { Context } from "./context.js";
import type { Reason } from "./step.js";
import { abridged, afterTransforming } from "./step.js";

function valueSize({ place, characteristic }: Context, claim: Claim): Size {
  const { program } = claim.candidate.invariant(characteristic);
  return sizeOfProgram(program, transformedSize(place, claim.transformation));
}

/** Bounds the resolvent at the recognised value: a product of one difference for each coset. */
export function resolventSize(context: Context, claim: Claim): Size {
  const bound = valueSize(context, claim);
  return sizeOfPower(sizeOfSum(bound, context.place.widen(bound)), Number(claim.candidate.index));
}

/**
 * The resolvent over all cosets is over R. If it is zero at the recognised value to more digits
 * than its size allows, it is zero there; and if no other coset comes near, that root is simple
 * and is ours, so the Galois group fixes the coset.
 */
export function proveByPrecision(context: Context, claim: Claim): Reason | Failure {
  const { place, base } = context;
  const { candidate, ordering, transformation } = claim;
  const invariant = candidate.invariant(context.characteristic);
  const bound = valueSize(context, claim);

  // Few digits tell nearly all values apart; the rest get as many as recognition had.
  let near: Ordering[] = candidate
    .cosets()
    .slice(1)
    .map((coset) => reorder(coset, ordering));
  for (const size of candidate.index > 8n ? [ONE, bound] : [bound]) {
    if (near.length === 0) break;
    const approximation = place.approximate(size);
    const inputs = transformedRoots(approximation, transformation);
    const [own] = approximation.run(invariant.program, inputs, [ordering]);
    const others = near;
    near = [];
    forEachValue(approximation, invariant.program, transformation, others, (value, other) => {
      if (approximation.ring.equals(value, own)) near.push(other);
    });
  }
  if (near.length > 0) return "undecided";

  const approximation = place.approximate(resolventSize(context, claim));
  const inputs = transformedRoots(approximation, transformation);
  const [precise] = approximation.run(invariant.program, inputs, [ordering]);
  const value = approximation.recognise(precise, bound);
  if (value === null || !base.field.equals(value, claim.value)) return "refuted";
  return {
    gap: null,
    explain: () =>
      `A polynomial that only this subgroup fixes (construction: ${invariant.construction}) has a value in ${base.name} at the roots, ${abridged(base, value)}, and has it for no other coset. We had enough digits to be sure that this is exact.${afterTransforming(transformation)}`,
    witness: (numbering) => ({
      kind: "resolvent",
      invariant: numbering.program(invariant.program),
      transformation,
      value: base.field.format(value),
    }),
  };
}
