import { actionOnCosets, type PermGroup, rightCosets, setStabiliser } from "@galoisjs/perm-groups";
import { type Size, sizeOfCoefficients, sizeOfMultiple, sizeOfProduct } from "../fields/size.js";
import { fromRoots } from "../roots/polynomials.js";
import { areCoprime } from "../roots/separation.js";
import { demand, readGroup, readTransformation } from "./read.js";
import type { Setting } from "./setting.js";

const MOST_DEGREE = 100_000n;

/** The resolvent of a small index has an exact factor whose roots are an orbit of `subgroup`. */
export function checkFactor(
  setting: Setting,
  above: PermGroup,
  subgroup: PermGroup,
  witness: Record<string, unknown>,
): void {
  const stabiliser = readGroup(witness, setting.degree);
  demand(
    stabiliser.isSubgroupOf(above),
    "the stabiliser of an invariant is not in the group above",
  );
  demand(
    above.order() / stabiliser.order() <= MOST_DEGREE,
    "a resolvent has too many roots to check",
  );
  const program = setting.readInvariant(witness.invariant, stabiliser);
  const transformation = readTransformation(witness.transformation);

  const action = actionOnCosets(above, stabiliser);
  const orbit = action.mapGroup(subgroup).orbit(0);
  demand(
    action.preimageGroup(setStabiliser(action.image, orbit)).equals(subgroup),
    "a factor does not single out its group",
  );
  const cosets = rightCosets(above, stabiliser);
  const lists = [true, false].map((kept) =>
    cosets.filter((coset) => orbit.includes(action.map(coset)[0]) === kept),
  );

  const bounds = lists.map(({ length }) =>
    sizeOfCoefficients(setting.bound(program, transformation), length),
  );
  const product = sizeOfProduct(...bounds.map((bound) => setting.place.widen(bound)));
  const error = sizeOfMultiple(orbit.length + 2, product);
  const hasCoprimeFactors = (size: Size): boolean => {
    const approximation = setting.approximate(size);
    const values = lists.map((list) =>
      setting.values(approximation, program, transformation, list),
    );
    const isExact = values.every((roots, i) =>
      fromRoots(approximation, roots).every((c) => approximation.recognise(c, bounds[i]) !== null),
    );
    demand(isExact, "a factor of a resolvent is not over the base field");
    return areCoprime(approximation, values[0], values[1]);
  };
  demand(
    hasCoprimeFactors(error) || hasCoprimeFactors(setting.generous(error)),
    "the two factors of a resolvent share a root",
  );
}
