import { identity, rightCosets } from "@galoisjs/perm-groups";
import { areEqual } from "../arithmetic/polynomials.js";
import { ONE, plus, raised } from "../arithmetic/size.js";
import { demand } from "../claims.js";
import type { WitnessCheck } from "./witness.js";

const MOST_COSETS = 2_000_000n;

/** The value is a root of the resolvent over all cosets, and belongs to the first coset alone. */
export const checkResolvent: WitnessCheck = ({ roots, above, subgroup }, witness) => {
  const conjugates = roots.conjugates(roots.invariantOf(witness, subgroup), witness);
  const index = above.order() / subgroup.order();
  demand(index <= MOST_COSETS, "a resolvent has too many roots to check");
  const { value, size } = roots.readElement(witness, "value");

  // The resolvent at the value lies in R, and is a product of `index` differences.
  for (const exact of [ONE, raised(plus(conjugates.size, size), index)]) {
    const approximation = roots.approximate(exact);
    const [own] = conjugates.at(approximation, [identity(roots.degree)]);
    demand(
      areEqual(approximation.ring, own, approximation.embed(value)),
      "an invariant has another value than its witness gives",
    );
  }

  let near = rightCosets(above, subgroup).filter((coset) => !subgroup.contains(coset));
  for (const approximation of [roots.approximate(ONE), ...roots.refinements(conjugates.size)]) {
    const [own] = conjugates.at(approximation, [identity(roots.degree)]);
    near = near.filter((coset) =>
      areEqual(approximation.ring, own, conjugates.at(approximation, [coset])[0]),
    );
    if (near.length === 0) return;
  }
  demand(false, "the value of an invariant is not a simple root of its resolvent");
};
