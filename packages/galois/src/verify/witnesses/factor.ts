import { actionOnCosets, rightCosets, setStabiliser } from "@galoisjs/perm-groups";
import { fromRoots } from "../arithmetic/polynomials.js";
import { ofCoefficients, ofInteger, times } from "../arithmetic/size.js";
import { demand } from "../claims.js";
import { readGroup } from "../read.js";
import { areApart } from "./separation.js";
import type { WitnessCheck } from "./witness.js";

const MOST_DEGREE = 100_000n;

/** The resolvent of a small index has an exact factor whose roots are an orbit of the subgroup. */
export const checkFactor: WitnessCheck = ({ roots, above, subgroup }, witness) => {
  const stabiliser = readGroup(witness, roots.degree);
  demand(
    stabiliser.isSubgroupOf(above),
    "the stabiliser of an invariant is not in the group above",
  );
  demand(
    above.order() / stabiliser.order() <= MOST_DEGREE,
    "a resolvent has too many roots to check",
  );
  const conjugates = roots.conjugates(roots.invariantOf(witness, stabiliser), witness);

  const action = actionOnCosets(above, stabiliser);
  const orbit = action.mapGroup(subgroup).orbit(0);
  demand(
    action.preimageGroup(setStabiliser(action.image, orbit)).equals(subgroup),
    "a factor does not single out its group",
  );
  const cosets = rightCosets(above, stabiliser);
  const lists = [true, false].map((isKept) =>
    cosets.filter((coset) => orbit.includes(action.map(coset)[0]) === isKept),
  );

  // The product of two small polynomials over R, less the resolvent, is within `error`.
  const bounds = lists.map(({ length }) => ofCoefficients(conjugates.size, length));
  const error = times(ofInteger(orbit.length + 2), ...bounds.map(roots.completion.widen));
  for (const approximation of roots.refinements(error)) {
    const { ring, digits, isSmall } = approximation;
    const [kept, others] = lists.map((list) => conjugates.at(approximation, list));
    if (!areApart(approximation, kept, others, digits)) continue;
    if (!areApart(approximation, others, kept, digits)) continue;
    demand(
      [kept, others].every((list, i) => fromRoots(ring, list).every((c) => isSmall(c, bounds[i]))),
      "a factor of a resolvent is not over the base field",
    );
    return;
  }
  demand(false, "the two factors of a resolvent share a root");
};
